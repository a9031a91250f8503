package org.fockfit.model;

import org.fockfit.state.Populations;

/** The objective of a fit, on the scale of χ². May keep scratch space: one for each thread. */
public interface Scorer {
  /**
   * Scores the state at which the populations stand, and adds the derivatives: first along the
   * populations' directions, then by each nuisance.
   */
  double score(Populations populations, double[] nuisances, Derivatives out);

  /**
   * The expected count of each outcome of a shot, at the point last scored. Intervals are
   * calibrated from these; data that are not counts have none.
   */
  default double[] expectedCounts(Populations populations) {
    return new double[0];
  }
}
