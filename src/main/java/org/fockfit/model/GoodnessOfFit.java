package org.fockfit.model;

import org.apache.commons.math3.special.Gamma;

/** How well a fit describes its data. */
public final class GoodnessOfFit {
  /** A p-value below this is a poor fit. */
  public static final double POOR = 0.001;

  private final double deviance;
  private final int dof;
  private final double statistic;
  private final double statisticDof;
  private boolean reliable;
  private double pValue;
  private boolean ofDataAlone;
  private boolean conflicting;

  /**
   * A deviance with its degrees of freedom, and a statistic that follows χ² more closely with its
   * own. If even that is not reliable, simulation must replace its p-value.
   */
  public GoodnessOfFit(
      double deviance, int dof, double statistic, double statisticDof, boolean reliable) {

    this.deviance = Math.max(deviance, 0);
    this.dof = dof;
    this.statistic = statistic;
    this.statisticDof = statisticDof;
    this.reliable = reliable;
    pValue = chiSquaredTail(statistic, statisticDof);
  }

  /** The chance that χ² exceeds a value, or NaN without a degree of freedom. */
  public static double chiSquaredTail(double value, double dof) {
    if (!(dof > 0) || Double.isNaN(value)) {
      return Double.NaN;
    }
    return value > 1e9 ? 0 : Gamma.regularizedGammaQ(dof / 2, Math.max(value, 0) / 2);
  }

  /** A reliable test of a summary of the data, to which constraints add nothing. */
  public static GoodnessOfFit ofSummary(double deviance, int dof) {
    GoodnessOfFit goodness = new GoodnessOfFit(deviance, dof, deviance, dof, true);
    goodness.ofDataAlone = true;
    return goodness;
  }

  /**
   * With the χ² of so many constraints, whose degrees of freedom are counted already. Many data can
   * hide it in the sum, so it is also judged by itself.
   */
  public GoodnessOfFit plus(double chiSquared, int constraints) {
    double added = ofDataAlone ? 0 : chiSquared;
    GoodnessOfFit sum =
        new GoodnessOfFit(deviance + added, dof, statistic + added, statisticDof, reliable);
    double own = chiSquaredTail(chiSquared, constraints);
    if (own < POOR) {
      sum.conflicting = true;
      sum.reliable = true;
      sum.pValue = sum.pValue < own ? sum.pValue : own;
    }
    return sum;
  }

  public GoodnessOfFit withSimulated(double p) {
    GoodnessOfFit simulated = new GoodnessOfFit(deviance, dof, statistic, statisticDof, true);
    simulated.pValue = p;
    return simulated;
  }

  public boolean isPoor() {
    return pValue < POOR;
  }

  /** Whether the data contradict what was known of the parameters from elsewhere. */
  public boolean isConflicting() {
    return conflicting;
  }

  public double deviance() {
    return deviance;
  }

  public int dof() {
    return Math.max(dof, 0);
  }

  /** NaN where the data leave nothing to test. */
  public double pValue() {
    return pValue;
  }

  /** The chance of data that scatter as little as these, or NaN. */
  public double lowerTail() {
    return 1 - chiSquaredTail(statistic, statisticDof);
  }

  /** The variance of the data about the fit, over what their errors imply. */
  public double varianceRatio() {
    return statistic / statisticDof;
  }

  public boolean isReliable() {
    return reliable;
  }
}
