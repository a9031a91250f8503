package org.fockfit.value;

/** How intervals are found. */
public enum IntervalMethod {
  /** Profile for maximum likelihood, and BC otherwise. */
  AUTO,
  /** The profile likelihood, with a threshold that is calibrated for few events. */
  PROFILE,
  /** The profile likelihood with the plain χ² threshold. */
  ASYMPTOTIC,
  /** The paper's bias-corrected parametric bootstrap. */
  BC,
  /** The paper's percentile bootstrap. */
  PERCENTILE,
  NONE;

  public boolean isProfile() {
    return this == PROFILE || this == ASYMPTOTIC;
  }

  public boolean isBootstrap() {
    return this == BC || this == PERCENTILE;
  }
}
