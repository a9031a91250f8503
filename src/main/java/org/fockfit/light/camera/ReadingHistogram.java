package org.fockfit.light.camera;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.model.Comparison;
import org.fockfit.model.PooledCounts;
import org.fockfit.sensor.Band;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.Sensor;
import org.fockfit.value.Camera;

/** The histogram of each frame's summed reading, beside what a fit expects of it. */
final class ReadingHistogram {
  private final double[] edges;
  private final double[] observed;
  private final double[] expected;
  private final double frames;

  /**
   * The first bin holds all below it, and the last all above it with every saturated frame.
   * Readings that are not whole counts may lie on a grid.
   */
  ReadingHistogram(
      float[][] readings,
      double[] repeats,
      double[] ceilings,
      Spot spot,
      double[] photons,
      double grid) {
    double[] sums = new double[readings.length];
    double top = Double.POSITIVE_INFINITY;
    boolean whole = true;
    for (int f = 0; f < sums.length; f++) {
      sums[f] = sum(readings[f]);
      whole &= ReadingTally.areWhole(readings[f]);
      for (int i = 0; i < ceilings.length; i++) {
        top =
            readings[f][i] >= ceilings[i]
                ? Math.min(top, sums[f] - readings[f][i] + ceilings[i])
                : top;
      }
    }
    Pixel summed = spot.summed();
    edges = edges(spot.camera(), summed, Math.min(top, StatUtils.max(sums)), whole ? 1 : grid);
    observed = new double[edges.length + 1];
    for (int f = 0; f < sums.length; f++) {
      int place = Arrays.binarySearch(edges, sums[f]);
      observed[place < 0 ? -place - 1 : place + 1] += repeats[f];
    }
    frames = StatUtils.sum(repeats);
    double sigma = whole ? Sensor.beforeRounding(summed.sigma().value()) : summed.sigma().value();
    expected = new double[observed.length];
    double before = 1;
    for (int bin = 0; bin < edges.length; bin++) {
      double[] above =
          Sensor.above(
              spot.camera(),
              edges[bin] - summed.offset().value(),
              summed.gain().value(),
              sigma,
              photons.length);
      double beyond = new Band(0, Arrays.copyOf(above, photons.length), 0).dot(photons);
      expected[bin] = frames * Math.max(before - beyond, 0);
      before = beyond;
    }
    expected[edges.length] = frames * Math.max(before, 0);
  }

  static double sum(float[] readings) {
    double sum = 0;
    for (float reading : readings) {
      sum += reading;
    }
    return sum;
  }

  /** Bins a little narrower than the noise, which widen along an EMCCD's smooth tail. */
  private static double[] edges(Camera camera, Pixel summed, double top, double grid) {
    double sigma = summed.sigma().value();
    double offset = summed.offset().value();
    DoubleStream.Builder edges = DoubleStream.builder();
    double edge = Math.min(offset - 4 * sigma, top - sigma);
    // Edges lie half-way between the values that a reading can have.

    edge = grid * (Math.floor(edge / grid) - 0.5);
    while (edge < top) {
      edges.add(edge);
      double width =
          Math.max(
              0.6 * sigma, camera == Camera.EMCCD ? (edge - offset) / 8 : (top - offset) / 2000);
      edge += grid * Math.max(Math.rint(width / grid), 1);
    }
    return edges.build().toArray();
  }

  PooledCounts pooled() {
    return new PooledCounts(observed, expected);
  }

  Comparison comparison() {
    Comparison comparison =
        new Comparison(
            "readings",
            "Readings and fitted peaks",
            "Reading (counts)",
            "Share of frames per count");
    for (int bin = 1; bin < edges.length; bin++) {
      double width = edges[bin] - edges[bin - 1];
      double centre = edges[bin] - width / 2;
      comparison.addBin(centre, width, observed[bin], frames, expected[bin]);
      comparison.addToCurve("", centre, expected[bin] / frames / width);
    }
    return comparison;
  }
}
