package org.fockfit.value;

/** How the ion looks before the pulse. */
public enum Start {
  /** Decided for each sideband from its data. */
  AUTO,
  DARK,
  BRIGHT
}
