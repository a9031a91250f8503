package org.fockfit.value;

/** What became of the events above a histogram's table. */
public enum Overflow {
  /** There were none. */
  NONE,
  /** The last bin holds them, as in the paper. */
  LAST,
  /** They were thrown away, so the fit is conditioned on the listed bins. */
  DISCARDED
}
