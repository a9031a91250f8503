package org.fockfit.ion.scan;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.random.RandomStream;
import org.fockfit.value.Start;

/**
 * Fits middle + height × coherence to some points of one sweep, with both held loosely to their
 * ideals. Immutable.
 */
final class SweepRegression {
  // How far a flop's middle lies from ½, and its half height with its spread, on usual readouts.
  private static final double MIDDLE_SPREAD = 0.05;
  private static final double HEIGHT = 0.47;
  private static final double HEIGHT_SPREAD = 0.08;

  /** A sample has all of so many first points, since a hot ion flops in no others. */
  private static final int EARLY = 12;

  private final Start start;

  /** As shares of the sweep's longest pulse. */
  private final double[] times;

  private final double[] weights;

  /** Each point's weight times its distance from ½. */
  private final double[] pulls;

  /** By decay and point. */
  private final double[][] envelopes;

  private final double totalWeight;
  private final double totalPull;

  /** The sums over the points, for each of some frequencies under one decay. */
  final class Tally {
    private final double[] envelope;
    private final double[] sums;
    private final double[] squares;
    private final double[] overlaps;

    private Tally(int decay, int frequencies) {
      envelope = envelopes[decay];
      sums = new double[frequencies];
      squares = new double[frequencies];
      overlaps = new double[frequencies];
    }

    /** The loops run over the frequencies and are short, so that the compiler vectorises them. */
    private void add(int point, double[] coherences, double unmoved, double[] faded) {
      double kept = envelope[point];
      double weight = weights[point];
      double pull = pulls[point];
      for (int f = 0; f < faded.length; f++) {
        faded[f] = unmoved + kept * coherences[f];
        overlaps[f] += pull * faded[f];
      }
      for (int f = 0; f < faded.length; f++) {
        double weighted = weight * faded[f];
        sums[f] += weighted;
        squares[f] += weighted * faded[f];
      }
    }

    private double pull(int f) {
      return overlaps[f] - sums[f] * totalPull / totalWeight;
    }

    boolean startsBright(int f) {
      return start == Start.AUTO ? pull(f) > 0 : start == Start.BRIGHT;
    }

    /** The sum of squares, less the part that is the same for every trial. */
    double misfit(int f) {
      double prior = 1 / (HEIGHT_SPREAD * HEIGHT_SPREAD);
      double pull = pull(f) + (startsBright(f) ? HEIGHT : -HEIGHT) * prior;
      return -pull * pull / (prior + squares[f] - sums[f] * sums[f] / totalWeight);
    }
  }

  /**
   * The arrays hold the points of all sweeps, and the decays are in 1/µs. Of more points than the
   * most, a sample stands for all. It is uneven, and so has no aliases of its own.
   */
  SweepRegression(
      Sweep sweep, int most, double[] measured, double[] allWeights, double[] decays, Start start) {
    this.start = start;
    int count = Math.min(sweep.size(), most);
    times = new double[count];
    weights = new double[count];
    pulls = new double[count];
    envelopes = new double[decays.length][count];
    RandomStream random = RandomStream.of(0, 0);
    IntUnaryOperator first =
        i ->
            i <= EARLY || count == sweep.size()
                ? i
                : EARLY + (i - EARLY) * (sweep.size() - EARLY) / (count - EARLY);
    for (int i = 0; i < count; i++) {
      int members = first.applyAsInt(i + 1) - first.applyAsInt(i);
      int point = first.applyAsInt(i) + (int) (members * random.uniform());
      times[i] = sweep.times[point] / Math.max(sweep.longest(), Double.MIN_NORMAL);
      weights[i] = members * allWeights[sweep.offset + point];
      pulls[i] = weights[i] * (measured[sweep.offset + point] - 0.5);
      for (int decay = 0; decay < decays.length; decay++) {
        envelopes[decay][i] = Math.exp(-decays[decay] * sweep.times[point]);
      }
    }
    totalWeight = 1 / (MIDDLE_SPREAD * MIDDLE_SPREAD) + StatUtils.sum(weights);
    totalPull = StatUtils.sum(pulls);
  }

  /**
   * Tries one state under each of a range of the decays.
   *
   * @param table its coherence, in even steps of the pulse's area
   * @param reaches for each frequency, the share of the table that the longest pulse reaches
   * @param unmoved the weight of its levels that do not flop
   */
  Tally[] tally(double[] table, double[] reaches, double unmoved, int firstDecay, int lastDecay) {
    Tally[] tallies = new Tally[lastDecay - firstDecay + 1];
    Arrays.setAll(tallies, i -> new Tally(firstDecay + i, reaches.length));
    double[] coherences = new double[reaches.length];
    double[] faded = new double[reaches.length];
    for (int point = 0; point < times.length; point++) {
      lookUp(table, reaches, times[point] * (table.length - 2), coherences);
      for (Tally tally : tallies) {
        tally.add(point, coherences, unmoved, faded);
      }
    }
    return tallies;
  }

  private static void lookUp(double[] table, double[] reaches, double scale, double[] out) {
    for (int f = 0; f < reaches.length; f++) {
      double place = scale * reaches[f];
      // The whole part is in the low bits, which is faster than two casts.
      double shifted = place - 0.5 + Phasors.ROUNDER;
      int below = (int) Double.doubleToRawLongBits(shifted);
      out[f] =
          table[below] + (place - (shifted - Phasors.ROUNDER)) * (table[below + 1] - table[below]);
    }
  }
}
