package org.fockfit.value;

import org.fockfit.text.InputException;

/** What stands between the state and the count: loss, dark counts and further modes. */
public final class Detector {
  public static final Detector IDEAL = new Detector(1, 0, 1);

  private final double efficiency;
  private final double dark;
  private final double modes;

  private Detector(double efficiency, double dark, double modes) {
    this.efficiency = efficiency;
    this.dark = dark;
    this.modes = modes;
  }

  /** A detector with Poisson dark counts of this mean, which sees so many identical modes. */
  public static Detector of(double efficiency, double dark, double modes) {
    return new Detector(
        InputException.within("efficiency", efficiency, 1e-6, 1),
        InputException.within("dark", dark, 0, 1e4),
        InputException.within("modes", modes, 1, 1e6));
  }

  public double efficiency() {
    return efficiency;
  }

  public double dark() {
    return dark;
  }

  public double modes() {
    return modes;
  }

  /** The mean n of a state that gives this mean count. */
  public double meanBefore(double meanCount) {
    return Math.max(meanCount - dark, 0.01 * meanCount) / (efficiency * modes);
  }
}
