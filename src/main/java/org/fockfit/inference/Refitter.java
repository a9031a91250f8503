package org.fockfit.inference;

import java.util.ArrayList;
import java.util.List;
import org.fockfit.fit.Coordinates;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Optimum;
import org.fockfit.fit.Solver;
import org.fockfit.model.Parameters;
import org.fockfit.model.Scorer;
import org.fockfit.model.Simulator;
import org.fockfit.random.RandomStream;
import org.fockfit.state.GaussianState;
import org.fockfit.value.Estimator;
import org.fockfit.value.Model;

/** Simulates experiments at a fit, and fits each again. For one thread. */
final class Refitter {
  /** Optima this close in deviance may change places in a replicate. */
  private static final double RIVAL = 10;

  private static final int MAX_RIVALS = 4;

  private final Solver solver;
  private final Simulator simulator;
  private final Estimator estimator;
  private final List<double[]> starts = new ArrayList<>();
  private double[] best;
  private double[] trial;

  Refitter(Optima optima, Simulator simulator, Estimator estimator) {
    this.simulator = simulator;
    this.estimator = estimator;
    solver = new Solver(optima.measurement(), new Coordinates(optima.model()));
    for (Optimum optimum : optima.within(RIVAL)) {
      if (starts.size() < MAX_RIVALS) {
        starts.add(solver.encode(optimum.parameters()));
      }
    }
    if (optima.model() == Model.GAUSSIAN) {
      // From a face where r or alpha is 0, the fit alone would not find the angle that helps.
      Parameters fit = optima.best().parameters();
      GaussianState state = fit.state();
      for (double angle : new double[] {0, Math.PI / 2}) {
        GaussianState turned =
            GaussianState.of(
                Math.max(state.r(), 0.05), state.nbar(), Math.max(state.alpha(), 0.1), angle);
        starts.add(solver.encode(new Parameters(turned, fit.nuisances())));
      }
    }
    best = starts.get(0).clone();
    trial = best.clone();
  }

  /** Draws and fits one replicate, and returns its objective. */
  double next(RandomStream random, double tolerance) {
    Scorer scorer = estimator.scorer(simulator.draw(random));
    double least = Double.NaN;
    for (double[] start : starts) {
      System.arraycopy(start, 0, trial, 0, start.length);
      double objective = solver.minimise(scorer, trial, tolerance);
      if (!(objective >= least)) {
        least = objective;
        double[] old = best;
        best = trial;
        trial = old;
      }
    }
    return least;
  }

  /** The fit of the last replicate. */
  Parameters parameters() {
    return solver.decode(best);
  }
}
