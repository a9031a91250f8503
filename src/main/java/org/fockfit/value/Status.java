package org.fockfit.value;

/** Whether a row's numbers may be believed. */
public enum Status {
  OK,
  /** The model does not describe the data. */
  POOR_FIT,
  /** The data do not bound a parameter. */
  UNDETERMINED,
  FAILED
}
