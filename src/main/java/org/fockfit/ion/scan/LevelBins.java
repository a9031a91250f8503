package org.fockfit.ion.scan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.model.Populations;

/**
 * Neighbouring levels taken as one. A spectrum's pulse is short, so that high levels act alike, and
 * a hot ion then costs little more than a cold one.
 */
final class LevelBins {
  /** Every level by itself. */
  static final LevelBins NONE = new LevelBins(Integer.MAX_VALUE);

  /**
   * From n = 64 on, each bin spans 1.6% of the flop's frequency. That moves a line by under 1e-3.
   */
  static final LevelBins COARSE = new LevelBins(32);

  /**
   * The first level of each bin, and last the end of the one that holds all above the highest
   * level.
   */
  private final int[] starts;

  private LevelBins(int levelsPerStep) {
    IntStream.Builder firsts = IntStream.builder();
    for (int n = 0; n < LevelFlops.MAX_LEVELS; n += Math.max(n / levelsPerStep, 1)) {
      firsts.add(n);
    }
    starts = firsts.add(LevelFlops.MAX_LEVELS).add(LevelFlops.MAX_LEVELS + 1).build().toArray();
  }

  /** How many there are at most. */
  int size() {
    return starts.length - 1;
  }

  /** The level that stands for a bin. */
  int middle(int bin) {
    return (starts[bin] + starts[bin + 1] - 1) / 2;
  }

  /**
   * Sums so many populations and their slopes into bins, in their place. Returns the bins' number.
   */
  int gather(Populations populations, int levels) {
    int place = Arrays.binarySearch(starts, levels);
    int bins = place < 0 ? -place - 1 : place;
    if (bins < levels) {
      gather(populations.values(), bins, levels);
      Arrays.stream(populations.slopes()).forEach(slope -> gather(slope, bins, levels));
    }
    return bins;
  }

  private void gather(double[] byLevel, int bins, int levels) {
    for (int bin = 0; bin < bins; bin++) {
      byLevel[bin] =
          StatUtils.sum(byLevel, starts[bin], Math.min(starts[bin + 1], levels) - starts[bin]);
    }
  }
}
