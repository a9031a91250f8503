package org.fockfit.value;

/** How the frames of a stack follow the points of a scan. */
public enum FrameOrder {
  /** All shots of a time are adjacent. */
  SHOTS_FIRST,
  /** The whole scan is repeated. */
  TIMES_FIRST
}
