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
   * The chance of each class after a pulse with these Ω t and δ t. It is a sum over Chebyshev's
   * polynomials of H, whose vectors stay real: ten times as fast as steps from 0 would be.
   */
  public double[] after(double area, double phase) {
    double norm = Math.max(radius * Math.abs(area) + Math.abs(phase) * mostFlips / 2, 1e-9);
    double[] bessels = bessels(norm);
    double[] amplitudes = new double[2 * size];
    double[] before = new double[size];
    double[] last = new double[size];
    last[0] = 1;
    double[] diagonal = new double[size];
    Arrays.setAll(diagonal, c -> 2 * phase * (patterns.flips(c) - mostFlips / 2.0) / norm);
    double[] links = MathArrays.scale(2 * area / norm, element);
    for (int k = 0; k < bessels.length; k++) {
      // The weight is (−i)^k J_k, twice over but for the first.
      double weight = (k == 0 ? 1 : 2) * (k % 4 < 2 ? 1 : -1) * bessels[k];
      int part = k % 2 * size;
      for (int c = 0; c < size; c++) {
        amplitudes[part + c] += weight * last[c];
      }
      recur(diagonal, links, last, before);
      if (k == 0) {
        MathArrays.scaleInPlace(0.5, before);
      }
      double[] next = before;
      before = last;
      last = next;
    }
    return chances(amplitudes);
  }

  /** Chebyshev's recurrence, in place: a matrix times the last vector, less the one before. */
  private void recur(double[] diagonal, double[] links, double[] last, double[] before) {
    if (patterns.areCounts()) {
      // The links join neighbours, so one pass does without their indices.
      double below = 0;
      for (int c = 0; c < links.length; c++) {
        before[c] = diagonal[c] * last[c] + links[c] * last[c + 1] + below - before[c];
        below = links[c] * last[c];
      }
      int top = links.length;
      before[top] = diagonal[top] * last[top] + below - before[top];
      return;
    }
    for (int c = 0; c < size; c++) {
      before[c] = diagonal[c] * last[c] - before[c];
    }
    for (int link = 0; link < links.length; link++) {
      before[from[link]] += links[link] * last[to[link]];
      before[to[link]] += links[link] * last[from[link]];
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
