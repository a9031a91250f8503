package org.fockfit.model;

/**
 * One term of a fit's objective, on the scale of χ². May keep scratch space: one for each thread.
 */
public interface Scorer {
  /** Scores the state at which the populations stand, and adds the derivatives. */
  double score(Populations populations, Derivatives out);

  /**
   * The expected count of each outcome of a shot, at the point last scored. Intervals are
   * calibrated from these; data that are not counts have none.
   */
  default double[] expectedCounts(Populations populations) {
    return new double[0];
  }
}
