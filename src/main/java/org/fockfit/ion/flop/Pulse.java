package org.fockfit.ion.flop;

import java.util.Comparator;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;

/** A point of a scan: a sideband and a pulse length. They sort by sideband, then by length. */
public final class Pulse {
  static final Comparator<Pulse> ORDER =
      Comparator.comparingInt((Pulse pulse) -> -pulse.sideband)
          .thenComparingDouble(pulse -> pulse.microseconds);

  final int sideband;
  final double microseconds;

  public Pulse(int sideband, double microseconds) {
    if (!(microseconds >= 0 && microseconds < 1e12)) {
      throw new InputException(
          "The pulse length " + Numbers.exact(microseconds) + " µs is not from 0 to 1e12.");
    }
    this.sideband = sideband;
    // Adding 0 turns −0 into 0, so that they are one point.
    this.microseconds = microseconds + 0.0;
  }
}
