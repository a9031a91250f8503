package org.fockfit.light.camera;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fockfit.random.Multinomial;
import org.fockfit.random.RandomStream;

/** Further readings like some that were taken. */
final class ReadingSimulator {
  /** One pixel's readings are drawn so far out that the rest would come once in so many stacks. */
  private static final double STACKS = 1000;

  /** The range is doubled at most so often, which reaches any light that a pixel can hold. */
  private static final int MOST_DOUBLINGS = 20;

  private ReadingSimulator() {}

  /** For a spot, frame by frame. */
  static Function<RandomStream, Readings> ofSpot(Readings like, Spot spot, double[] photons) {
    Multinomial numbers = new Multinomial(photons);
    return random -> {
      float[][] frames = new float[like.frames.length][];
      Arrays.setAll(frames, f -> spot.read(numbers.drawOne(random), like.step, random));
      return new Readings(frames, like.repeats, like.step);
    };
  }

  /** For one pixel, as counts on its lattice, so that the cost does not grow with the shots. */
  static Function<RandomStream, Readings> ofPixel(
      Readings like, ReadingHistogram fit, double ceiling) {
    double[] seen = like.sums();
    double rare = 1 / (STACKS * like.shots());
    double first = seen[0];
    double last = seen[seen.length - 1];
    for (int round = 0; round < MOST_DOUBLINGS; round++) {
      double[] beyond = fit.shares(new double[] {first, last});
      first -= beyond[0] > rare ? Math.scalb(like.step, round) : 0;
      last += beyond[2] > rare && last < ceiling ? Math.scalb(like.step, round) : 0;
    }
    return onLattice(like, fit, first, Math.min(last, ceiling));
  }

  private static Function<RandomStream, Readings> onLattice(
      Readings like, ReadingHistogram fit, double first, double last) {
    double[] edges = new double[(int) Math.max(Math.ceil((last - first) / like.step - 1e-3), 0)];
    Arrays.setAll(edges, i -> first + (i + 0.5) * like.step);
    Multinomial bins = new Multinomial(fit.shares(edges));
    return random -> {
      long[] counts = bins.draw((long) like.shots(), random);
      int[] filled = IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray();
      return new Readings(
          Arrays.stream(filled)
              .mapToObj(
                  i ->
                      new float[] {
                        (float) Math.max(first + i * like.step, i < edges.length ? first : last)
                      })
              .toArray(float[][]::new),
          Arrays.stream(filled).mapToDouble(i -> (double) counts[i]).toArray(),
          like.step);
    };
  }
}
