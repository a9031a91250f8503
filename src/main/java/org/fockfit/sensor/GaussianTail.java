package org.fockfit.sensor;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * The upper tail of the standard Gaussian. Commons Math's takes ten times as long, on a hot path.
 */
final class GaussianTail {
  private static final int NODES_PER_UNIT = 8;

  /** From here on, a continued fraction converges within a few terms. */
  private static final int FAR = 8;

  /** Enough for sixteen digits, both half-way between two nodes and in that fraction. */
  private static final int TERMS = 14;

  private static final double[] RATIOS =
      IntStream.rangeClosed(0, FAR * NODES_PER_UNIT)
          .mapToDouble(node -> (double) node / NODES_PER_UNIT)
          .map(z -> Erf.erfc(z / Math.sqrt(2)) / 2 / density(z))
          .toArray();

  private GaussianTail() {}

  static double density(double z) {
    return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /** The chance of a value above z. */
  static double above(double z) {
    return z < -FAR - 1 ? 1 : z < 0 ? 1 - density(z) * ratio(-z) : density(z) * ratio(z);
  }

  /**
   * Mills' ratio of the tail to the density, for z ≥ 0. Its Taylor series follows from M′ = z M −
   * 1.
   */
  static double ratio(double z) {
    if (z > FAR) {
      double fraction = z;
      for (int k = TERMS; k > 0; k--) {
        fraction = z + k / fraction;
      }
      return 1 / fraction;
    }
    int node = (int) (z * NODES_PER_UNIT + 0.5);
    double at = (double) node / NODES_PER_UNIT;
    double step = z - at;
    double before = RATIOS[node];
    double term = (at * before - 1) * step;
    double sum = before + term;
    for (int k = 2; k < TERMS; k++) {
      double next = (at * term + step * before) * (step / k);
      before = term;
      term = next;
      sum += term;
    }
    return sum;
  }
}
