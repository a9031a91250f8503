package org.fockfit.option.group;

import org.fockfit.FrameStack;
import org.fockfit.host.Host;
import org.fockfit.text.InputException;
import org.fockfit.value.FileFormat;

/** A stack to read. */
public final class ImageInput extends InputOptions<FrameStack> {
  private final AxisOptions axes = include(new AxisOptions());

  ImageInput() {
    super(
        "File or image",
        "An image file, a folder of frames, or the title of an open image. Left out, the active"
            + " image.",
        "an HDF5 path, a MAT variable, an .npz key, a FITS extension or a TIFF's series.");
  }

  @Override
  FileFormat layout(FileFormat format) {
    return axes.addedTo(format);
  }

  @Override
  FrameStack open(String name, FileFormat format, Host host) {
    return host.image(name, format)
        .orElseGet(
            () -> {
              if (name == null) {
                throw new InputException(
                    "There is no image. Open one, or give input, a file or the title of an open"
                        + " image.");
              }
              return FrameStack.read(name, host.file("input", name), format);
            });
  }
}
