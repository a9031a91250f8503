package org.fockfit.ion.flop;

import java.util.Arrays;
import org.fockfit.value.Drive;

/**
 * The pulses on one sideband, shortest first, and the chance that each flips the spin:
 *
 * <pre>flipped(t) = Σ P(n) ½ [1 − exp(−γ (n + 1)^power t) cos(2π rabi rate(n) t)]</pre>
 */
final class Sweep {
  /** Levels above this count as dephased. r = 2.26 needs about a thousand. */
  static final int MAX_LEVELS = 4096;

  /** The weight of the levels that are left out. */
  static final double NEGLIGIBLE = 1e-9;

  final int sideband;

  /** In µs. */
  final double[] times;

  /** The place of its first point among all the scan's. */
  final int offset;

  final double[] rates;
  final double[] decays;

  Sweep(int sideband, double[] times, int offset, Drive drive) {
    this(
        sideband,
        times,
        offset,
        drive.rates(sideband, MAX_LEVELS),
        drive.decays(sideband, MAX_LEVELS));
  }

  private Sweep(int sideband, double[] times, int offset, double[] rates, double[] decays) {
    this.sideband = sideband;
    this.times = times;
    this.offset = offset;
    this.rates = rates;
    this.decays = decays;
  }

  /** The same sideband at evenly spaced times, for drawing. */
  Sweep smooth(int points) {
    double[] even = new double[points];
    Arrays.setAll(even, i -> times[0] + (longest() - times[0]) * i / (points - 1));
    return new Sweep(sideband, even, 0, rates, decays);
  }

  double longest() {
    return times[times.length - 1];
  }

  /** The rate of the lowest level that this sideband moves. */
  double lowestRate() {
    return rates[Math.max(0, -sideband)];
  }

  /** The chance of a flip from one level, at a point. */
  double flipped(int n, int point, SettingValues settings) {
    double ms = settings.acting(times[point]);
    double fading = Math.exp(-settings.gamma * decays[n] * ms);
    return (1 - fading * Math.cos(2 * Math.PI * settings.rabi * rates[n] * ms)) / 2;
  }
}
