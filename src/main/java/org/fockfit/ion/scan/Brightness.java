package org.fockfit.ion.scan;

import org.fockfit.model.Comparison;
import org.fockfit.model.Scorer;
import org.fockfit.random.RandomStream;

/** What was seen at each point of a scan, as evidence on its chance p of reading bright. */
interface Brightness {
  /** The number of shots in all, or NaN. */
  double shots();

  /** The p that a point's own data suggest. */
  double estimate(int point);

  /** One over the variance of that estimate, if the truth is p. */
  double information(int point, double p);

  /** The deviance of all points, with its derivative and expected curvature for each. */
  double score(double[] p, double[] slopes, double[] weights);

  /** How much the variance of a point's χ² exceeds the Gaussian 2. */
  double excessVariance(int point, double p);

  /** See {@link Scorer#expectedCounts}. */
  double[] expectedCounts(double[] p);

  Brightness draw(double[] p, RandomStream random);

  void addTo(Comparison comparison, String series, double time, int point, double fitted);
}
