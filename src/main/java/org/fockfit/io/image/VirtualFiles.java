package org.fockfit.io.image;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.plugin.FileInfoVirtualStack;
import java.io.File;
import java.util.stream.IntStream;
import org.fockfit.text.InputException;

/**
 * The files behind a virtual stack. ImageJ hands out blank frames for those that are gone or cut.
 */
final class VirtualFiles {
  private VirtualFiles() {}

  static void require(ImagePlus image) {
    if (!(image.getStack() instanceof VirtualStack)) {
      return;
    }
    VirtualStack stack = (VirtualStack) image.getStack();
    FileInfo info = image.getOriginalFileInfo();
    if (stack.getClass() == VirtualStack.class && stack.getDirectory() != null) {
      IntStream.rangeClosed(1, stack.getSize())
          .forEach(n -> require(new File(stack.getDirectory(), stack.getFileName(n)), 1));
    } else if (info != null
        && info.directory != null
        && !info.directory.isEmpty()
        && info.fileName != null) {
      File file = new File(info.directory, info.fileName);
      boolean raw =
          stack instanceof FileInfoVirtualStack && info.compression <= FileInfo.COMPRESSION_NONE;
      require(
          file,
          raw
              ? info.getOffset()
                  + (long) info.width * info.height * info.getBytesPerPixel() * stack.getSize()
              : 0);
    }
  }

  private static void require(File file, long leastBytes) {
    if (!file.exists() || file.length() < leastBytes) {
      throw new InputException(
          "The virtual stack's file "
              + file
              + (file.exists() ? " is cut short." : " is gone.")
              + " ImageJ would show blank frames in its place. Restore it, or open the stack"
              + " again.");
    }
    if (file.getName().matches("(?i).*\\.tiff?")) {
      InputException.during(file.toString(), () -> StackFile.open(file.toPath()));
    }
  }
}
