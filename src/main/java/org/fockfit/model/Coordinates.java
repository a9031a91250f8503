package org.fockfit.model;

/** Numbers a family's states so that their bounds are a plain box. For one thread. */
public interface Coordinates {
  double lower(int index);

  double upper(int index);

  /** What a coordinate must grow by to double a quadrature's variance, or else infinity. */
  default double magnitude(int index, double[] x) {
    return Double.POSITIVE_INFINITY;
  }

  /** Writes a state's coordinates into the start of x, or those of the family's nearest state. */
  void encode(State state, double[] x);

  State decode(double[] x);

  /** Moves to x, and returns the populations as they are counted there. */
  Populations moveTo(double[] x);

  /** The place of the coordinate that is a rising or falling function of a driver alone, or −1. */
  default int indexOf(Quantity driver) {
    return -1;
  }

  /**
   * The value of its driver's coordinate at which one of {@link StateFamily#trends} has a value.
   */
  default double coordinateAt(Quantity quantity, double value) {
    return value;
  }

  /**
   * What a quantity tends to beyond a wall of its driver's coordinate; NaN if nothing lies there.
   */
  default double beyond(Quantity quantity, Quantity driver, int side) {
    return Double.NaN;
  }

  /**
   * A penalty that settles a direction along which the state does not change. Adds its derivatives.
   */
  default double gauge(double[] x, Derivatives out) {
    return 0;
  }
}
