package org.fockfit.state;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.model.Detection;
import org.fockfit.model.Populations;
import org.fockfit.model.Slots;
import org.fockfit.model.State;

/** Any distribution over the lowest Fock levels. */
final class FreeState implements State {
  /** A tail of this weight changes no moment's digits that an interval could resolve. */
  private static final double NEGLIGIBLE = 1e-12;

  private static final int MOST_LEVELS = 100_000;

  private final double[] p;

  /** The weights are normalised here. */
  FreeState(double[] weights) {
    p = MathArrays.normalizeArray(weights, 1);
  }

  /** The P(n) of any state. The caller must not change them. */
  static double[] distribution(State state) {
    return state instanceof FreeState
        ? ((FreeState) state).p
        : state.populations().allBut(NEGLIGIBLE, MOST_LEVELS);
  }

  /** The mean of a function of n in any state. */
  static double mean(State state, IntToDoubleFunction function) {
    double[] p = distribution(state);
    double sum = 0;
    for (int n = 0; n < p.length; n++) {
      sum += p[n] * function.applyAsDouble(n);
    }
    return sum;
  }

  @Override
  public double meanN() {
    return mean(this, n -> n);
  }

  @Override
  public Populations populations(Detection detection, Slots slots) {
    FreePopulations populations = new FreePopulations(p.length, false);
    populations.moveTo(p);
    return detection.after(populations, 0, slots);
  }

  /** Level n has (−1)ⁿ Lₙ(2ρ²) exp(−ρ²) / π. */
  @Override
  public double wigner(double position, double momentum) {
    double x = 2 * (position * position + momentum * momentum);
    double before = 0;
    double laguerre = Math.exp(-x / 2) / Math.PI;
    double sum = 0;
    for (int n = 0; n < p.length; n++) {
      sum += (n % 2 == 0 ? p[n] : -p[n]) * laguerre;
      double next = ((2 * n + 1 - x) * laguerre - n * before) / (n + 1);
      before = laguerre;
      laguerre = next;
    }
    return sum;
  }

  /** That of the two distributions. */
  @Override
  public double fidelity(State other) {
    double[] q = other.populations().first(p.length);
    double overlap = 0;
    for (int n = 0; n < p.length; n++) {
      overlap += Math.sqrt(p[n] * Math.max(q[n], 0));
    }
    return overlap * overlap;
  }
}
