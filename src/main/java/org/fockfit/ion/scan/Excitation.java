package org.fockfit.ion.scan;

import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.model.Jacobian;
import org.fockfit.model.Populations;

/** What the pulses of a scan do to the spins, before any readout. For one thread. */
interface Excitation {
  /**
   * The chance of each point's outcomes, point by point, in an array that the next call reuses.
   * With one outcome, that is a flip. The derivatives by the state and the drive go into the
   * Jacobian.
   */
  double[] predict(Populations populations, Jacobian jacobian);

  /**
   * Computes the levels that carry weight, and returns how many there are. One more holds all that
   * lies above the most, if the state reaches so far.
   */
  static int levelsOf(Populations populations, double negligible, int most) {
    int levels = populations.computeUntil(negligible, most);
    if (levels < most) {
      return levels;
    }
    populations.values()[levels] = 1 - StatUtils.sum(populations.values(), 0, levels);
    for (double[] slope : populations.slopes()) {
      slope[levels] = -StatUtils.sum(slope, 0, levels);
    }
    return levels + 1;
  }
}
