package org.fockfit.light.histogram;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Tells a column of counts from a column of shots, where that is safe. It may be neither. */
final class ColumnShape {
  /** Fewer values than this cannot show that their order is random. */
  private static final int MANY = 100;

  /** Independent shots stay below this smoothness: it is three errors at {@link #MANY} values. */
  private static final double RANDOM = 0.3;

  /** A histogram of more than {@link #FEW} rows is smoother than this. */
  private static final double SMOOTH = 0.6;

  /** Fewer counts than this in the fullest bin, or fewer rows, have no shape to go by. */
  private static final int FEW = 10;

  /** Shots, even sorted ones, have this many times as many rows as their highest value. */
  private static final int ROWS_PER_PHOTON = 20;

  /** No usual detector counts so many photons in a shot. */
  private static final int BEYOND_PHOTONS = 200;

  /** A histogram this short cannot show its smoothness. */
  private static final int SHORT = 8;

  private ColumnShape() {}

  /**
   * Many values in no order, or so few photons in so many rows that no histogram could be meant.
   */
  static boolean looksLikeShots(double[] values) {
    if (values.length < MANY || looksLikeCounts(values)) {
      return false;
    }
    double most = StatUtils.max(values);
    return smoothness(values) < RANDOM
        || (values.length >= ROWS_PER_PHOTON * MANY
            && most * ROWS_PER_PHOTON < values.length
            && values[0] < most);
  }

  /** Large values that rise and fall with n, or that fall from the first. */
  static boolean looksLikeCounts(double[] values) {
    int used = values.length;
    while (used > 0 && values[used - 1] == 0) {
      used--;
    }
    double most = used == 0 ? 0 : StatUtils.max(values);
    if (most < FEW || most < used / 2.0) {
      return false;
    }
    boolean fallsFromFirst =
        most >= 2 * used
            && (values[0] == most || values[1] == most)
            && values[values.length - 1] < most / 2;
    boolean steep =
        used < MANY / 2
            && most >= BEYOND_PHOTONS
            && StatUtils.min(values) < most / FEW
            && (used <= SHORT || smoothness(values) > RANDOM);
    return (fallsFromFirst && used < MANY)
        || steep
        || (used > FEW && smoothness(values) > SMOOTH && values[values.length - 1] < most);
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
