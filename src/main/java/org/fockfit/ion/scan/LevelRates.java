package org.fockfit.ion.scan;

import java.util.stream.IntStream;
import org.fockfit.model.Populations;

/**
 * How fast the levels of one sweep flop and fade, at the nodes that stand for them. For one thread.
 */
final class LevelRates {
  /** The relative step of the central difference by eta², whose error is then about 1e-9. */
  private static final double STEP = 1e-5;

  /** At eta = 0 the step is as at this eta². */
  private static final double SMALL_SQUARE = 0.01;

  private static final double[] LOGS =
      IntStream.rangeClosed(0, LevelFlops.MAX_LEVELS).mapToDouble(n -> Math.log(n + 1)).toArray();

  final LevelNodes nodes = new LevelNodes();

  /** Over the scan's own frequency. */
  double[] rates = new double[0];

  /** Over gamma. */
  double[] decays;

  // The derivatives of their logarithms by eta² and by the power, where those are fitted.
  double[] logRatesByEta;
  double[] logDecaysByPower;

  private final Sweep sweep;
  private final Couplings couplings;
  private final DriveSlots drive;

  // By level, kept until eta changes: at it, and a step to each side.
  private double[] byLevel = new double[0];
  private double[] above;
  private double[] below;
  private double step;
  private double lastEta = Double.NaN;

  LevelRates(Sweep sweep, Couplings couplings, DriveSlots drive) {
    this.sweep = sweep;
    this.couplings = couplings;
    this.drive = drive;
  }

  /** Makes the tables true for the slots' values, and for so many populations. */
  void update(Populations populations, int levels) {
    tabulate(LevelNodes.reach(levels));
    double phase = 2 * Math.PI * drive.scale.value() * sweep.longest() / 1000;
    nodes.interpolate(populations, levels, byLevel, phase, !sweep.hasLine());
    fill();
  }

  /** The same with a node for every level. */
  void updateEach(Populations populations, int levels) {
    tabulate(levels);
    nodes.each(populations, levels);
    fill();
  }

  /** The root mean square of the frequencies of the levels that flop, in kHz. */
  double typicalFrequency() {
    double squares = 0;
    double weight = 0;
    for (int node = 0; node < nodes.count; node++) {
      squares += nodes.weights[node] * rates[node] * rates[node];
      weight += rates[node] == 0 ? 0 : nodes.weights[node];
    }
    return drive.scale.value() * Math.sqrt(squares > 0 && weight > 0 ? squares / weight : 1);
  }

  private void tabulate(int reach) {
    if (byLevel.length < reach || drive.eta.value() != lastEta) {
      lastEta = drive.eta.value();
      double square = couplings.relative ? lastEta * lastEta : Math.max(lastEta * lastEta, 1e-12);
      byLevel = couplings.rates(sweep.sideband, square, reach);
      step = STEP * (couplings.relative ? SMALL_SQUARE : square);
      above = drive.eta.varies() ? couplings.rates(sweep.sideband, square + step, reach) : byLevel;
      below = drive.eta.varies() ? couplings.rates(sweep.sideband, square - step, reach) : byLevel;
    }
  }

  private void fill() {
    if (rates.length < nodes.count) {
      rates = new double[2 * nodes.count];
      decays = new double[rates.length];
      logRatesByEta = new double[rates.length];
      logDecaysByPower = new double[rates.length];
    }
    double power = drive.power.value();
    for (int node = 0; node < nodes.count; node++) {
      int n = nodes.levels[node];
      rates[node] = byLevel[n];
      logRatesByEta[node] =
          above[n] == below[n] || byLevel[n] == 0
              ? 0
              : (above[n] - below[n]) / (2 * step * byLevel[n]);
      logDecaysByPower[node] = LOGS[n];
      decays[node] = power == 0 ? 1 : Math.exp(power * LOGS[n]);
    }
  }
}
