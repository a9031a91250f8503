package org.fockfit.inference;

import org.fockfit.fit.Optima;
import org.fockfit.fit.Optimum;
import org.fockfit.fit.Solver;
import org.fockfit.model.GoodnessOfFit;
import org.fockfit.model.Simulator;
import org.fockfit.random.RandomStream;
import org.fockfit.value.Estimator;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Progress;

/** The chance of a deviance as large as the fit's, if the model were true. */
public final class ModelCheck {
  /** A p-value below this is a poor fit. */
  public static final double POOR = 0.001;

  /** An approximate p-value below this is beyond doubt, and beyond simulation's reach. */
  private static final double HOPELESS = 1e-10;

  /** Simulation stops at so many larger deviances, which gives p to a seventh of itself. */
  private static final int EXCEEDANCES = 50;

  private static final int MAX_REPLICATES = 9999;

  /** Keeps these random streams apart from the bootstrap's. */
  private static final long FIRST_STREAM = 1L << 40;

  private ModelCheck() {}

  /** Judges the best of the likelihood's optima, by simulation where χ² would be wrong. */
  public static GoodnessOfFit of(Optima optima, FitSettings settings, Progress progress) {
    Optimum best = optima.best();
    GoodnessOfFit rough =
        optima.measurement().check(best.parameters(), optima.fitted(), best.interior());
    if (rough.isReliable() || rough.pValue() < HOPELESS || !settings.simulatesCheck()) {
      return rough;
    }
    return new GoodnessOfFit(
        rough.deviance(), rough.dof(), simulate(optima, settings.seed(), progress), true);
  }

  /** Besag and Clifford's sequential Monte Carlo test: cheap unless p is small. */
  private static double simulate(Optima optima, long seed, Progress progress) {
    Simulator simulator = optima.measurement().simulator(optima.best().parameters());
    Refitter refitter = new Refitter(optima, simulator, Estimator.MLE);
    // A replicate that repeats the data must count, though it is fitted more coarsely.
    double observed = optima.best().objective() - 10 * Solver.COARSE;
    int larger = 0;
    for (int b = 1; b <= MAX_REPLICATES; b++) {
      if (b % 16 == 0) {
        progress.check();
      }
      if (refitter.next(RandomStream.of(seed, FIRST_STREAM + b), Solver.COARSE) >= observed
          && ++larger == EXCEEDANCES) {
        return (double) larger / b;
      }
    }
    return (larger + 1.0) / (MAX_REPLICATES + 1);
  }
}
