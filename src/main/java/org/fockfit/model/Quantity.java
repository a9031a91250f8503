package org.fockfit.model;

import java.util.function.ToDoubleFunction;

/**
 * A named function of the state, which a fit reports with an interval. Equal if their names are.
 */
public final class Quantity {
  /** For one mode, before any loss. */
  public static final Quantity MEAN_N =
      new Quantity("mean_n", 0, Double.POSITIVE_INFINITY, State::meanN);

  private final String name;
  private final double least;
  private final double most;
  private final ToDoubleFunction<State> function;

  public Quantity(String name, double least, double most, ToDoubleFunction<State> function) {
    this.name = name;
    this.least = least;
    this.most = most;
    this.function = function;
  }

  /** The name of its column. */
  public String name() {
    return name;
  }

  /** Its bound on one side: −1 or +1. */
  public double bound(int side) {
    return side < 0 ? least : most;
  }

  /** NaN for a state that has no such quantity. */
  public double of(State state) {
    return function.applyAsDouble(state);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Quantity && ((Quantity) other).name.equals(name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
