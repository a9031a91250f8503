package org.fockfit.light.histogram;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Tells a column of counts from a column of shots, where that is safe. It may be neither. */
final class ColumnShape {
  /** Fewer values than this cannot show that their order is random. */
  private static final int MANY = 100;

  private ColumnShape() {}

  /**
   * Many values in no order, or so few photons in so many rows that no histogram could be meant.
   */
  static boolean looksLikeShots(double[] values) {
    if (values.length < MANY || looksLikeCounts(values)) {
      return false;
    }
    double most = StatUtils.max(values);
    return smoothness(values) < 0.3
        || (values.length >= 20 * MANY && most < values.length / 20.0 && values[0] < most);
  }

  /** Large values that rise and fall with n, or that fall from the first. */
  static boolean looksLikeCounts(double[] values) {
    int used = values.length;
    while (used > 0 && values[used - 1] == 0) {
      used--;
    }
    double most = used == 0 ? 0 : StatUtils.max(values);
    if (most < 10 || most < used / 2.0) {
      return false;
    }
    boolean fallsFromFirst =
        most >= 2 * used
            && (values[0] == most || values[1] == most)
            && values[values.length - 1] < most / 2;
    boolean steep =
        used < MANY / 2
            && most >= 200
            && StatUtils.min(values) < most / 10
            && (used <= 8 || smoothness(values) > 0.3);
    return (fallsFromFirst && used < MANY)
        || steep
        || (used > 10 && smoothness(values) > 0.6 && values[values.length - 1] < most);
  }

  /** The correlation of each value's root with the next but one, which a squeezed state shares. */
  private static double smoothness(double[] values) {
    double[] roots = Arrays.stream(values).map(value -> Math.sqrt(Math.abs(value))).toArray();
    double mean = StatUtils.mean(roots);
    double paired = 0;
    double all = 1e-300;
    for (int i = 0; i < roots.length; i++) {
      all += (roots[i] - mean) * (roots[i] - mean);
      paired += i >= 2 ? (roots[i] - mean) * (roots[i - 2] - mean) : 0;
    }
    return paired / all;
  }
}
