package org.fockfit.ion.scan;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How fast each level, or each bin of them, flops and fades on one sideband, kept until eta or the
 * power changes.
 */
final class LevelRates {
  /** The relative step of the central difference by eta², whose error is then about 1e-9. */
  private static final double STEP = 1e-5;

  /** At eta = 0 the step is as at this eta². */
  private static final double SMALL_SQUARE = 0.01;

  /** Over the scan's own frequency. */
  double[] rates = new double[0];

  /** Over gamma. */
  double[] decays = rates;

  // The derivatives of their logarithms by eta² and by the power, where those are fitted.
  double[] logRatesByEta = rates;
  double[] logDecaysByPower = rates;

  private final int sideband;
  private final Couplings couplings;
  final LevelBins bins;
  private final DriveSlots drive;
  private double lastEta = Double.NaN;
  private double lastPower = Double.NaN;

  LevelRates(int sideband, Couplings couplings, LevelBins bins, DriveSlots drive) {
    this.bins = bins;
    this.sideband = sideband;
    this.couplings = couplings;
    this.drive = drive;
  }

  private double[] ratesAt(double square, int length) {
    double[] byLevel = couplings.rates(sideband, square, bins.middle(length - 1) + 1);
    return byLevel.length == length
        ? byLevel
        : IntStream.range(0, length).mapToDouble(bin -> byLevel[bins.middle(bin)]).toArray();
  }

  /** Makes the tables true for the slots' values, and at least so long. */
  void update(int levels) {
    int length = Math.min(levels + levels / 4, bins.size());
    if (rates.length < levels || drive.eta.value() != lastEta) {
      lastEta = drive.eta.value();
      double square = couplings.relative ? lastEta * lastEta : Math.max(lastEta * lastEta, 1e-12);
      rates = ratesAt(square, length);
      if (drive.eta.varies()) {
        double step = STEP * (couplings.relative ? SMALL_SQUARE : square);
        double[] above = ratesAt(square + step, length);
        double[] below = ratesAt(square - step, length);
        logRatesByEta = new double[length];
        Arrays.setAll(
            logRatesByEta, n -> rates[n] == 0 ? 0 : (above[n] - below[n]) / (2 * step * rates[n]));
      }
    }
    if (logDecaysByPower.length < levels) {
      logDecaysByPower = new double[length];
      Arrays.setAll(logDecaysByPower, n -> Math.log(bins.middle(n) + 1));
      decays = new double[0];
    }
    if (decays.length < levels || drive.power.value() != lastPower) {
      lastPower = drive.power.value();
      decays = new double[levels];
      Arrays.setAll(decays, n -> Math.exp(lastPower * logDecaysByPower[n]));
    }
  }
}
