package org.fockfit.ion.imaging;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * How each pixel reads for each state of its two nearest ions, learnt from frames with soft labels.
 *
 * <p>A regression gives the light that each ion sheds on each pixel. How readings spread at a given
 * light is learnt as histograms that all pixels share, so it suits any camera, heavy tails
 * included.
 */
final class PixelResponse {
  /** The levels of light at which histograms are kept, evenly spaced in its square root. */
  private static final int KNOTS = 8;

  private static final int DARK_BINS = 6;
  private static final int LIT_BINS = 14;

  private final IonApertures windows;
  private final double[] baselines;

  /** By pixel and state, where state = nearest bright + 2 × second bright. */
  private final double[][] light;

  private final double brightest;
  private final double[] edges;

  /** ln P(bin), by pixel and then by 4 × bin + state. */
  private final double[][] logChance;

  /** The sample is by frame and pixel, and the chance of bright by ion and frame. */
  PixelResponse(IonApertures windows, float[][] sample, double[][] bright) {
    this.windows = windows;
    int pixels = windows.pixels.length;
    baselines = new double[pixels];
    light = new double[pixels][];
    for (int p = 0; p < pixels; p++) {
      regress(p, sample, bright);
    }
    brightest = Arrays.stream(light).mapToDouble(states -> states[3]).max().getAsDouble() + 1e-9;
    edges = edges(sample, bright);
    double[][] histograms = histograms(sample, bright);
    logChance = new double[pixels][4 * (edges.length + 1)];
    for (int p = 0; p < pixels; p++) {
      for (int state = 0; state < 4; state++) {
        int knot = knot(light[p][state]);
        double share = share(light[p][state]);
        for (int bin = 0; bin <= edges.length; bin++) {
          logChance[p][4 * bin + state] =
              Math.log((1 - share) * histograms[knot][bin] + share * histograms[knot + 1][bin]);
        }
      }
    }
  }

  /** Adds ln P(reading | state) of a pixel to four sums. */
  void addLogChances(int pixel, float reading, double[] sums) {
    int first = 4 * bin(pixel, reading);
    for (int state = 0; state < 4; state++) {
      sums[state] += logChance[pixel][first + state];
    }
  }

  private int bin(int pixel, float reading) {
    // Counting signs is faster than a search, whose branches noise makes unpredictable.
    double value = reading - baselines[pixel];
    long below = 0;
    for (double edge : edges) {
      below += Double.doubleToRawLongBits(edge - value) >>> (Long.SIZE - 1);
    }
    return (int) below;
  }

  private double secondBright(int pixel, double[][] bright, int frame) {
    return windows.second[pixel] < 0 ? 0 : bright[windows.second[pixel]][frame];
  }

  private void regress(int p, float[][] sample, double[][] bright) {
    double[] own = bright[windows.nearest[p]];
    double[] other = new double[sample.length];
    double[] readings = new double[sample.length];
    Arrays.setAll(other, f -> secondBright(p, bright, f));
    Arrays.setAll(readings, f -> sample[f][p]);
    // The ridge keeps an ion that never changes, or two that always agree, from breaking the solve.
    double ownOwn = covariance(own, own) * 1.001 + 1e-9;
    double otherOther = covariance(other, other) * 1.001 + 1e-9;
    double mixed = covariance(own, other);
    double determinant = ownOwn * otherOther - mixed * mixed;
    double first =
        (covariance(own, readings) * otherOther - covariance(other, readings) * mixed)
            / determinant;
    double second =
        (covariance(other, readings) * ownOwn - covariance(own, readings) * mixed) / determinant;
    light[p] =
        new double[] {
          0, Math.max(first, 0), Math.max(second, 0), Math.max(first, 0) + Math.max(second, 0)
        };
    // A median, so that pixels that count few photons keep their whole numbers.
    double[] dark =
        IntStream.range(0, sample.length)
            .filter(f -> (own[f] < 0.5 || first < 1e-6) && (other[f] < 0.5 || second < 1e-6))
            .mapToDouble(f -> readings[f])
            .sorted()
            .toArray();
    baselines[p] =
        dark.length >= 5
            ? dark[dark.length / 2]
            : Math.rint(
                StatUtils.mean(readings)
                    - first * StatUtils.mean(own)
                    - second * StatUtils.mean(other));
  }

  private static double covariance(double[] one, double[] other) {
    double meanOne = StatUtils.sum(one) / one.length;
    double meanOther = StatUtils.sum(other) / other.length;
    double sum = 0;
    for (int f = 0; f < one.length; f++) {
      sum += (one[f] - meanOne) * (other[f] - meanOther);
    }
    return sum / one.length;
  }

  /** Quantiles of all readings, which are mostly dark, and of those that are well lit. */
  private double[] edges(float[][] sample, double[][] bright) {
    DoubleStream.Builder all = DoubleStream.builder();
    DoubleStream.Builder lit = DoubleStream.builder();
    for (int p = 0; p < baselines.length; p++) {
      for (int f = 0; f < sample.length; f++) {
        if ((f + p) % 16 == 0) {
          all.add(sample[f][p] - baselines[p]);
        }
        if (light[p][1] > brightest / 8 && bright[windows.nearest[p]][f] > 0.5) {
          lit.add(sample[f][p] - baselines[p]);
        }
      }
    }
    return DoubleStream.concat(quantiles(all, DARK_BINS), quantiles(lit, LIT_BINS))
        .sorted()
        .distinct()
        .toArray();
  }

  private static DoubleStream quantiles(DoubleStream.Builder values, int bins) {
    double[] sorted = values.build().sorted().toArray();
    return IntStream.range(1, sorted.length == 0 ? 0 : bins)
        .mapToDouble(i -> sorted[(int) ((long) i * sorted.length / bins)]);
  }

  private int knot(double level) {
    return Math.min((int) (Math.sqrt(level / brightest) * (KNOTS - 1)), KNOTS - 2);
  }

  /** How far a level lies from its knot towards the next. */
  private double share(double level) {
    int knot = knot(level);
    return (level / brightest * (KNOTS - 1) * (KNOTS - 1) - knot * knot) / (2 * knot + 1);
  }

  private double[][] histograms(float[][] sample, double[][] bright) {
    double[][] counts = new double[KNOTS][edges.length + 1];
    for (int p = 0; p < baselines.length; p++) {
      double[][] byState = new double[4][edges.length + 1];
      for (int f = 0; f < sample.length; f++) {
        double own = bright[windows.nearest[p]][f];
        double other = secondBright(p, bright, f);
        int bin = bin(p, sample[f][p]);
        for (int state = 0; state < 4; state++) {
          byState[state][bin] +=
              (state % 2 == 1 ? own : 1 - own) * (state >= 2 ? other : 1 - other);
        }
      }
      for (int state = 0; state < 4; state++) {
        int knot = knot(light[p][state]);
        double share = share(light[p][state]);
        for (int bin = 0; bin <= edges.length; bin++) {
          counts[knot][bin] += (1 - share) * byState[state][bin];
          counts[knot + 1][bin] += share * byState[state][bin];
        }
      }
    }
    for (int knot = 0; knot < KNOTS; knot++) {
      // Half a count in each bin: no single reading, such as a cosmic ray's, is proof.
      counts[knot] =
          MathArrays.normalizeArray(
              Arrays.stream(counts[knot]).map(count -> count + 0.5).toArray(), 1);
    }
    return counts;
  }
}
