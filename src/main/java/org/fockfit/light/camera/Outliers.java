package org.fockfit.light.camera;

/**
 * Finds readings far above all else, as cosmic rays and sparks give. Every Gaussian state has a
 * tail that falls at least exponentially, on either kind of camera, so its slope says where it
 * ends.
 */
public final class Outliers {
  /** The slope is taken between this share of the readings and four times as many. */
  private static final double TOP = 0.005;

  /** That is at least so many readings, of at least ten times as many as the slope needs. */
  private static final double LEAST_TOP = 5;

  private static final double SPAN = 4;
  private static final double LEAST_READINGS = 10 * SPAN * LEAST_TOP;

  /**
   * A reading so many decay lengths beyond the expected end comes by chance in one stack of 200.
   */
  private static final double BEYOND_CHANCE = 7;

  private Outliers() {}

  /**
   * The value from which readings are outliers, which is infinite if there are none. Once there are
   * some, it is where the light leaves less than one reading.
   *
   * @param photon the signal of one photon, which is the least decay length
   */
  public static double cut(ReadingTally readings, double photon) {
    if (readings.total() < LEAST_READINGS
        || readings.quantile(1) < end(readings, photon, BEYOND_CHANCE)) {
      return Double.POSITIVE_INFINITY;
    }
    return end(readings.below(end(readings, photon, 1)), photon, 1);
  }

  private static double end(ReadingTally readings, double photon, double margin) {
    double top = Math.max(TOP * readings.total(), LEAST_TOP);
    double high = readings.quantile(1 - top / readings.total());
    double decay = (high - readings.quantile(1 - SPAN * top / readings.total())) / Math.log(SPAN);
    return high + Math.max(decay, photon) * (Math.log(top) + margin);
  }

  /** On so many that were left out. The things are such as "frame(s)". */
  public static String sentence(long count, String things) {
    return count
        + " "
        + things
        + " far above all others were left out as outliers, such as cosmic rays"
        + " give. If the light has such bursts, they are missing from the result.";
  }
}
