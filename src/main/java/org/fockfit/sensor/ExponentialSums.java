package org.fockfit.sensor;

import org.apache.commons.math3.util.MathArrays;

/** The sum of k exponential numbers of one mean and a Gaussian one, for each k. */
final class ExponentialSums {
  /** Exponents beyond this are kept in the band's scale, well before a double would overflow. */
  private static final double LARGE_EXPONENT = 300;

  private static final double LARGE = Math.exp(LARGE_EXPONENT);

  // Where z is below minus the first, each step upwards multiplies the rounding error by about
  // ρ |z|. Where that passes the second, a few steps would leave nothing else.
  private static final double FALLING = 2;
  private static final double UNSTABLE = 10;

  private ExponentialSums() {}

  /**
   * The densities at x, for at least two levels. They are repeated integrals of the error function,
   * so k f(k+1) = ρ z f(k) + ρ² f(k−1), with ρ = σ/mean and z = x/σ − ρ.
   */
  static Band densities(double x, double mean, double sigma, int levels) {
    double rho = sigma / mean;
    double z = x / sigma - rho;
    double[] f = new double[Math.max(levels, 2)];
    double logScale = z > 0 ? Math.min(LARGE_EXPONENT - x / mean, 0) : 0;
    double gaussian = GaussianTail.density(x / sigma);
    f[0] = logScale < 0 ? 0 : gaussian / sigma;
    f[1] =
        (z > 0
                ? Math.exp(rho * rho / 2 - x / mean - logScale) * GaussianTail.above(-z)
                : gaussian * GaussianTail.ratio(-z))
            / mean;
    if (z < -FALLING && -rho * z > UNSTABLE) {
      fromAbove(f, rho, z);
      return new Band(0, f, 0);
    }
    for (int k = 1; k + 1 < f.length; k++) {
      f[k + 1] = Math.max((rho * z * f[k] + rho * rho * f[k - 1]) / k, 0);
      if (f[k + 1] > LARGE) {
        MathArrays.scaleInPlace(1 / LARGE, f);
        logScale += LARGE_EXPONENT;
      }
    }
    return new Band(0, f, logScale);
  }

  /**
   * The densities from the third on, by their ratios. Those forget where they started, to e^−24.
   */
  private static void fromAbove(double[] f, double rho, double z) {
    double ratio = 0;
    for (int k = (int) Math.pow(Math.sqrt(f.length) - 12 / z, 2) + 4; k >= 2; k--) {
      ratio = rho * rho / (k * ratio - rho * z);
      if (k < f.length) {
        f[k] = ratio;
      }
    }
    for (int k = 2; k < f.length; k++) {
      f[k] *= f[k - 1];
    }
  }

  /**
   * The chances of a sum above x. One more exponential passes x with its mean times the new
   * density.
   */
  static double[] above(double x, double mean, double sigma, int levels) {
    Band densities = densities(x, mean, sigma, levels);
    double[] above = densities.values;
    double scale = mean * Math.exp(densities.logScale);
    above[0] = GaussianTail.above(x / sigma);
    for (int k = 1; k < above.length; k++) {
      above[k] = Math.min(above[k - 1] + scale * above[k], 1);
    }
    return above;
  }
}
