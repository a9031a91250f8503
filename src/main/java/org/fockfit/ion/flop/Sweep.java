package org.fockfit.ion.flop;

import java.util.Arrays;

/** The pulses on one sideband, shortest first. */
final class Sweep {
  final int sideband;

  /** In µs. */
  final double[] times;

  /** The place of its first point among all the scan's. */
  final int offset;

  /** The eta of the search for the frequency, or NaN in the Lamb-Dicke limit. */
  final double nominalEta;

  Sweep(int sideband, double[] times, int offset, double nominalEta) {
    this.sideband = sideband;
    this.times = times;
    this.offset = offset;
    this.nominalEta = nominalEta;
  }

  /** The same sideband at evenly spaced times, for drawing. */
  Sweep smooth(int points) {
    double[] even = new double[points];
    Arrays.setAll(even, i -> times[0] + (longest() - times[0]) * i / (points - 1));
    return new Sweep(sideband, even, 0, nominalEta);
  }

  double longest() {
    return times[times.length - 1];
  }

  /** The rate of the lowest level that this sideband moves. */
  double lowestRate() {
    int level = Sidebands.lowestLevel(sideband);
    return Sidebands.rates(sideband, nominalEta, level + 1)[level];
  }
}
