package org.fockfit.value;

/** The states among which a fit looks. */
public enum Model {
  /** r and nbar, as in the paper. */
  SQUEEZED_THERMAL,
  /** nbar. */
  THERMAL,
  /** r. */
  SQUEEZED_VACUUM,
  /** alpha. */
  COHERENT,
  /** nbar and alpha. */
  DISPLACED_THERMAL,
  /** r, nbar, alpha and angle. */
  GAUSSIAN,
  /** The values of the simplest Gaussian model that suits, with intervals that allow for all. */
  AUTO,
  /** Any Fock distribution: p0, p1 and so on. */
  FREE
}
