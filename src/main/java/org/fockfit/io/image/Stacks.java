package org.fockfit.io.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.function.IntFunction;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import org.fockfit.text.InputException;

/** Between ImageJ's images and ImgLib2's, without copying a stack. */
public final class Stacks {
  private Stacks() {}

  /**
   * The frames along the time axis, or else along the slices. A channel or a slice, counted from 1,
   * must be chosen where there are others too.
   */
  static Frames frames(ImagePlus image, Integer channel, Integer slice) {
    if (image.getBitDepth() == 24) {
      throw new InputException(
          "The image is RGB, so its pixels are colours and not readings. Use the camera's 8-, 16-"
              + " or 32-bit data.");
    }
    boolean timed = image.getNFrames() > 1;
    int c = chosen("channel", channel, image.getNChannels());
    int z = chosen("slice", slice, timed ? image.getNSlices() : 1);
    ImageStack stack = image.getStack();
    IntFunction<ImageProcessor> plane =
        f -> stack.getProcessor(image.getStackIndex(c, timed ? z : f + 1, timed ? f + 1 : 1));
    int width = image.getWidth();
    int height = image.getHeight();
    int count = timed ? image.getNFrames() : image.getNSlices();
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

  private static int chosen(String option, Integer value, int count) {
    if (value == null && count > 1) {
      throw new InputException(
          "The image has "
              + count
              + " "
              + option
              + "s. Give "
              + option
              + ", from 1 to "
              + count
              + ".");
    }
    return value == null ? 1 : (int) InputException.within(option, value, 1, count);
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
