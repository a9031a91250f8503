package org.fockfit.ion.scan;

import org.fockfit.text.Numbers;

/** Collects shots for which a readout gave ln[P(seen | bright) / P(seen | dark)]. */
public final class SoftReadoutCounts {
  /** No readout is trusted beyond odds of e¹² to 1. */
  static final double LIMIT = 12;

  /** Classes this far apart in the logarithm lose under 1% of the information. */
  static final double STEP = 0.25;

  private final PulseTally tally = new PulseTally();

  static double limited(double logRatio) {
    return Numbers.clamp(logRatio, -LIMIT, LIMIT);
  }

  static int grade(double logRatio) {
    return (int) Math.round(limited(logRatio) / STEP);
  }

  public void add(Pulse pulse, double logRatio) {
    tally.add(pulse, grade(logRatio), 1);
  }

  public SidebandScan scan(ScanSetup setup) {
    return tally.ofEvidence(grade -> grade * STEP, setup);
  }
}
