package org.fockfit.sensor;

import java.util.Locale;

/** A number by which a real detector departs from even peaks with Gaussian noise. */
public enum Flaw {
  /** The peak of k photons lies this times k (k − 1) gains beyond its even place. */
  CURVATURE(-0.2, 1, 0),
  /** Each photon adds this to a peak's variance, in units of the squared gain. */
  WIDENING(0, 0.5, 0.002),
  /** So does this times k², as where the gain varies from pulse to pulse. */
  GAIN_VARIANCE(0, 0.05, 1e-4),
  /** The chance that a photon's pulse has an afterpulse. */
  AFTERPULSES(0, 0.5, 0.03),
  /** The mean of an afterpulse's exponential height, in gains. */
  AFTERPULSE_SIZE(0.1, 2, 0.5),
  /** The share of the readings that have more noise. */
  NOISY_SHARE(0, 0.3, 0.01),
  /** How many times the usual noise they have. */
  NOISY_FACTOR(1.5, 12, 3),
  /** The chance of a charge that arises inside an EMCCD's register, and so has part of the gain. */
  REGISTER_CHARGE(0, 0.9, 0.05);

  public final double least;
  public final double most;

  /** Where a search starts it. */
  public final double typical;

  Flaw(double least, double most, double typical) {
    this.least = least;
    this.most = most;
    this.typical = typical;
  }

  /** The name of its column. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
