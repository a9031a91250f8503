package org.fockfit.measurement.camera;

/** A calibration value with its standard error: 0 if given, infinite if it is only a guess. */
public final class Measured {
  public static final Measured UNKNOWN = new Measured(Double.NaN, Double.POSITIVE_INFINITY);

  private final double value;
  private final double error;

  public Measured(double value, double error) {
    this.value = value;
    this.error = error;
  }

  /** A value that the user gave, or NaN for none. */
  public static Measured given(double value) {
    return Double.isNaN(value) ? UNKNOWN : new Measured(value, 0);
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
  public Measured or(Measured other) {
    return isKnown() ? this : other;
  }

  /** The same value, for a fit to start from and then find for itself. */
  public Measured asGuess() {
    return new Measured(value, Double.POSITIVE_INFINITY);
  }

  public Measured times(double factor) {
    return new Measured(value * factor, error * factor);
  }
}
