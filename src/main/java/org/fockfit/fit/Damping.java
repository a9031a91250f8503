package org.fockfit.fit;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.model.Derivatives;

/**
 * The curvature that each coordinate gets beyond the expected one, after steps that failed. It goes
 * to those whose slopes changed more than was expected. So a kink or a plateau in one coordinate
 * does not hold the others back, as a damping of all alike would.
 */
final class Damping {
  /** A failed step is followed by one of at least about a sixth of its length. */
  private static final double MOST_ADDED = 10;

  /** This share goes to all coordinates alike, since the blame is only an estimate. */
  private static final double EVEN_SHARE = 0.1;

  /** Times its own curvature. That holds a coordinate still. */
  private static final double STIFFEST = 1e15;

  private final int size;
  private final double[] added;
  private final double[] blame;
  private final double[] damped;
  private boolean present;

  Damping(int size) {
    this.size = size;
    added = new double[size];
    blame = new double[size];
    damped = new double[size * size];
  }

  void clear() {
    Arrays.fill(added, 0);
    present = false;
  }

  boolean isPresent() {
    return present;
  }

  /** A curvature with the damping, in an array that the next call may reuse. */
  double[] applyTo(double[] curvature) {
    if (!present) {
      return curvature;
    }
    System.arraycopy(curvature, 0, damped, 0, damped.length);
    for (int j = 0; j < size; j++) {
      damped[j * size + j] += Math.min(added[j], STIFFEST * curvature[j * size + j]);
    }
    return damped;
  }

  void relax(double factor) {
    MathArrays.scaleInPlace(1 / factor, added);
  }

  void raiseAll(double[] curvature, double share) {
    for (int j = 0; j < size; j++) {
      added[j] += share * curvature[j * size + j];
    }
    present = true;
  }

  /** After a step between two points that gained this much less than it promised. */
  void raise(double[] step, Derivatives here, Derivatives there, double shortfall) {
    double[] curvature = here.curvature();
    double slope = 0;
    double blamed = 0;
    double length = 0;
    for (int j = 0; j < size; j++) {
      double surprise = there.gradient()[j] - here.gradient()[j];
      for (int k = 0; k < size; k++) {
        surprise -= curvature[j * size + k] * step[k];
      }
      blame[j] = Double.isFinite(surprise) ? Math.max(surprise * step[j], 0) : 0;
      blamed += blame[j];
      slope += here.gradient()[j] * step[j];
      length += curvature[j * size + j] * step[j] * step[j];
    }
    // With this much more along the step, the model would have foretold its outcome.
    double missing = 2 * shortfall < -MOST_ADDED * slope ? 2 * shortfall : -MOST_ADDED * slope;
    double even = blamed > 0 ? EVEN_SHARE : 1;
    for (int j = 0; j < size; j++) {
      added[j] += missing * even * curvature[j * size + j] / length;
      added[j] += blame[j] > 0 ? missing * (1 - even) * (blame[j] / blamed / step[j]) / step[j] : 0;
    }
    present = true;
  }
}
