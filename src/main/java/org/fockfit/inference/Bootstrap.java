package org.fockfit.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Optimum;
import org.fockfit.fit.Solver;
import org.fockfit.model.Parameters;
import org.fockfit.model.Simulator;
import org.fockfit.random.RandomStream;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;
import org.fockfit.text.Numbers;
import org.fockfit.value.Estimate;
import org.fockfit.value.FitSettings;
import org.fockfit.value.IntervalMethod;
import org.fockfit.value.Progress;
import org.fockfit.work.Parallel;

/** The paper's parametric bootstrap: the estimates of experiments simulated at the fit. */
public final class Bootstrap {
  private static final int CHUNK = 125;
  private static final int MAX_CLOUD = 2000;

  private final Optima optima;
  private final List<Quantity> quantities = new ArrayList<>();

  /**
   * For each quantity that the model varies and then each nuisance, its value in each replicate.
   */
  private final double[][] draws;

  private final GaussianState[] cloud;

  /** Runs the replicates. The optima must be those of the settings' estimator. */
  public Bootstrap(Optima optima, FitSettings settings, Progress progress) {
    this.optima = optima;
    for (Quantity quantity : Quantity.values()) {
      if (optima.model().varies(quantity)) {
        quantities.add(quantity);
      }
    }
    int replicates = settings.replicates();
    draws = new double[quantities.size() + optima.measurement().nuisances().size()][replicates];
    cloud = new GaussianState[Math.min(replicates, MAX_CLOUD)];
    Simulator simulator = optima.measurement().simulator(optima.best().parameters());
    int chunk = Math.max(CHUNK, replicates / 500);
    Parallel.forEach(
        "Bootstrap",
        (replicates + chunk - 1) / chunk,
        progress,
        c -> {
          Refitter refitter = new Refitter(optima, simulator, settings.estimator());
          for (int b = c * chunk; b < Math.min(replicates, (c + 1) * chunk); b++) {
            if (b % 16 == 0) {
              progress.check();
            }
            refitter.next(RandomStream.of(settings.seed(), b), Solver.ROUGH);
            store(b, refitter.parameters());
          }
        });
  }

  private void store(int replicate, Parameters fit) {
    int row = 0;
    for (Quantity quantity : quantities) {
      draws[row++][replicate] = quantity.of(fit.state());
    }
    for (double nuisance : fit.nuisances()) {
      draws[row++][replicate] = nuisance;
    }
    if (replicate < cloud.length) {
      cloud[replicate] = fit.state();
    }
  }

  /** The first replicates, for a chart. */
  List<GaussianState> cloud() {
    return Arrays.asList(cloud);
  }

  /** The intervals, stretched to hold each rival optimum that the data allow. */
  public Estimates estimate(IntervalMethod method, double level) {
    Parameters best = optima.best().parameters();
    List<Optimum> allowed = optima.within(Threshold.plain(level).least());
    List<Estimate> rows =
        Parallel.map(
            "Intervals",
            draws.length,
            Progress.NONE,
            row -> {
              Estimate estimate = interval(draws[row], valueOf(best, row), method, level);
              for (Optimum rival : allowed.subList(1, allowed.size())) {
                estimate = estimate.including(valueOf(rival.parameters(), row));
              }
              return estimate;
            });
    Estimates estimates = new Estimates(optima.model(), best);
    for (int row = 0; row < draws.length; row++) {
      if (row < quantities.size()) {
        estimates.set(quantities.get(row), rows.get(row));
      } else {
        estimates.setNuisance(row - quantities.size(), rows.get(row));
      }
    }
    return estimates;
  }

  private double valueOf(Parameters parameters, int row) {
    return row < quantities.size()
        ? quantities.get(row).of(parameters.state())
        : parameters.nuisances()[row - quantities.size()];
  }

  /** The percentile or BC interval of one quantity. Reorders the replicates. */
  static Estimate interval(double[] replicates, double value, IntervalMethod method, double level) {
    double low = (1 - level) / 2;
    double high = 1 - low;
    if (method == IntervalMethod.BC) {
      // Estimates pile up on a bound, so ties count as half.
      double tie = 1e-12 * Math.abs(value) + 1e-14;
      long halves = 0;
      for (double replicate : replicates) {
        halves += (replicate < value - tie ? 1 : 0) + (replicate <= value + tie ? 1 : 0);
      }
      double all = 2.0 * replicates.length;
      double bias = Normal.quantile(Numbers.clamp((double) halves, 1, all - 1) / all);
      low = Normal.below(2 * bias - Normal.halfWidth(level));
      high = Normal.below(2 * bias + Normal.halfWidth(level));
    }
    return new Estimate(value, quantile(replicates, low), quantile(replicates, high));
  }

  /** The paper's rule: the ⌊N_B share⌋-th smallest, counted from 1. */
  private static double quantile(double[] replicates, double share) {
    int rank = Math.max((int) Math.floor(replicates.length * share + 1e-7), 1);
    return OrderStatistic.select(replicates, rank - 1);
  }
}
