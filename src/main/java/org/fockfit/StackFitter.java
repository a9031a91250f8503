package org.fockfit;

import java.nio.file.Path;
import org.fockfit.value.FileFormat;
import org.fockfit.value.FitSettings;

/** Fits stacks of frames. */
abstract class StackFitter extends Fitter<FrameStack> {
  StackFitter(FitSettings settings) {
    super(settings);
  }

  @Override
  final String nameOf(FrameStack input) {
    return input.image.name();
  }

  @Override
  final FrameStack open(Path file, FileFormat format) {
    return FrameStack.read(file, format);
  }

  @Override
  final String usualFiles() {
    return "*.{tif,tiff,fits}";
  }
}
