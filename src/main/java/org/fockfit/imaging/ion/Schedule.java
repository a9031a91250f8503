package org.fockfit.imaging.ion;

import org.fockfit.job.InputException;
import org.fockfit.job.Keywords;

/** Which pulse length each frame of a stack followed. */
public final class Schedule {
  /** The values of the option order. */
  public enum Order {
    /** All shots of a time are adjacent. */
    SHOTS_FIRST,
    /** The whole scan is repeated. */
    TIMES_FIRST
  }

  private final double[] times;
  private final Order order;
  private final int shots;

  private Schedule(double[] times, Order order, int shots) {
    this.times = times;
    this.order = order;
    this.shots = shots;
  }

  /** From a time in µs for each point or each frame. Shots is 0, or the frames for each point. */
  public static Schedule of(double[] times, Order order, int frames, long shots) {
    if (times.length == 0
        || frames % times.length != 0
        || (shots > 0 && times.length != frames && shots != frames / times.length)) {
      throw new InputException(
          "The stack has "
              + frames
              + " frames, but times has "
              + times.length
              + " values"
              + (shots > 0 ? " for " + shots + " shots each" : "")
              + ". Give a time for each frame, or for each point with the same number of frames.");
    }
    return new Schedule(times.clone(), order, frames / times.length);
  }

  /** The frame's place among the times. */
  int point(int frame) {
    return order == Order.SHOTS_FIRST ? frame / shots : frame % times.length;
  }

  double[] times() {
    return times.clone();
  }

  double microseconds(int frame) {
    return times[point(frame)];
  }

  int frames() {
    return times.length * shots;
  }

  /** A sentence on the shots for each point, since a wrong list may divide the frames by chance. */
  String note() {
    return shots == 1
        ? "Each frame has a time of its own."
        : "Each of "
            + times.length
            + " times has "
            + shots
            + " frames, "
            + Keywords.of(order)
            + ".";
  }
}
