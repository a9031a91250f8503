package org.fockfit.ion.flop;

import java.util.Comparator;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;

/** A point of a scan: a sideband and a pulse length. They sort by sideband, then by length. */
public final class Pulse {
  static final Comparator<Pulse> ORDER =
      Comparator.comparingInt((Pulse pulse) -> -pulse.sideband)
          .thenComparingDouble(pulse -> pulse.microseconds);

  /** The search for the frequency grows as the square of a scan's points. */
  private static final int MOST_POINTS = 10_000;

  final int sideband;
  final double microseconds;

  /** Refuses a scan of so many points, if they are too many. */
  public static void requireFew(long points) {
    if (points > MOST_POINTS) {
      throw new InputException(
          "The scan has more than "
              + MOST_POINTS
              + " points, which is the limit. Round the pulse lengths, so that their shots are"
              + " pooled.");
    }
  }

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
