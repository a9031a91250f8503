package org.fockfit.ion.scan;

import java.util.stream.IntStream;
import org.fockfit.model.Populations;

/**
 * How fast the levels of one sweep flop and fade, at the nodes that stand for them. For one thread.
 */
final class LevelRates {
  /**
   * A polynomial of 12 nodes errs as the 12th power of the time. Under a decay that error is
   * largest as if the pulse ended at these multiples of the decay's time: an exponential's and a
   * Gaussian's.
   */
  private static final double EXPONENTIAL_END = 4.4;

  private static final double GAUSSIAN_END = 2.1;

  private static final double[] LOGS =
      IntStream.rangeClosed(0, LevelFlops.MAX_LEVELS).mapToDouble(n -> Math.log(n + 1)).toArray();

  final LevelNodes nodes = new LevelNodes();

  /** How many nodes are levels that are told apart. One more may stand for all above them. */
  int told;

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

  /** Kept until eta changes. */
  private double[] byLevel = new double[0];

  private double lastEta = Double.NaN;

  LevelRates(Sweep sweep, Couplings couplings, DriveSlots drive) {
    this.sweep = sweep;
    this.couplings = couplings;
    this.drive = drive;
  }

  /** Makes the tables true for the slots' values, and for so many populations. */
  void update(Populations populations, int levels) {
    tabulate(LevelNodes.reach(levels));
    nodes.interpolate(populations, levels, byLevel, this::phase);
    fill();
  }

  private double phase(int first, int length, double variation, double leastRate) {
    // Off resonance, a level whose rate is near 0 flips unlike its neighbours. A hot spectrum would
    // pay too much for the one point at its centre that notices.
    if (variation >= leastRate && !sweep.hasLine() && !drive.isResonant()) {
      return Double.POSITIVE_INFINITY;
    }
    double angular = 2 * Math.PI * drive.scale.value();
    double faded = EXPONENTIAL_END / (drive.gamma.value() * decay(first));
    double blurred = GAUSSIAN_END / (drive.jitter.value() * angular * leastRate);
    double ms = Math.min(sweep.longest() / 1000, Math.min(faded, blurred));
    // The rates themselves oscillate, as a Bessel function of 2 eta √n.
    return variation * angular * ms
        + 2 * drive.eta.value() * (Math.sqrt(first + length) - Math.sqrt(first));
  }

  /** All above the last level starts to flop as that does, and dephases within a period. */
  double jitterSquared(int node) {
    return node < told ? drive.jitter.value() * drive.jitter.value() : 1;
  }

  private double decay(int level) {
    return drive.power.value() == 0 ? 1 : Math.exp(drive.power.value() * LOGS[level]);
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
      byLevel = couplings.rates(sweep.sideband, etaSquared(), reach);
    }
  }

  private double etaSquared() {
    return couplings.relative ? lastEta * lastEta : Math.max(lastEta * lastEta, 1e-12);
  }

  private void fill() {
    if (rates.length < nodes.count) {
      rates = new double[2 * nodes.count];
      decays = new double[rates.length];
      logRatesByEta = new double[rates.length];
      logDecaysByPower = new double[rates.length];
    }

    told = nodes.count - (nodes.levels[nodes.count - 1] < LevelFlops.MAX_LEVELS ? 0 : 1);
    for (int node = 0; node < nodes.count; node++) {
      int n = nodes.levels[node];
      rates[node] = byLevel[n];
      logRatesByEta[node] =
          drive.eta.varies() ? couplings.logSlope(sweep.sideband, etaSquared(), byLevel, n) : 0;
      logDecaysByPower[node] = LOGS[n];
      decays[node] = decay(n);
    }
  }
}
