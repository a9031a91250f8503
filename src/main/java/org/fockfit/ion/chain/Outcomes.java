package org.fockfit.ion.chain;

/** What is recorded of the ions' flips after a pulse. Immutable. */
public final class Outcomes {
  /** One number: the share of the ions that has flipped. */
  public static final Outcomes MEAN = new Outcomes(false, -1);

  /** The chance of each class of {@link Patterns}. */
  public static final Outcomes PATTERNS = new Outcomes(true, -1);

  private final boolean whole;
  private final int ion;

  private Outcomes(boolean whole, int ion) {
    this.whole = whole;
    this.ion = ion;
  }

  /** One number: the chance that this ion, from 0, has flipped. */
  public static Outcomes ofIon(int ion) {
    return new Outcomes(false, ion);
  }

  /** From the chance of each class. */
  public double[] of(Patterns patterns, double[] chances) {
    if (whole) {
      return chances;
    }
    double sum = 0;
    for (int c = 0; c < chances.length; c++) {
      sum +=
          chances[c]
              * (ion < 0 || patterns.areCounts()
                  ? (double) patterns.flips(c) / patterns.ions()
                  : c >> ion & 1);
    }
    return new double[] {sum};
  }
}
