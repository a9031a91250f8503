package org.fockfit.sensor;

import org.fockfit.value.Given;

/** A calibration value with its standard error: 0 if given, infinite if it is only a guess. */
public final class ValueWithError {
  public static final ValueWithError UNKNOWN =
      new ValueWithError(Double.NaN, Double.POSITIVE_INFINITY);

  private final double value;
  private final double error;

  public ValueWithError(double value, double error) {
    this.value = value;
    this.error = error;
  }

  /** A value that the user gave, or NaN for none. */
  public static ValueWithError given(double value) {
    return Double.isNaN(value) ? UNKNOWN : new ValueWithError(value, 0);
  }

  /** What an option says. One that is free is unknown. */
  public static ValueWithError of(Given given) {
    return given.isFree() ? UNKNOWN : new ValueWithError(given.value(), given.error());
  }

  public double value() {
    return value;
  }

  public double error() {
    return error;
  }

  public boolean isKnown() {
    return !Double.isNaN(value);
  }

  /** This if it is known, and otherwise the other. */
  public ValueWithError or(ValueWithError other) {
    return isKnown() ? this : other;
  }

  /** The same value, for a fit to start from and then find for itself. */
  public ValueWithError asGuess() {
    return new ValueWithError(value, Double.POSITIVE_INFINITY);
  }

  public ValueWithError times(double factor) {
    return new ValueWithError(value * factor, error * factor);
  }
}
