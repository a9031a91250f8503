package org.fockfit.ion.chain;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.value.Chain;

/**
 * Schrödinger's equation for ions that start unflipped with n quanta, under H = ½ Ω Σ bᵢ (σᵢ⁺ a† +
 * σᵢ⁻ a) + δ Σ σᵢ⁺ σᵢ⁻ on the blue sideband. Each flip changes n by one, so the flips alone name
 * the state. Immutable.
 */
public final class ChainEvolution {
  /** Taylor's series is summed until its terms fall below this. */
  private static final double LAST_TERM = 1e-11;

  /** Keeps a pulse that does nothing from dividing by 0. */
  private static final double LEAST_NORM = 1e-9;

  private final Patterns patterns;
  private final int size;

  // Each pair of states that one flip joins, with its element of H over Ω.
  private final int[] from;
  private final int[] to;
  private final double[] element;

  private final double radius;
  private final int mostFlips;

  /** The rates are those of one ion alone, by level, up to n plus the number of ions. */
  public ChainEvolution(Chain chain, int sideband, double[] rates, int n) {
    patterns = new Patterns(chain);
    size = patterns.size();
    int ions = chain.count();
    mostFlips = sideband < 0 ? Math.min(n, ions) : ions;
    int[] starts = new int[size * ions];
    int[] ends = new int[size * ions];
    double[] elements = new double[size * ions];
    double[] rowSums = new double[size];
    int links = 0;
    for (int state = 0; state < size; state++) {
      int k = patterns.flips(state);
      for (int ion = 0; k < mostFlips && ion < (patterns.areCounts() ? 1 : ions); ion++) {
        if (patterns.areCounts() || (state >> ion & 1) == 0) {
          starts[links] = state;
          ends[links] = state + (1 << ion);
          elements[links] =
              Math.abs(rates[n + sideband * k])
                  / 2
                  * (patterns.areCounts() ? Math.sqrt((k + 1.0) * (ions - k)) : chain.share(ion));
          rowSums[state] += elements[links];
          rowSums[ends[links]] += elements[links];
          links++;
        }
      }
    }
    from = Arrays.copyOf(starts, links);
    to = Arrays.copyOf(ends, links);
    element = Arrays.copyOf(elements, links);
    radius = StatUtils.max(rowSums);
  }

  /** No chance oscillates faster than this in Ω t. */
  double bandwidth() {
    return 2 * radius;
  }

  /** Nor faster than this in δ t. */
  int mostFlips() {
    return mostFlips;
  }

  /** The real parts of the amplitudes before the pulse, and then their imaginary parts. */
  double[] start() {
    double[] amplitudes = new double[2 * size];
    amplitudes[0] = 1;
    return amplitudes;
  }

  /**
   * The chance of each class after each of some pulses, given by Ω t and δ t. It is a sum over
   * Chebyshev's polynomials of H, whose vectors stay real. The inner loops run over the pulses,
   * which lets the compiler take several at once, and all cost as much as the strongest.
   */
  public double[][] after(double[] areas, double[] phases) {
    int pulses = areas.length;
    double norm = LEAST_NORM;
    for (int i = 0; i < pulses; i++) {
      norm = Math.max(norm, radius * Math.abs(areas[i]) + Math.abs(phases[i]) * mostFlips / 2);
    }
    double[] drives = MathArrays.scale(2 / norm, areas);
    double[] detunings = MathArrays.scale(2 / norm, phases);
    double[] bessels = bessels(norm);
    int reached = patterns.areCounts() ? mostFlips + 1 : size;
    double[][][] amplitudes = new double[2][reached][pulses];
    double[][] before = new double[reached][pulses];
    double[][] last = new double[reached][pulses];
    Arrays.fill(last[0], 1);
    for (int k = 0; k < bessels.length; k++) {
      // The weight is (−i)^k J_k, twice over but for the first.
      double weight = (k == 0 ? 1 : 2) * (k % 4 < 2 ? 1 : -1) * bessels[k];
      for (int c = 0; c < reached; c++) {
        add(amplitudes[k % 2][c], weight, last[c]);
        recur(before[c], patterns.flips(c) - mostFlips / 2.0, detunings, last[c]);
      }
      for (int link = 0; link < from.length; link++) {
        add(before[from[link]], element[link], drives, last[to[link]]);
        add(before[to[link]], element[link], drives, last[from[link]]);
      }
      for (int c = 0; k == 0 && c < reached; c++) {
        MathArrays.scaleInPlace(0.5, before[c]);
      }
      double[][] next = before;
      before = last;
      last = next;
    }
    double[][] chances = new double[pulses][size];
    for (double[][] part : amplitudes) {
      for (int c = 0; c < reached; c++) {
        for (int i = 0; i < pulses; i++) {
          chances[i][c] += part[c][i] * part[c][i];
        }
      }
    }
    return chances;
  }

  /** The diagonal's part in Chebyshev's recurrence, less the vector before the last. */
  private static void recur(double[] before, double factor, double[] scales, double[] last) {
    for (int i = 0; i < before.length; i++) {
      before[i] = factor * scales[i] * last[i] - before[i];
    }
  }

  private static void add(double[] sums, double factor, double[] scales, double[] terms) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * scales[i] * terms[i];
    }
  }

  private static void add(double[] sums, double factor, double[] terms) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * terms[i];
    }
  }

  /** J_0(x) and on, until they are below 1e-11, by Miller's recurrence from above. */
  private static double[] bessels(double x) {
    double[] values = new double[(int) (x + 9 * Math.cbrt(x)) + 8];
    values[values.length - 2] = 1e-100;
    double total = 0;
    for (int k = values.length - 2; k >= 0; k--) {
      if (k > 0) {
        values[k - 1] = 2 * k / x * values[k] - values[k + 1];
      }
      total += k % 2 == 1 ? 0 : k == 0 ? values[k] : 2 * values[k];
    }
    return MathArrays.scale(1 / total, values);
  }

  double[] chances(double[] amplitudes) {
    double[] chances = new double[size];
    Arrays.setAll(
        chances, c -> amplitudes[c] * amplitudes[c] + amplitudes[size + c] * amplitudes[size + c]);
    return chances;
  }

  /** On resonance, by a step of the area that is short against the fastest period. */
  void advance(double[] amplitudes, double area) {
    double[] term = amplitudes.clone();
    double bound = 1;
    for (int order = 1; bound > LAST_TERM; order++) {
      term = apply(term, area / order);
      for (int i = 0; i < term.length; i++) {
        amplitudes[i] += term[i];
      }
      bound *= radius * area / order;
    }
  }

  /** Multiplies by −i H t. */
  private double[] apply(double[] in, double area) {
    double[] out = new double[in.length];
    for (int link = 0; link < from.length; link++) {
      double coupling = area * element[link];
      out[from[link]] += coupling * in[size + to[link]];
      out[to[link]] += coupling * in[size + from[link]];
      out[size + from[link]] -= coupling * in[to[link]];
      out[size + to[link]] -= coupling * in[from[link]];
    }
    return out;
  }
}
