package org.fockfit.io.image;

import java.util.stream.IntStream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.fockfit.io.Limits;
import org.fockfit.text.InputException;

/** The pixels of an ImgLib2 image whose first two axes are x and y. */
final class ImagePixels implements Frames.Pixels {
  private final RandomAccessibleInterval<? extends RealType<?>> image;

  /** −1 for a single frame. */
  private final int frameAxis;

  /** Of the further axes, only the frames' may be longer than 1. */
  ImagePixels(RandomAccessibleInterval<? extends RealType<?>> image) {
    if (image.numDimensions() < 2) {
      throw new InputException("The image needs x and y axes.");
    }
    int[] longer =
        IntStream.range(2, image.numDimensions())
            .filter(axis -> image.dimension(axis) > 1)
            .toArray();
    if (longer.length > 1) {
      throw new InputException(
          "The image has "
              + longer.length
              + " axes beside x and y, so it is not clear which"
              + " holds the frames. Take one channel or slice out first.");
    }
    Limits.requireFrame(image.dimension(0), image.dimension(1));
    this.image = image;
    frameAxis = longer.length == 0 ? -1 : longer[0];
  }

  int frames() {
    return frameAxis < 0 ? 1 : Math.toIntExact(image.dimension(frameAxis));
  }

  @Override
  public void read(int frame, int[] pixels, float[] into) {
    int width = (int) image.dimension(0);
    RandomAccess<? extends RealType<?>> access = image.randomAccess();
    access.setPosition(image.minAsLongArray());
    if (frameAxis >= 0) {
      access.move(frame, frameAxis);
    }
    int x = 0;
    int row = 0;
    for (int i = 0; i < pixels.length; i++) {
      if (pixels[i] == row + x + 1 && x + 1 < width) {
        access.fwd(0);
        x++;
      } else {
        x = pixels[i] % width;
        row = pixels[i] - x;
        access.setPosition(image.min(0) + x, 0);
        access.setPosition(image.min(1) + row / width, 1);
      }
      into[i] = access.get().getRealFloat();
    }
  }
}
