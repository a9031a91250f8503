package org.fockfit.io.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import org.fockfit.io.array.StoredArray;
import org.fockfit.text.InputException;
import org.fockfit.value.FileFormat;

/** Between ImageJ's images and ImgLib2's, without copying a stack. */
public final class Stacks {
  private Stacks() {}

  /** The axes of an open image. Without time points its slices are the shots, as in any stack. */
  static Axes axes(ImagePlus image, FileFormat format) {
    int[] lengths = {
      image.getNFrames(),
      image.getNSlices(),
      image.getNChannels(),
      image.getHeight(),
      image.getWidth()
    };
    int[] kept =
        IntStream.range(0, lengths.length).filter(axis -> axis > 2 || lengths[axis] > 1).toArray();
    String letters = image.getNFrames() > 1 ? "tzCyx" : "ttCyx";
    if (format.dataset().isPresent()
        || format.axes().filter(given -> !given.endsWith("yx")).isPresent()) {
      throw new InputException(
          "An open image has no dataset, and its axes end in yx. Leave the option out, or give a"
              + " file.");
    }
    return new Axes(
        StoredArray.unreadable(
                "", Arrays.stream(kept).map(axis -> lengths[axis]).toArray(), "is read by ImageJ")
            .withAxes(
                Arrays.stream(kept)
                    .mapToObj(axis -> letters.substring(axis, axis + 1))
                    .collect(Collectors.joining())),
        format);
  }

  static Frames frames(ImagePlus image, Axes axes) {
    if (image.getBitDepth() == 24) {
      throw new InputException(
          "The image is RGB, so its pixels are colours and not readings. Use the camera's 8-, 16-"
              + " or 32-bit data.");
    }
    ImageStack stack = image.getStack();
    IntFunction<ImageProcessor> plane = f -> stack.getProcessor(axes.plane(f) + 1);
    int width = image.getWidth();
    int height = image.getHeight();
    int count = axes.frames();
    if (image.getBitDepth() == 8) {
      return Frames.of(
          LazyFrames.of(
              width,
              height,
              count,
              new UnsignedByteType(),
              f -> new ByteArray((byte[]) plane.apply(f).getPixels())));
    }
    if (image.getBitDepth() == 32) {
      return Frames.of(
          LazyFrames.of(
              width,
              height,
              count,
              new FloatType(),
              f -> new FloatArray((float[]) plane.apply(f).getPixels())));
    }
    if (image.getLocalCalibration().isSigned16Bit()) {
      return Frames.of(
          LazyFrames.of(
              width,
              height,
              count,
              new ShortType(),
              f -> new ShortArray(signed((short[]) plane.apply(f).getPixels()))));
    }
    return Frames.of(
        LazyFrames.of(
            width,
            height,
            count,
            new UnsignedShortType(),
            f -> new ShortArray((short[]) plane.apply(f).getPixels())));
  }

  /** ImageJ keeps signed pixels with 32768 added. */
  private static short[] signed(short[] shifted) {
    short[] values = new short[shifted.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (short) (shifted[i] ^ 0x8000);
    }
    return values;
  }

  /** A 16-bit virtual stack over these frames. */
  public static ImagePlus virtual(String title, Frames frames) {
    int[] pixels = Selection.all(frames).pixels();
    VirtualStack stack =
        new VirtualStack(frames.width(), frames.height(), null, "") {
          @Override
          public int getSize() {
            return frames.count();
          }

          @Override
          public String getSliceLabel(int n) {
            return null;
          }

          @Override
          public ImageProcessor getProcessor(int n) {
            float[] readings = new float[pixels.length];
            frames.read(n - 1, pixels, readings);
            return new FloatProcessor(frames.width(), frames.height(), readings)
                .convertToShort(false);
          }
        };
    stack.setBitDepth(16);
    return new ImagePlus(title, stack);
  }
}
