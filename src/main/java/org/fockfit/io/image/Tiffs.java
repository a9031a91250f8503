package org.fockfit.io.image;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.io.RoiEncoder;
import ij.io.TiffDecoder;
import ij.io.TiffEncoder;
import ij.plugin.FileInfoVirtualStack;
import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fockfit.io.AtomicFile;
import org.fockfit.io.FileErrors;
import org.fockfit.text.InputException;
import org.fockfit.value.Progress;

/** Image files, through ImageJ's own readers and writers. */
public final class Tiffs {
  /** A larger TIFF is read frame by frame. */
  private static final long OPEN_WHOLE = 16_000_000;

  private Tiffs() {}

  static ImagePlus open(Path file) {
    String folder = FileErrors.existing(file).toAbsolutePath().getParent() + File.separator;
    String name = file.getFileName().toString();
    ImagePlus image = null;
    try {
      int type = new Opener().getFileType(folder + name);
      if (type == Opener.TIFF) {
        FileInfo[] planes = new TiffDecoder(folder, name).getTiffInfo();
        requireWhole(planes, Files.size(file));
        image =
            Files.size(file) > OPEN_WHOLE
                ? FileInfoVirtualStack.openVirtual(folder + name)
                : new Opener().openImage(folder, name);
      } else if (type == Opener.FITS || type == Opener.PNG || type == Opener.PGM) {
        image = new Opener().openImage(folder, name);
      }
    } catch (IOException e) {
      throw FileErrors.reading(e);
    } catch (IndexOutOfBoundsException | NegativeArraySizeException e) {
      throw new InputException("The image file is damaged. Copy it again.", e);
    }
    if (image == null || image.getWidth() == 0) {
      throw new InputException(
          "This is not a TIFF, FITS, PNG or PGM image. Open other formats in Fiji first, and give"
              + " the window's title.");
    }
    return image;
  }

  /** ImageJ would fill what is missing with zeros. */
  private static void requireWhole(FileInfo[] planes, long size) {
    if (planes == null || planes.length == 0) {
      throw new InputException("The TIFF file is damaged. Copy it again.");
    }
    FileInfo last = planes[planes.length - 1];
    long bytes =
        (long) last.width * last.height * last.getBytesPerPixel() * Math.max(last.nImages, 1);
    if (last.compression <= FileInfo.COMPRESSION_NONE && last.getOffset() + bytes > size) {
      throw new InputException("The TIFF file is cut short. Copy it again.");
    }
  }

  /** Saves an image whole or not at all. A virtual stack is streamed. */
  public static void save(ImagePlus image, Path file, Progress progress) {
    FileInfo info = image.getFileInfo();
    info.description = new FileSaver(image).getDescriptionString();
    if (image.getStack().isVirtual()) {
      info.virtualStack = (VirtualStack) image.getStack();
    }
    if (image.getOverlay() != null) {
      info.overlay =
          Arrays.stream(image.getOverlay().toArray())
              .map(RoiEncoder::saveAsByteArray)
              .toArray(byte[][]::new);
      info.channelLuts = new byte[][] {image.getProcessor().getLut().getBytes()};
    }
    long total = (long) info.width * info.height * info.getBytesPerPixel() * info.nImages;
    AtomicFile.write(
        file,
        out ->
            new TiffEncoder(info)
                .write(
                    new FilterOutputStream(out) {
                      private long written;

                      @Override
                      public void write(byte[] bytes, int from, int length) throws IOException {
                        progress.check();
                        out.write(bytes, from, length);
                        written += length;
                        progress.show("Saving", written, total);
                      }
                    }));
  }
}
