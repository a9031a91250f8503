package org.fockfit.model;

/** Counts against their expectation, with neighbours pooled until χ² describes the deviance. */
public final class PooledCounts {
  /** The expected count that a pool must reach. */
  public static final double ENOUGH = 5;

  private double deviance;
  private int pools;

  public PooledCounts(double[] observed, double[] expected) {
    double left = 0;
    for (double count : expected) {
      left += count;
    }
    double seen = 0;
    double due = 0;
    for (int i = 0; i < observed.length; i++) {
      seen += observed[i];
      due += expected[i];
      left -= expected[i];
      if ((due >= ENOUGH && left >= ENOUGH) || i == observed.length - 1) {
        deviance += deviance(seen, due);
        pools++;
        seen = 0;
        due = 0;
      }
    }
  }

  /** One count's share of the deviance. */
  public static double deviance(double observed, double expected) {
    double ratio = observed > 0 ? observed * Math.log(observed / Math.max(expected, 1e-200)) : 0;
    return Math.max(2 * (ratio - observed + expected), 0);
  }

  public double deviance() {
    return deviance;
  }

  public int pools() {
    return pools;
  }
}
