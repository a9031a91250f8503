package org.fockfit.inference;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.fockfit.text.Numbers;
import org.fockfit.value.IntervalMethod;

/**
 * How far the deviance may rise inside an interval.
 *
 * <p>The χ² value fails where a parameter rests on a few events, such as the odd counts that give
 * nbar: if none is seen, χ² allows 1.35 expected events at 90%, which is too few a quarter of the
 * time. So the threshold depends on μ, the number of events that would tell the tested state from
 * the best one. At μ₀ = −ln(1 − level) it is 2 μ₀, the exact limit for no events. Above that its
 * excess over χ² falls as 1/μ, like a Bartlett correction. Well below, only seeing events can
 * reject a state, and half the excess is enough.
 */
public final class Threshold {

  /**
   * Data from a face stay below the first gain 99 times in 100. From the second on, χ² holds again.
   */
  private static final double NEAR_GAIN = 12;

  private static final double FAR_GAIN = 50;

  private final double chiSquared;

  /** μ₀, or 0 for the plain threshold. */
  private final double noEvents;

  /** The threshold is at least this, where a family's parameters blur. */
  private final double floor;

  private final double level;

  private Threshold(double level, double noEvents, double floor) {
    double z = Normal.halfWidth(level);
    chiSquared = z * z;
    this.level = level;
    this.noEvents = noEvents;
    this.floor = floor;
  }

  /**
   * The degrees of freedom, beside an interval's own, that a fit has spent on noise if it gains
   * only so much deviance over a singular face, on which so many parameters vanish.
   */
  static double spentNearSingularity(double gain, int vanishing) {
    return (vanishing - 1) * Numbers.clamp((FAR_GAIN - gain) / (FAR_GAIN - NEAR_GAIN), 0, 1);
  }

  /** At least that of χ² with so many degrees of freedom. The plain threshold stays as it is. */
  Threshold forFreedom(double dof) {
    if (noEvents == 0 || dof <= 1) {
      return this;
    }
    return new Threshold(
        level,
        noEvents,
        Math.max(floor, new ChiSquaredDistribution(null, dof).inverseCumulativeProbability(level)));
  }

  static Threshold plain(double level) {
    return new Threshold(level, 0, 0);
  }

  /** The calibrated threshold, unless the method asks for the plain one. */
  public static Threshold of(IntervalMethod method, double level) {
    return method == IntervalMethod.ASYMPTOTIC
        ? plain(level)
        : new Threshold(level, -Math.log1p(-level), 0);
  }

  /** The least that the threshold can be. */
  public double least() {
    return Math.max(chiSquared, floor);
  }

  /** No less than the threshold ever is. */
  double most() {
    return noEvents == 0
        ? chiSquared
        : Math.max(chiSquared + 1.1 * (2 * noEvents - chiSquared), floor);
  }

  /** The threshold for a tested state, from the counts that it and the best state expect. */
  public double between(double[] tested, double[] best) {
    if (noEvents == 0) {
      return chiSquared;
    }
    // For a sum of Poisson counts with weights u, κ₂²/κ₄ is the number of those that matter.
    double second = 0;
    double fourth = 0;
    for (int i = 0; i < tested.length; i++) {
      if (tested[i] > 0) {
        double u = (best[i] - tested[i]) / (best[i] + tested[i]);
        second += tested[i] * u * u;
        fourth += tested[i] * u * u * u * u;
      }
    }
    return Math.max(fourth > 0 ? forEvents(second * second / fourth) : chiSquared, floor);
  }

  /** The threshold where so many events are expected. */
  double forEvents(double events) {
    double excess = 2 * noEvents - chiSquared;
    // Steeper than the deviance of no events, 2 μ, so that the two cross only at μ₀.
    double rising = Math.max(chiSquared + excess / 2, 2.5 * events);
    return Math.min(rising, chiSquared + excess * Math.min(noEvents / events, 1.1));
  }
}
