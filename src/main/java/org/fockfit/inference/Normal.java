package org.fockfit.inference;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution, from Commons Math's error function. */
public final class Normal {
  private Normal() {}

  public static double below(double z) {
    return Erf.erfc(-z / Math.sqrt(2)) / 2;
  }

  public static double quantile(double p) {
    return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
  }

  /** Half the width, in standard errors, of a central interval of this level. */
  public static double halfWidth(double level) {
    return quantile((1 + level) / 2);
  }
}
