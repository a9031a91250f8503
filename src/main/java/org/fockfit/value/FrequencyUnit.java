package org.fockfit.value;

/** The unit of a spectrum's frequencies. */
public enum FrequencyUnit {
  /** As the heading says. */
  AUTO,
  HZ,
  KHZ,
  MHZ
}
