package org.fockfit.value;

/** The user stopped the work with Esc or Ctrl-C. */
public final class CancelledException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CancelledException() {
    super("Stopped.");
  }
}
