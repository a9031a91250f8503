package org.fockfit.ion.scan;

import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;

/** Collects how many shots of each pulse were bright. Repeated pulses add up. */
public final class BrightDarkCounts {
  private final PulseTally tally = new PulseTally();

  public void add(Pulse pulse, double bright, double shots) {
    if (!(Numbers.isWhole(shots) && shots >= 0 && shots <= 1e12)) {
      throw new InputException(
          "The number of shots is " + Numbers.exact(shots) + ". Give a whole number.");
    }
    if (!(bright >= 0 && bright <= shots)) {
      throw new InputException(
          "The bright share is "
              + Numbers.rounded(bright / shots, 4)
              + ". Give a probability from 0 to 1, or no more bright counts than shots.");
    }
    tally.add(pulse, 0, shots - bright);
    tally.add(pulse, 1, bright);
  }

  public SidebandScan scan(ScanSetup setup, String... notes) {
    return tally.ofVerdicts(setup, notes);
  }
}
