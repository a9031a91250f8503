package org.fockfit.ion.chain;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.value.Chain;

/**
 * Schrödinger's equation for ions that start unflipped with n quanta, under H = ½ Ω Σ bᵢ (σᵢ⁺ a† +
 * σᵢ⁻ a) + δ Σ σᵢ⁺ σᵢ⁻ on the blue sideband. Each flip changes n by one, so the flips alone name
 * the state. Immutable.
 */
public final class ChainEvolution {
  /** Taylor's series is summed over steps of at most this phase. */
  private static final double LONGEST_STEP = 3;

  /** And until its terms fall below this. */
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

  /** The chance of each class after a pulse with these Ω t and δ t. */
  public double[] after(double area, double phase) {
    double[] amplitudes = start();
    advance(amplitudes, area, phase);
    return chances(amplitudes);
  }

  double[] chances(double[] amplitudes) {
    double[] chances = new double[size];
    Arrays.setAll(
        chances, c -> amplitudes[c] * amplitudes[c] + amplitudes[size + c] * amplitudes[size + c]);
    return chances;
  }

  void advance(double[] amplitudes, double area, double phase) {
    double norm = radius * Math.abs(area) + Math.abs(phase) * mostFlips / 2;
    int steps = (int) Math.ceil(norm / LONGEST_STEP);
    double[] term = new double[2 * size];
    double[] next = new double[2 * size];
    for (int step = 0; step < steps; step++) {
      System.arraycopy(amplitudes, 0, term, 0, term.length);
      double bound = 1;
      for (int order = 1; bound > LAST_TERM; order++) {
        apply(term, next, area / steps / order, phase / steps / order);
        for (int i = 0; i < term.length; i++) {
          term[i] = next[i];
          amplitudes[i] += next[i];
        }
        bound *= norm / steps / order;
      }
    }
  }

  /** Multiplies by −i H t. */
  private void apply(double[] in, double[] out, double area, double phase) {
    for (int c = 0; c < size; c++) {
      double energy = phase * (patterns.flips(c) - mostFlips / 2.0);
      out[c] = energy * in[size + c];
      out[size + c] = -energy * in[c];
    }
    for (int link = 0; link < from.length; link++) {
      double coupling = area * element[link];
      out[from[link]] += coupling * in[size + to[link]];
      out[to[link]] += coupling * in[size + from[link]];
      out[size + from[link]] -= coupling * in[to[link]];
      out[size + to[link]] -= coupling * in[from[link]];
    }
  }
}
