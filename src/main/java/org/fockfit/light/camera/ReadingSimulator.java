package org.fockfit.light.camera;

import java.util.function.Function;
import org.fockfit.random.RandomStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fockfit.random.Multinomial;

/** Further readings like some that were taken. */
final class ReadingSimulator {
  /** One pixel's readings are drawn as far beyond the seen ones as this share of their range. */
  private static final double MARGIN = 0.5;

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
  static Function<RandomStream, Readings> ofPixel(Readings like, ReadingHistogram fit, double ceiling) {
    double[] seen = like.sums();
    double range = seen[seen.length - 1] - seen[0];
    double first = seen[0] - like.step * Math.ceil(MARGIN * range / like.step);
    double last = Math.min(seen[seen.length - 1] + MARGIN * range, ceiling);
    double[] edges = new double[(int) Math.max(Math.ceil((last - first) / like.step - 1e-3), 0)];
    Arrays.setAll(edges, i -> first + (i + 0.5) * like.step);
    Multinomial bins = new Multinomial(fit.shares(edges));
    return random -> {
      long[] counts = bins.draw((long) like.shots(), random);
      int[] filled = IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray();
      return new Readings(
          Arrays.stream(filled)
              .mapToObj(i -> new float[] {(float) Math.max(first + i * like.step, i < edges.length ? first : last)})
              .toArray(float[][]::new),
          Arrays.stream(filled).mapToDouble(i -> (double) counts[i]).toArray(),
          like.step);
    };
  }
}
