package org.fockfit.fit;

import org.fockfit.text.Numbers;

/**
 * Newton's step within a box, taken along a curve: a coordinate with a finite {@link
 * Objective#magnitude} changes by a factor, where the others change by an amount.
 */
final class CurvedStep {
  /** The curve through two points is followed for at most so many times their distance. */
  private static final double FARTHEST = 4;

  /** The step to first order. */
  final double[] direction;

  private final Objective objective;
  private final double[] lower;
  private final double[] upper;
  private final double[] magnitudes;

  // Where the straight step must end for the curved one to meet each wall.
  private final double[] from;
  private final double[] to;
  private final BoxStep box;

  CurvedStep(Objective objective, double[] lower, double[] upper) {
    this.objective = objective;
    this.lower = lower;
    this.upper = upper;
    direction = new double[lower.length];
    magnitudes = new double[lower.length];
    from = new double[lower.length];
    to = new double[lower.length];
    box = new BoxStep(from, to);
  }

  /** Finds the step from x, and returns the decrease that the quadratic model promises. */
  double solve(double[] x, double[] gradient, double[] curvature) {
    for (int j = 0; j < direction.length; j++) {
      magnitudes[j] = objective.magnitude(j, x);
      boolean plain = Double.isInfinite(magnitudes[j]);
      from[j] = plain ? lower[j] : x[j] + straight(lower[j] - x[j], magnitudes[j]);
      to[j] = plain ? upper[j] : x[j] + straight(upper[j] - x[j], magnitudes[j]);
    }
    return box.solve(x, gradient, curvature, direction);
  }

  /** Writes where the step from x ends, which may be into x itself. */
  void take(double[] x, double[] end) {
    for (int j = 0; j < direction.length; j++) {
      if (direction[j] <= from[j] - x[j] || direction[j] >= to[j] - x[j]) {
        end[j] = direction[j] <= from[j] - x[j] ? lower[j] : upper[j];
      } else {
        end[j] = Numbers.clamp(x[j] + curved(direction[j], magnitudes[j]), lower[j], upper[j]);
      }
    }
  }

  /** The point on the curve through two others at which one coordinate has a value. */
  double[] between(double[] one, double[] other, int index, double value) {
    double own = objective.magnitude(index, one);
    double share =
        one[index] == other[index]
            ? 0
            : straight(value - one[index], own) / straight(other[index] - one[index], own);
    double[] x = one.clone();
    for (int j = 0; j < x.length; j++) {
      double magnitude = objective.magnitude(j, one);
      x[j] +=
          curved(
              Numbers.clamp(share, -FARTHEST, FARTHEST) * straight(other[j] - one[j], magnitude),
              magnitude);
    }
    return x;
  }

  private static double curved(double step, double magnitude) {
    return Double.isInfinite(magnitude) ? step : magnitude * Math.expm1(step / magnitude);
  }

  private static double straight(double change, double magnitude) {
    return Double.isInfinite(magnitude) || change <= -magnitude
        ? change
        : magnitude * Math.log1p(change / magnitude);
  }
}
