package org.fockfit.value;

/** Whether a table's data run down its columns or along its rows. */
public enum Orientation {
  AUTO,
  COLUMNS,
  ROWS
}
