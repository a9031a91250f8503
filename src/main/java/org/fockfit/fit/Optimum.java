package org.fockfit.fit;

import org.fockfit.model.Parameters;
import org.fockfit.state.GaussianState;

/** A local minimum of an objective. */
public final class Optimum {
  private final Parameters parameters;
  private final double objective;
  private final int interior;
  private final boolean converged;

  Optimum(Parameters parameters, double objective, int interior, boolean converged) {
    this.parameters = parameters;
    this.objective = objective;
    this.interior = interior;
    this.converged = converged;
  }

  public Parameters parameters() {
    return parameters;
  }

  public GaussianState state() {
    return parameters.state();
  }

  public double objective() {
    return objective;
  }

  /** How many of the parameters are not on a bound. */
  public int interior() {
    return interior;
  }

  public boolean hasConverged() {
    return converged;
  }
}
