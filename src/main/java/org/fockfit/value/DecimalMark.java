package org.fockfit.value;

/** What separates a number's fraction. The other mark then groups thousands. */
public enum DecimalMark {
  /** Told from the file's own numbers. */
  AUTO,
  POINT,
  COMMA
}
