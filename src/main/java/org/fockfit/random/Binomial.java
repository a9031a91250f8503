package org.fockfit.random;

import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Exact binomial draws in constant time. Commons Math inverts the distribution function for each
 * draw, which would be nearly all of a bootstrap's work.
 */
final class Binomial {
  private static final double SMALL_MEAN = 10;

  private Binomial() {}

  static long draw(long n, double p, RandomStream random) {
    if (p > 0.5) {
      return n - draw(n, 1 - p, random);
    }
    if (n == 0 || !(p > 0)) {
      return 0;
    }
    return n * p < SMALL_MEAN ? byInversion(n, p, random) : byRejection(n, p, random);
  }

  private static long byInversion(long n, double p, RandomStream random) {
    double u = random.uniform();
    if (u < 1 - n * p) {
      return 0;
    }
    double odds = p / (1 - p);
    double mass = Math.exp(n * Math.log1p(-p));
    long k = 0;
    while (u > mass && k < n && mass > 1e-18) {
      u -= mass;
      mass *= odds * (double) (n - k) / (double) (k + 1);
      k++;
    }
    return k;
  }

  /** Hörmann's transformed rejection with a squeeze (BTRS, 1993); the constants are his. */
  private static long byRejection(long n, double p, RandomStream random) {
    double sigma = Math.sqrt(n * p * (1 - p));
    double b = 1.15 + 2.53 * sigma;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    double squeeze = 0.92 - 4.2 / b;
    while (true) {
      double u = random.uniform() - 0.5;
      double v = random.uniform();
      double margin = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / margin + b) * u + n * p + 0.5);
      if (margin >= 0.07 && v <= squeeze) {
        return (long) k;
      }
      if (k >= 0 && k <= (double) n) {
        double hat = v * (2.83 + 5.1 / b) * sigma / (a / (margin * margin) + b);
        if (Math.log(hat) <= logRatioToMode((double) n, p, k)) {
          return (long) k;
        }
      }
    }
  }

  /** ln of P(k) / P(mode), by Stirling's series arranged so that nothing large cancels. */
  private static double logRatioToMode(double n, double p, double k) {
    double mode = Math.floor((n + 1) * p);
    double odds = p / (1 - p);
    return (mode + 0.5) * Math.log((mode + 1) / (k + 1))
        + (n - mode + 0.5) * Math.log1p((k - mode) / (n - k + 1))
        + (k - mode) * Math.log(odds * (n - k + 1) / (k + 1))
        + stirlingError(mode)
        + stirlingError(n - mode)
        - stirlingError(k)
        - stirlingError(n - k);
  }

  /** ln k! less Stirling's approximation of ln Γ(k + 1). */
  private static double stirlingError(double k) {
    double z = k + 1;
    if (k < 10) {
      return CombinatoricsUtils.factorialLog((int) k)
          - (k + 0.5) * Math.log(z)
          + z
          - 0.5 * Math.log(2 * Math.PI);
    }
    double inverse = 1 / (z * z);
    return (1.0 / 12 - (1.0 / 360 - inverse / 1260) * inverse) / z;
  }
}
