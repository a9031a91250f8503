package org.fockfit.light.camera;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.model.Comparison;
import org.fockfit.model.GoodnessOfFit;
import org.fockfit.model.PooledCounts;
import org.fockfit.random.Multinomial;
import org.fockfit.random.RandomStream;
import org.fockfit.sensor.Band;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.ReadingModel;
import org.fockfit.sensor.Sensor;
import org.fockfit.value.Camera;

/** The histogram of each frame's summed reading, beside what a fit expects of it. */
final class ReadingHistogram {
  /** The sum of flawed pixels has no closed form. It is simulated, in so many times the frames. */
  private static final int SIMULATED = 4;

  /** A bin's width as a share of the width of a peak. */
  private static final double BIN = 0.6;

  private static final int MOST_BINS = 2000;

  private final Spot spot;
  private final Pixel summed;
  private final ReadingModel model;
  private final double[] photons;
  private final double[] edges;
  private final double[] observed;
  private final double[] expected;
  private final double frames;
  private final boolean simulated;

  /** The first bin holds all below it, and the last all above it with every saturated frame. */
  ReadingHistogram(Readings readings, double[] ceilings, Spot spot, double[] photons) {
    this.spot = spot;
    this.photons = photons;
    double[] sums = readings.sums();
    double top = StatUtils.max(sums);
    for (int f = 0; f < sums.length; f++) {
      for (int i = 0; i < ceilings.length; i++) {
        float reading = readings.frames[f][i];
        top = reading >= ceilings[i] ? Math.min(top, sums[f] - reading + ceilings[i]) : top;
      }
    }
    summed = spot.summed();
    model = Sensor.beforeRounding(spot.camera(), summed, spot.flaws(), readings.step);
    edges = edges(StatUtils.min(sums), top, readings.step);
    observed = new double[edges.length + 1];
    for (int f = 0; f < sums.length; f++) {
      observed[binOf(sums[f])] += readings.repeats[f];
    }
    frames = readings.shots();
    simulated = spot.size() > 1 && !spot.flaws().isEmpty();
    expected = simulated ? simulate(readings.step) : MathArrays.scale(frames, shares(edges));
  }

  private int binOf(double sum) {
    int place = Arrays.binarySearch(edges, sum);
    return place < 0 ? -place - 1 : place + 1;
  }

  /** The chance of a sum below the first of some edges, between each two, and above the last. */
  double[] shares(double[] limits) {
    double[] shares = new double[limits.length + 1];
    double before = 1;
    for (int bin = 0; bin < limits.length; bin++) {
      double beyond =
          new Band(0, model.above(limits[bin] - summed.offset().value(), photons.length), 0)
              .dot(photons);
      shares[bin] = Math.max(before - beyond, 0);
      before = beyond;
    }
    shares[limits.length] = Math.max(before, 0);
    return shares;
  }

  private double[] simulate(double step) {
    double[] counts = new double[observed.length];
    Multinomial numbers = new Multinomial(photons);
    RandomStream random = RandomStream.of(0, 0);
    for (int f = 0; f < SIMULATED * frames; f++) {
      double shared = Math.sqrt(spot.sharedVariance()) * random.gaussian();
      counts[binOf(Readings.sum(spot.read(numbers.drawOne(random), step, random)) + shared)] +=
          1.0 / SIMULATED;
    }
    return counts;
  }

  /** Bins a little narrower than the noise, which widen along an EMCCD's smooth tail. */
  private double[] edges(double least, double top, double step) {
    double sigma = summed.sigma().value();
    double offset = summed.offset().value();
    DoubleStream.Builder found = DoubleStream.builder();
    // Edges lie half-way between the values that a reading can have.
    double edge =
        least + step * (Math.floor(Math.max(offset - 6 * sigma - least, -sigma) / step) - 0.5);
    edge = Math.min(edge, least + step * (Math.floor((top - sigma - least) / step) - 0.5));
    while (edge < top) {
      found.add(edge);
      double signal = Math.max(edge - offset, 0);
      double smooth =
          spot.camera() == Camera.EMCCD
              ? Math.min(signal / 8, BIN * Math.sqrt(signal * summed.gain().value()) / 2)
              : (top - least) / MOST_BINS;
      edge += step * Math.max(Math.rint(Math.max(BIN * sigma, smooth) / step), 1);
    }
    return found.build().toArray();
  }

  /** In bins that are filled well enough for χ². So many fitted numbers took degrees of freedom. */
  GoodnessOfFit check(int fitted) {
    PooledCounts pooled = new PooledCounts(observed, expected);
    return GoodnessOfFit.ofSummary(
        pooled.deviance() / (simulated ? 1 + 1.0 / SIMULATED : 1), pooled.pools() - 1 - fitted);
  }

  Comparison comparison(ReadingKind kind) {
    Comparison comparison = new Comparison("readings", kind.title, kind.axis, kind.density);
    for (int bin = 1; bin < edges.length; bin++) {
      double width = edges[bin] - edges[bin - 1];
      double centre = edges[bin] - width / 2;
      comparison.addBin(centre, width, observed[bin], frames, expected[bin]);
      comparison.addToCurve("", centre, expected[bin] / frames / width);
      if (kind == ReadingKind.PULSES) {
        Band peaks = model.density(centre - summed.offset().value());
        comparison.addToCurve(
            "single peaks",
            centre,
            IntStream.range(peaks.first, Math.min(peaks.end(), photons.length))
                .mapToDouble(k -> photons[k] * peaks.scaled(k))
                .max()
                .orElse(0));
      }
    }
    return comparison;
  }
}
