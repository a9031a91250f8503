package org.fockfit.fit;

import org.fockfit.model.Derivatives;

/** A function to minimise within a box, on the scale of χ². For one thread. */
public interface Objective {
  int size();

  double lower(int index);

  double upper(int index);

  /**
   * The size against which a coordinate's changes count as shares, near x. Valleys along which a
   * product is constant are straight in those. It is infinite where changes just add.
   */
  default double magnitude(int index, double[] x) {
    return Double.POSITIVE_INFINITY;
  }

  /** The value at x. Adds the derivatives to ones that the caller has cleared. */
  double evaluate(double[] x, Derivatives out);
}
