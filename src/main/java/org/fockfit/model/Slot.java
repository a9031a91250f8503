package org.fockfit.model;

/** Where a parameter's present value is found while a fit runs. For one thread. */
public final class Slot {
  private final int index;
  private double value;

  Slot(double value, int index) {
    this.value = value;
    this.index = index;
  }

  public double value() {
    return value;
  }

  /** Whether derivatives by it are wanted. */
  public boolean varies() {
    return index >= 0;
  }

  /** Its place among the derivatives, if it varies. */
  public int index() {
    return index;
  }

  void set(double newValue) {
    value = newValue;
  }
}
