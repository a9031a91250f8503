package org.fockfit.model;

import java.util.Arrays;

/**
 * P(n) with its derivatives, computed as far as is asked. This is the innermost loop of every fit,
 * so one instance is reused and its arrays are handed out as they are. For one thread.
 */
public abstract class Populations {
  /** Most states end within so many levels, so more room is only made when it is needed. */
  private static final int USUAL_LEVELS = 256;

  /** Computes levels 0 to levels − 1. */
  public abstract void compute(int levels);

  /** Computes until the weight left out is below a tolerance, and returns how many that took. */
  protected abstract int computeWithin(double tolerance, int mostLevels);

  /** P(n) as last computed. There is room for one more entry, and callers may overwrite them. */
  public abstract double[] values();

  /**
   * The derivatives of {@link #values}, on the same terms: by each coordinate of the state, and
   * then by each fitted parameter of the detection.
   */
  public abstract double[][] slopes();

  /** Computes until the weight left out is below a tolerance, and returns how many that took. */
  public final int computeUntil(double tolerance, int mostLevels) {
    int room = Math.min(Math.max(USUAL_LEVELS, values().length - 2), mostLevels);
    int levels = computeWithin(tolerance, room);
    while (levels == room && room < mostLevels) {
      room = Math.min(4 * room, mostLevels);
      levels = computeWithin(tolerance, room);
    }
    return levels;
  }

  /** A copy of P(0) to P(levels − 1). */
  public final double[] first(int levels) {
    compute(levels);
    return Arrays.copyOf(values(), levels);
  }

  /** A copy of as many P(n) as hold all the weight but a tolerance, up to a number. */
  public final double[] allBut(double tolerance, int mostLevels) {
    int levels = computeUntil(tolerance, mostLevels);
    return Arrays.copyOf(values(), levels);
  }
}
