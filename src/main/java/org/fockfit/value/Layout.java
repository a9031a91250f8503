package org.fockfit.value;

/** What a table of Fock data holds. */
public enum Layout {
  AUTO,
  /** A count for each Fock number. */
  HISTOGRAM,
  /** One photon number for each shot. */
  SHOTS,
  /** P(n) with errors. */
  POPULATIONS,
  /** The pulse heights of a detector that resolves photons, as a list or as a spectrum. */
  HEIGHTS
}
