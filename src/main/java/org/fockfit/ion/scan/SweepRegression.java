package org.fockfit.ion.scan;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.value.Start;

/** Fits middle + height × coherence to one sweep, with both held loosely to their ideals. */
final class SweepRegression {
  // How far a flop's middle lies from ½, and its half height with its spread, on usual readouts.
  private static final double MIDDLE_SPREAD = 0.05;
  private static final double HEIGHT = 0.47;
  private static final double HEIGHT_SPREAD = 0.08;

  private final int from;
  private final int to;
  private final double[] weights;
  private final Start start;

  /** Each point's weight times its distance from ½. */
  private final double[] pulls;

  private final double totalWeight;
  private final double totalPull;
  private boolean startsBright;

  /** The arrays hold the points of all sweeps. */
  SweepRegression(Sweep sweep, double[] measured, double[] weights, Start start) {
    from = sweep.offset;
    to = from + sweep.times.length;
    this.weights = weights;
    this.start = start;
    pulls = new double[measured.length];
    Arrays.setAll(pulls, i -> weights[i] * (measured[i] - 0.5));
    totalWeight = 1 / (MIDDLE_SPREAD * MIDDLE_SPREAD) + StatUtils.sum(weights, from, to - from);
    totalPull = StatUtils.sum(pulls, from, to - from);
  }

  /** The sum of squares, less the part that is the same for every trial. */
  double misfit(double[] coherence, double[] envelope, double unmoved) {
    double prior = 1 / (HEIGHT_SPREAD * HEIGHT_SPREAD);
    double sum = 0;
    double squares = prior;
    double overlap = 0;
    for (int i = from; i < to; i++) {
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
