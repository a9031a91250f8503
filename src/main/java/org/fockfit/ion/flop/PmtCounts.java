package org.fockfit.ion.flop;

import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Drive;

/**
 * Collects the photomultiplier's count in each shot. Dark and bright are learnt as two Poisson
 * distributions, and no threshold is drawn between them.
 */
public final class PmtCounts {
  private final PulseTally tally = new PulseTally();

  /** Adds so many shots that gave this count. */
  public void add(Pulse pulse, double count, double shots) {
    if (!(Numbers.isWhole(count)
        && count >= 0
        && count < 1e9
        && Numbers.isWhole(shots)
        && shots >= 0)) {
      throw new InputException(
          "PMT counts and their shots must be whole numbers from 0, not "
              + Numbers.exact(count)
              + " and "
              + Numbers.exact(shots)
              + ".");
    }
    tally.add(pulse, (int) count, shots);
  }

  public SidebandScan scan(Drive drive) {
    SortedMap<Integer, Double> pooled = tally.pooled();
    if (pooled.isEmpty() || pooled.lastKey() <= 1) {
      return tally.ofVerdicts(drive);
    }
    // Expectation and maximisation, from a split at the mean.
    double[] all = moments(pooled, count -> 1);
    IntToDoubleFunction bright = count -> count > all[1] / all[0] ? 1 : 0;
    double low = 0;
    double high = 0;
    for (int round = 0; round < 300; round++) {
      double[] lit = moments(pooled, bright);
      double share = Numbers.clamp(lit[0] / all[0], 1e-9, 1 - 1e-9);
      high = Math.max(lit[1] / (share * all[0]), 1e-6);
      low = Math.max((all[1] - lit[1]) / ((1 - share) * all[0]), 1e-6);
      IntToDoubleFunction ratio = logRatio(low, high);
      bright = count -> 1 / (1 + (1 - share) / share * Math.exp(-ratio.applyAsDouble(count)));
    }
    return tally
        .ofEvidence(logRatio(low, high), drive)
        .noting(
            "Dark and bright shots average "
                + Numbers.rounded(low, 3)
                + " and "
                + Numbers.rounded(high, 3)
                + " counts.");
  }

  private static IntToDoubleFunction logRatio(double dark, double bright) {
    return count -> count * Math.log(bright / dark) - (bright - dark);
  }

  /** The weighted number of shots, and their weighted sum of counts. */
  private static double[] moments(SortedMap<Integer, Double> pooled, IntToDoubleFunction weight) {
    double[] sums = new double[2];
    pooled.forEach(
        (count, shots) -> {
          sums[0] += shots * weight.applyAsDouble(count);
          sums[1] += shots * weight.applyAsDouble(count) * count;
        });
    return sums;
  }
}
