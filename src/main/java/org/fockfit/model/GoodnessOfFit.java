package org.fockfit.model;

import org.apache.commons.math3.special.Gamma;

/** How well a fit describes its data. */
public final class GoodnessOfFit {
  private final double deviance;
  private final int dof;
  private final double pValue;
  private final boolean reliable;

  /** A p-value that is not reliable is an approximation for simulation to replace. */
  public GoodnessOfFit(double deviance, int dof, double pValue, boolean reliable) {
    this.deviance = Math.max(deviance, 0);
    this.dof = dof;
    this.pValue = pValue;
    this.reliable = reliable;
  }

  /** The chance that χ² exceeds a value, or NaN without a degree of freedom. */
  public static double chiSquaredTail(double value, double dof) {
    if (!(dof > 0) || Double.isNaN(value)) {
      return Double.NaN;
    }
    return value > 1e9 ? 0 : Gamma.regularizedGammaQ(dof / 2, Math.max(value, 0) / 2);
  }

  public double deviance() {
    return deviance;
  }

  public int dof() {
    return dof;
  }

  /** NaN where the data leave nothing to test. */
  public double pValue() {
    return pValue;
  }

  public boolean isReliable() {
    return reliable;
  }
}
