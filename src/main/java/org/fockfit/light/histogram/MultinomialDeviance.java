package org.fockfit.light.histogram;

import org.fockfit.model.Derivatives;
import org.fockfit.model.Populations;
import org.fockfit.model.Scorer;
import org.fockfit.value.Overflow;

/** 2 Σ k ln(k / N P), with Fisher's information for its curvature. */
final class MultinomialDeviance implements Scorer {
  /** Keeps the deviance finite, and its slope useful, where a count meets P = 0. */
  private static final double LEAST_PROBABILITY = 1e-200;

  /**
   * An empty bin's information N/P has no limit as P → 0, and would pin the fit to a bound that it
   * should leave. It is taken as if the bin expected at least this many counts.
   */
  private static final double LEAST_EXPECTED = 0.01;

  private final long[] counts;
  private final long shots;
  private final Overflow overflow;

  MultinomialDeviance(long[] counts, long shots, Overflow overflow) {
    this.counts = counts;
    this.shots = shots;
    this.overflow = overflow;
  }

  @Override
  public double score(Populations populations, Derivatives out) {
    Bins.predict(populations, counts, overflow);
    double[] p = populations.values();
    double[] slopes = out.slopes(counts.length);
    double[] weights = out.weights();
    double share = 1.0 / shots;
    double half = 0;
    for (int n = 0; n < counts.length; n++) {
      double k = (double) counts[n];
      double floor = k > 0 ? LEAST_PROBABILITY : LEAST_EXPECTED * share;
      double inverse = 1 / (p[n] > floor ? p[n] : floor);
      slopes[n] = -2 * k * inverse;
      weights[n] = 2.0 * shots * inverse;
      if (k > 0) {
        half += k * Math.log(k * share * inverse);
      }
    }
    out.add(populations.slopes(), counts.length);
    return 2 * half;
  }

  @Override
  public double[] expectedCounts(Populations populations) {
    return Bins.expected(populations, counts.length, shots);
  }
}
