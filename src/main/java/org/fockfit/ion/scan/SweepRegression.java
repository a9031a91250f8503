package org.fockfit.ion.scan;

import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.random.RandomStream;
import org.fockfit.value.Start;

/**
 * Fits middle + height × coherence to some points of one sweep, with both held loosely to their
 * ideals. For one thread.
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

  private final double[] coherence;
  private final double totalWeight;
  private final double totalPull;
  private boolean startsBright;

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
    coherence = new double[count];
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

  /** Looks the coherence up in a table, of which the longest pulse reaches this share. */
  void lookUp(double[] table, double reach) {
    double scale = reach * (table.length - 2);
    for (int i = 0; i < times.length; i++) {
      double place = scale * times[i];
      int below = (int) place;
      coherence[i] = table[below] + (place - below) * (table[below + 1] - table[below]);
    }
  }

  /** The sum of squares under one decay, less the part that is the same for every trial. */
  double misfit(int decay, double unmoved) {
    double[] envelope = envelopes[decay];
    double prior = 1 / (HEIGHT_SPREAD * HEIGHT_SPREAD);
    double sum = 0;
    double squares = prior;
    double overlap = 0;
    for (int i = 0; i < times.length; i++) {
      double k = unmoved + envelope[i] * coherence[i];
      double weighted = weights[i] * k;
      sum += weighted;
      squares += weighted * k;
      overlap += pulls[i] * k;
    }
    double pull = overlap - sum * totalPull / totalWeight;
    startsBright = start == Start.AUTO ? pull > 0 : start == Start.BRIGHT;
    pull += (startsBright ? HEIGHT : -HEIGHT) * prior;
    return -pull * pull / (squares - sum * sum / totalWeight);
  }

  /** In the last trial. */
  boolean startsBright() {
    return startsBright;
  }
}
