package org.fockfit.model;

import java.util.Arrays;
import org.fockfit.text.InputException;

/** Light is split evenly over some on/off detectors, and those that fire are counted. */
public final class Clicks extends Counter {
  /** More detectors than the levels that a channel sees would never fill. */
  private static final int MOST = 4096;

  private final int detectors;

  Clicks(int detectors) {
    this.detectors = (int) InputException.within("clicks", detectors, 1, MOST);
  }

  @Override
  public int highest() {
    return detectors;
  }

  @Override
  public String option() {
    return "clicks=" + detectors;
  }

  @Override
  public int outcomes(int levels, double value) {
    return Math.min(levels, detectors + 1);
  }

  /** Horner's rule in the step by which one more photon finds a fired detector or a fresh one. */
  @Override
  public void apply(double value, double[] series, int levels, double[] mapped) {
    Arrays.fill(mapped, 0, outcomes(levels, value), 0);
    double share = 1.0 / detectors;
    for (int n = levels - 1; n >= 0; n--) {
      for (int k = Math.min(levels - 1 - n, detectors); k > 0; k--) {
        mapped[k] = share * (k * mapped[k] + (detectors - k + 1) * mapped[k - 1]);
      }
      mapped[0] = series[n];
    }
  }

  /** Exact for a laser, as long as one detector in twenty stays dark. */
  @Override
  public double meanBefore(double mean) {
    return -detectors * Math.log(Math.max(1 - mean / detectors, 0.05));
  }
}
