package org.fockfit.ion.flop;

import org.apache.commons.math3.util.MathArrays;
import org.fockfit.model.Slot;

/** How fast each level flops and fades on one sideband, kept until eta or the power changes. */
final class LevelRates {
  /** The relative step of the central difference by eta, whose error is then about 1e-9. */
  private static final double ETA_STEP = 1e-5;

  /** Over the frequency of 0↔1. */
  double[] rates = new double[0];

  /** Over gamma. */
  double[] decays = rates;

  // Their derivatives by eta and by the power, where those are fitted.
  double[] ratesByEta = rates;
  double[] decaysByPower = rates;

  private final int sideband;

  /** Null in the Lamb-Dicke limit. */
  private final Slot eta;

  private final Slot power;
  private double lastEta = Double.NaN;
  private double lastPower = Double.NaN;

  LevelRates(int sideband, Slot eta, Slot power) {
    this.sideband = sideband;
    this.eta = eta;
    this.power = power;
  }

  /** Makes the tables true for the slots' values, and at least so long. */
  void update(int levels) {
    int length = levels + levels / 4;
    if (rates.length < levels || (eta != null && eta.value() != lastEta)) {
      lastEta = eta == null ? Double.NaN : eta.value();
      rates = Sidebands.rates(sideband, lastEta, length);
      if (eta != null && eta.varies()) {
        double step = ETA_STEP * lastEta;
        ratesByEta =
            MathArrays.scale(
                0.5 / step,
                MathArrays.ebeSubtract(
                    Sidebands.rates(sideband, lastEta + step, length),
                    Sidebands.rates(sideband, lastEta - step, length)));
      }
    }
    if (decays.length < levels || power.value() != lastPower) {
      lastPower = power.value();
      decays = new double[length];
      decaysByPower = new double[power.varies() ? length : 0];
      for (int n = Sidebands.lowestLevel(sideband); n < length; n++) {
        decays[n] = Math.pow(n + 1, lastPower);
        if (power.varies()) {
          decaysByPower[n] = decays[n] * Math.log(n + 1);
        }
      }
    }
  }
}
