package org.fockfit.io.image;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.fockfit.io.Limits;
import org.fockfit.random.RandomStream;
import org.fockfit.text.InputException;
import org.fockfit.value.Progress;
import org.fockfit.work.Parallel;

/** A stack of frames, read one at a time so that a virtual stack stays on disk. */
public final class Frames {
  /** How many readings of pixel series are held at once. */
  private static final int BUDGET = 16_000_000;

  /** Without an offset, some of so many frames would be mostly zeros, however bright an ion is. */
  private static final int LIT_FRAMES = 100;

  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final int frameAxis;
  private final int width;
  private final int height;
  private final int count;

  private final double ceiling;

  private Frames(
      RandomAccessibleInterval<? extends RealType<?>> image, int frameAxis, double ceiling) {
    Limits.requireFrame(image.dimension(0), image.dimension(1));
    this.ceiling = ceiling;
    this.image = image;
    this.frameAxis = frameAxis;
    width = (int) image.dimension(0);
    height = (int) image.dimension(1);
    count = frameAxis < 0 ? 1 : Math.toIntExact(image.dimension(frameAxis));
  }

  /** The first two axes are x and y. Of the others, only the frames' may be longer than 1. */
  public static Frames of(RandomAccessibleInterval<? extends RealType<?>> image) {
    RealType<?> type = image.getType();
    return of(image, type instanceof IntegerType ? type.getMaxValue() : Double.POSITIVE_INFINITY);
  }

  /** Of pixels that were stored in a type which holds no more than a ceiling. */
  static Frames of(RandomAccessibleInterval<? extends RealType<?>> image, double ceiling) {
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
    return new Frames(image, longer.length == 0 ? -1 : longer[0], ceiling);
  }

  /** One frame out of each group of so many: that at this place in it, from 0. */
  public Frames every(int group, int place) {
    if (group == 1) {
      return this;
    }
    long[] first = image.minAsLongArray();
    long[] steps = new long[first.length];
    Arrays.fill(steps, 1);
    first[frameAxis] += place;
    steps[frameAxis] = group;
    return new Frames(
        Views.subsample(Views.interval(image, first, image.maxAsLongArray()), steps),
        frameAxis,
        ceiling);
  }

  /** With a function applied to every reading. */
  Frames converted(DoubleUnaryOperator function) {
    boolean rising =
        Double.isFinite(ceiling)
            && function.applyAsDouble(ceiling) > function.applyAsDouble(ceiling - 1);
    return new Frames(
        converted(image, function),
        frameAxis,
        rising ? (float) function.applyAsDouble(ceiling) : Double.POSITIVE_INFINITY);
  }

  private static <T extends RealType<?>> RandomAccessibleInterval<FloatType> converted(
      RandomAccessibleInterval<T> raw, DoubleUnaryOperator function) {
    return Converters.convert(
        raw,
        (from, to) -> to.setReal(function.applyAsDouble(from.getRealDouble())),
        new FloatType());
  }

  /** Only so many. */
  public Frames first(int frames) {
    if (frames == count) {
      return this;
    }
    long[] last = image.maxAsLongArray();
    last[frameAxis] -= count - frames;
    return new Frames(Views.interval(image, image.minAsLongArray(), last), frameAxis, ceiling);
  }

  /**
   * How many come before the frames of zeros that pad an aborted run. Only an offset tells those
   * from dark ones.
   */
  public int filled() {
    int[] pixels = IntStream.range(0, width * height).toArray();
    float[] values = new float[pixels.length];
    IntToLongFunction zeros =
        frame -> {
          read(frame, pixels, values);
          return Arrays.stream(pixels).filter(p -> values[p] == 0).count();
        };
    int filled = count;
    if (zeros.applyAsLong(count - 1) < pixels.length) {
      return filled;
    }
    boolean offset =
        count > 1
            && IntStream.range(0, Math.min(count / 2, LIT_FRAMES))
                .allMatch(frame -> 2 * zeros.applyAsLong(frame) < pixels.length);
    while (offset && zeros.applyAsLong(filled - 1) == pixels.length) {
      filled--;
    }
    return filled;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int count() {
    return count;
  }

  /** The most that a pixel of this type can hold. */
  public double ceiling() {
    return ceiling;
  }

  /** Refuses a stack with too few frames for statistics. */
  public Frames needing(int least) {
    if (count < least) {
      throw new InputException(
          (count == 1 ? "The image is a single frame" : "The stack has only " + count + " frames")
              + ". Statistics need a stack of at least "
              + least
              + ", with one shot in each frame.");
    }
    return this;
  }

  /** Reads pixels of a frame, by their row-by-row indices. NaN and infinite pixels are refused. */
  public void read(int frame, int[] pixels, float[] into) {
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
      if (!Float.isFinite(into[i])) {
        throw new InputException(
            place(pixels[i], frame) + " is " + into[i] + ". Select pixels that hold numbers.");
      }
    }
  }

  /** A pixel of a frame, in words. */
  public String place(int pixel, int frame) {
    return "Pixel (" + pixel % width + ", " + pixel / width + ") of frame " + (frame + 1);
  }

  /** The readings of each of these pixels over all frames. */
  public List<float[]> series(int[] pixels, Progress progress) {
    if ((long) pixels.length * count > 10L * BUDGET) {
      throw new InputException(
          "The selection has "
              + pixels.length
              + " pixels in "
              + count
              + " frames, which is too much for one spot. Select the spot alone, or map the"
              + " image.");
    }
    float[][] series = new float[pixels.length][count];
    float[] frame = new float[pixels.length];
    for (int f = 0; f < count; f++) {
      progress.check();
      read(f, pixels, frame);
      for (int i = 0; i < pixels.length; i++) {
        series[i][f] = frame[i];
      }
      progress.show("Reading frames", f + 1, count);
    }
    return Arrays.asList(series);
  }

  /** How many pixels' series may be held at once. More take further passes through the stack. */
  public int pixelsPerPass() {
    return Math.max(BUDGET / count, 1);
  }

  /** Hands each pixel's place in the list and its series to an action, on all cores. */
  public void forEachSeries(
      String task, int[] pixels, Progress progress, ObjIntConsumer<float[]> action) {
    for (int from = 0; from < pixels.length; from += pixelsPerPass()) {
      int first = from;
      List<float[]> series =
          series(
              Arrays.copyOfRange(pixels, from, Math.min(pixels.length, from + pixelsPerPass())),
              progress.quiet());
      Parallel.forEach(
          task, series.size(), progress.quiet(), i -> action.accept(series.get(i), first + i));
      progress.show(task, from + series.size(), pixels.length);
    }
  }

  /** At most so many frames, spread through the stack without falling in step with a scan. */
  public int[] sample(int most) {
    if (count <= most) {
      return IntStream.range(0, count).toArray();
    }
    RandomStream random = RandomStream.of(0, 0);
    return IntStream.range(0, most)
        .map(i -> (int) ((i + random.uniform()) * count / most))
        .distinct()
        .toArray();
  }
}
