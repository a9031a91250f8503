package org.fockfit.value;

/** The unit of a table's pulse lengths. */
public enum PulseTimeUnit {
  /** As the heading says, and else µs. */
  AUTO,
  NS,
  US,
  MS,
  S
}
