package org.fockfit.fit;

import org.fockfit.model.Derivatives;

/** A function to minimise within a box, on the scale of χ². For one thread. */
public interface Objective {
  int size();

  double lower(int index);

  double upper(int index);

  /** The value at x. Adds the derivatives to ones that the caller has cleared. */
  double evaluate(double[] x, Derivatives out);
}
