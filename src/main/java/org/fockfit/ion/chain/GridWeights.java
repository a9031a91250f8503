package org.fockfit.ion.chain;

/**
 * Weights that read a band-limited function off an even grid, averaged over a Gaussian. They are a
 * wider Gaussian, less the extra width as a series in Hermite polynomials, so that one formula
 * serves from no averaging to much, and is smooth in the place and in the width. For one thread.
 */
public final class GridWeights {
  /** The grid's step times the function's bandwidth. The error is then below 1e-4. */
  static final double FINENESS = 0.7;

  /** The extra variance, in steps². It keeps the grid's aliases below that too. */
  private static final double EXTRA = 1.21;

  private static final int TERMS = 5;

  /** In the wider Gaussian's standard deviations. Its polynomials reach further than it does. */
  private static final double REACH = 6.5;

  int first;
  int count;
  double[] value = new double[0];
  double[] byPlace;
  double[] byVariance;
  private final double[] hermite = new double[2 * TERMS + 1];

  /** For one node alone, where nothing varies along the grid. */
  void setToOrigin() {
    reserve(0, 1);
    value[0] = 1;
    byPlace[0] = 0;
    byVariance[0] = 0;
  }

  void set(double step, double place, double variance) {
    double width = Math.sqrt(variance + EXTRA * step * step);
    double extra = EXTRA * step * step / (2 * width * width);
    int lowest = (int) Math.ceil((place - REACH * width) / step);
    reserve(lowest, (int) Math.floor((place + REACH * width) / step) - lowest + 1);
    for (int i = 0; i < count; i++) {
      double x = ((first + i) * step - place) / width;
      hermite[0] = 1;
      hermite[1] = x;
      for (int m = 2; m < hermite.length; m++) {
        hermite[m] = x * hermite[m - 1] - (m - 1) * hermite[m - 2];
      }
      double factor = step / (width * Math.sqrt(2 * Math.PI)) * Math.exp(-x * x / 2);
      double plain = 0;
      double once = 0;
      double twice = 0;
      for (int m = 0; m < TERMS; m++) {
        plain += factor * hermite[2 * m];
        once += factor * hermite[2 * m + 1];
        twice += factor * hermite[2 * m + 2];
        factor *= -extra / (m + 1);
      }
      value[i] = plain;
      byPlace[i] = once / width;
      byVariance[i] = twice / (2 * width * width);
    }
  }

  private void reserve(int lowest, int nodes) {
    first = lowest;
    count = nodes;
    if (value.length < count) {
      value = new double[2 * count];
      byPlace = new double[2 * count];
      byVariance = new double[2 * count];
    }
  }
}
