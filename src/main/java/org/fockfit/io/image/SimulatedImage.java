package org.fockfit.io.image;

import java.util.function.IntFunction;
import net.imglib2.img.Img;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import org.fockfit.text.Numbers;

/** A 16-bit stack whose frames are made when they are read, so that any length fits in memory. */
public final class SimulatedImage {
  private SimulatedImage() {}

  /** The function must give the same pixels for a frame every time. */
  public static Img<UnsignedShortType> of(
      int width, int height, int frames, IntFunction<short[]> frame) {
    return LazyFrames.of(
        width, height, frames, new UnsignedShortType(), f -> new ShortArray(frame.apply(f)));
  }

  /** A reading as a 16-bit pixel. */
  public static short pixel(double reading) {
    return (short) (int) Numbers.clamp(reading, 0, 65535);
  }
}
