package org.fockfit.light.histogram;

import org.fockfit.model.Populations;
import org.fockfit.value.Overflow;

/** Turns populations, in place, into the probabilities of a histogram's bins. */
final class Bins {
  /** Below this, one minus the other bins is mostly rounding. */
  private static final double FAINT_TAIL = 1e-9;

  private Bins() {}

  static void predict(Populations populations, long[] counts, Overflow overflow) {
    if (overflow == Overflow.DISCARDED) {
      condition(populations, counts.length);
      return;
    }
    int last = counts.length - 1;
    populations.compute(last);
    double[] p = populations.values();
    p[last] = 1 - sum(p, 0, last);
    if (p[last] < FAINT_TAIL && counts[last] > 0) {
      int end = 2 * last + 50;
      populations.compute(end);
      p = populations.values();
      p[last] = sum(p, last, end);
      for (double[] slope : populations.slopes()) {
        slope[last] = sum(slope, last, end);
      }
    } else {
      for (double[] slope : populations.slopes()) {
        slope[last] = -sum(slope, 0, last);
      }
    }
  }

  /** The expected counts, after {@link #predict}. */
  static double[] expected(Populations populations, int bins, long shots) {
    double[] expected = new double[bins];
    for (int n = 0; n < bins; n++) {
      expected[n] = shots * Math.max(populations.values()[n], 0);
    }
    return expected;
  }

  private static void condition(Populations populations, int bins) {
    populations.compute(bins);
    double[] p = populations.values();
    double kept = Math.max(sum(p, 0, bins), Double.MIN_NORMAL);
    for (int n = 0; n < bins; n++) {
      p[n] /= kept;
    }
    for (double[] slope : populations.slopes()) {
      double total = sum(slope, 0, bins);
      for (int n = 0; n < bins; n++) {
        slope[n] = (slope[n] - p[n] * total) / kept;
      }
    }
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int n = from; n < to; n++) {
      sum += values[n];
    }
    return sum;
  }
}
