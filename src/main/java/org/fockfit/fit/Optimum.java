package org.fockfit.fit;

import org.fockfit.model.Point;
import org.fockfit.model.State;

/** A local minimum of a problem. */
public final class Optimum {
  private final Point point;
  private final double objective;
  private final int onBounds;
  private final boolean converged;

  Optimum(Point point, double objective, int onBounds, boolean converged) {
    this.point = point;
    this.objective = objective;
    this.onBounds = onBounds;
    this.converged = converged;
  }

  public Point point() {
    return point;
  }

  public State state() {
    return point.state();
  }

  /** Never NaN. */
  public double objective() {
    return objective;
  }

  /** How many of the fitted numbers are on a bound. */
  public int onBounds() {
    return onBounds;
  }

  public boolean hasConverged() {
    return converged;
  }
}
