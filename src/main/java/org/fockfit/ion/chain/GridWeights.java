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

  /**
   * A wide Gaussian needs only every second, fourth or eighth node: as few as leave the nearest
   * alias so many of its standard deviations away. The narrowest has that with all nodes.
   */
  private static final double ALIAS_DISTANCE = Math.sqrt(EXTRA) * (2 * Math.PI - FINENESS);

  int count;
  double[] value = new double[0];
  double[] byPlace;
  double[] byVariance;
  private final double[] hermite = new double[2 * TERMS + 1];

  private int first;
  private int stride;
  private double lastStep;
  private double lastPlace;
  private double lastVariance;

  /** The node that a weight belongs to. The function is even. */
  int node(int weight) {
    return Math.abs(first + weight) * stride;
  }

  int farthest() {
    return Math.max(node(0), node(count - 1));
  }

  /** Tells whether that has changed them. */
  boolean set(double step, double place, double variance) {
    if (step == lastStep && place == lastPlace && variance == lastVariance) {
      return false;
    }
    lastStep = step;
    lastPlace = place;
    lastVariance = variance;
    double width = Math.sqrt(variance + EXTRA * step * step);
    double extra = EXTRA * step * step / (2 * width * width);
    stride =
        Integer.highestOneBit(
            Math.max((int) (2 * Math.PI / (FINENESS + ALIAS_DISTANCE * step / width)), 1));
    double gap = stride * step;
    int lowest = (int) Math.ceil((place - REACH * width) / gap);
    reserve(lowest, (int) Math.floor((place + REACH * width) / gap) - lowest + 1);
    for (int i = 0; i < count; i++) {
      double x = ((first + i) * gap - place) / width;
      hermite[0] = 1;
      hermite[1] = x;
      for (int m = 2; m < hermite.length; m++) {
        hermite[m] = x * hermite[m - 1] - (m - 1) * hermite[m - 2];
      }
      double factor = gap / (width * Math.sqrt(2 * Math.PI)) * Math.exp(-x * x / 2);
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
    return true;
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
