package org.fockfit.value;

import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;

/**
 * What is known of a number of the apparatus: its value, a measurement of it, or nothing.
 *
 * <pre>{@code
 * Detector detector = Detector.IDEAL.withEfficiency(Given.measured(0.6, 0.012)).withModes(Given.FREE);
 * }</pre>
 */
public final class Given {
  /** Nothing is known, so the number is fitted. */
  public static final Given FREE = new Given(Double.NaN, Double.POSITIVE_INFINITY);

  private final double value;
  private final double error;

  private Given(double value, double error) {
    this.value = value;
    this.error = error;
  }

  /** A number that is known exactly. */
  public static Given fixed(double value) {
    return measured(value, 0);
  }

  /**
   * A number that was measured elsewhere. It is fitted under a Gaussian constraint.
   *
   * @param error one standard error
   * @throws IllegalArgumentException unless both are finite, and the error is not negative
   */
  public static Given measured(double value, double error) {
    if (!(Double.isFinite(value) && Double.isFinite(error) && error >= 0)) {
      throw new InputException(value + "+-" + error + " is not a number with its standard error.");
    }
    return new Given(value, error);
  }

  /** NaN if it is free. */
  public double value() {
    return value;
  }

  /** 0 if it is fixed, and infinite if it is free. */
  public double error() {
    return error;
  }

  /** Whether it is known exactly. */
  public boolean isFixed() {
    return error == 0;
  }

  /** Whether nothing is known. */
  public boolean isFree() {
    return Double.isInfinite(error);
  }

  /** As an option gives it: 0.6, 0.6+-0.012 or free. */
  @Override
  public String toString() {
    return isFree()
        ? "free"
        : Numbers.exact(value) + (isFixed() ? "" : "+-" + Numbers.exact(error));
  }
}
