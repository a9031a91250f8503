package org.fockfit.ion.flop;

/** The settings of a scan that are fitted unless given. */
public enum Setting {
  /** The frequency of the 0↔1 flop, in kHz. */
  RABI("rabi", 1e-6, 1e9),
  /** The decay rate of the flop from n = 0, in 1/ms. */
  GAMMA("gamma", 0, 1e9),
  /** The chance that a dark ion is read as bright. */
  DARK_LEVEL("darklevel", 0, 0.5),
  /** The chance that a bright ion is read as bright. */
  BRIGHT_LEVEL("brightlevel", 0.5, 1),
  /** How much of each pulse's length does nothing, in µs. */
  DEAD_TIME("deadtime", -1e9, 1e9);

  private final String option;
  public final double least;
  public final double most;

  Setting(String option, double least, double most) {
    this.option = option;
    this.least = least;
    this.most = most;
  }

  /** The name of its option and of its column. */
  public String option() {
    return option;
  }
}
