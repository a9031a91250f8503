package org.fockfit.ion.imaging;

import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.value.FrameOrder;

/** Which pulse length each frame of a stack followed. */
public final class Schedule {

  private final double[] times;
  private final FrameOrder order;
  private final int shots;

  private Schedule(double[] times, FrameOrder order, int shots) {
    this.times = times;
    this.order = order;
    this.shots = shots;
  }

  /** From a time in µs for each point or each frame. Shots is 0, or the frames for each point. */
  public static Schedule of(double[] times, FrameOrder order, int frames, long shots) {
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

  /** Refuses an order under which the ions flop far less than under the other. */
  void requireOrderOf(Readout readout) {
    Schedule other =
        new Schedule(
            times,
            order == FrameOrder.SHOTS_FIRST ? FrameOrder.TIMES_FIRST : FrameOrder.SHOTS_FIRST,
            shots);
    if (shots > 1 && other.structure(readout) > Math.max(3 * structure(readout), 3)) {
      throw new InputException(
          "The frames show a flop in the other order, and next to none in order="
              + Keywords.of(order)
              + ". Give order="
              + Keywords.of(other.order)
              + ".");
    }
  }

  /** The variance between the points' bright shares, over what chance would give. */
  private double structure(Readout readout) {
    double between = 0;
    double chance = 1e-9;
    for (int ion = 0; ion < readout.ions().size(); ion++) {
      double[] shares = new double[times.length];
      for (int frame = 0; frame < frames(); frame++) {
        shares[point(frame)] += readout.isBright(ion, frame) ? 1.0 / shots : 0;
      }
      double mean = StatUtils.mean(shares);
      between += StatUtils.variance(shares);
      chance += mean * (1 - mean) / shots;
    }
    return between / chance;
  }

  /** The frame's place among the times. */
  int point(int frame) {
    return order == FrameOrder.SHOTS_FIRST ? frame / shots : frame % times.length;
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
