package org.fockfit.random;

/** Shares shots among outcomes of fixed probabilities, as a chain of binomials. */
public final class Multinomial {
  /** For each outcome, its probability given that no earlier one occurred. */
  private final double[] conditional;

  /** The probabilities are normalised here. */
  public Multinomial(double[] probabilities) {
    conditional = new double[probabilities.length];
    double rest = 0;
    for (int i = probabilities.length - 1; i >= 0; i--) {
      double p = Math.max(probabilities[i], 0);
      rest += p;
      conditional[i] = rest > 0 ? p / rest : 1;
    }
  }

  public long[] draw(long shots, RandomStream random) {
    long[] counts = new long[conditional.length];
    long left = shots;
    for (int i = 0; left > 0; i++) {
      counts[i] = random.binomial(left, conditional[i]);
      left -= counts[i];
    }
    return counts;
  }

  /** The outcome of a single shot. */
  public int drawOne(RandomStream random) {
    int outcome = 0;
    while (random.uniform() > conditional[outcome]) {
      outcome++;
    }
    return outcome;
  }
}
