package org.fockfit.value;

/** How photoelectrons become a pixel's reading. */
public enum Camera {
  /** The pixels are photon numbers already. */
  COUNTS,
  /** offset + gain k, plus Gaussian noise. */
  QCMOS,
  /** offset + Gamma(k, gain), plus Gaussian noise. */
  EMCCD
}
