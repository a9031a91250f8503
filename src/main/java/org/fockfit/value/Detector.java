package org.fockfit.value;

import java.util.Optional;

/** What stands between light and its count: loss, dark counts and further modes. Immutable. */
public final class Detector {
  /** No loss and no dark counts. One mode is assumed, and fits are held against several. */
  public static final Detector IDEAL = new Detector(Given.fixed(1), Given.fixed(0), null);

  private final Given efficiency;
  private final Given dark;
  private final Given modes;

  private Detector(Given efficiency, Given dark, Given modes) {
    this.efficiency = efficiency;
    this.dark = dark;
    this.modes = modes;
  }

  /** The share of photons that is counted. */
  public Detector withEfficiency(Given value) {
    return new Detector(value, dark, modes);
  }

  /** The mean of the Poisson dark counts in one shot. */
  public Detector withDark(Given value) {
    return new Detector(efficiency, value, modes);
  }

  /** The number of identical modes that the detector sees. It need not be whole. */
  public Detector withModes(Given value) {
    return new Detector(efficiency, dark, value);
  }

  public Given efficiency() {
    return efficiency;
  }

  public Given dark() {
    return dark;
  }

  /** Empty while one mode is only assumed. */
  public Optional<Given> modes() {
    return Optional.ofNullable(modes);
  }
}
