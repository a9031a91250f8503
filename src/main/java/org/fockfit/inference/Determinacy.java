package org.fockfit.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fockfit.fit.Coordinates;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Solver;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Nuisance;
import org.fockfit.state.Quantity;
import org.fockfit.value.Estimate;

/** Whether the data bound every parameter, and if not, why. */
final class Determinacy {
  /** A scale whose interval spans more than this ratio leaves the state unknown. */
  private static final double WIDEST_SCALE = 1.4;

  private Determinacy() {}

  /** True if the curvature alone shows that all is bounded, so that no profile is needed. */
  static boolean isEvident(Optima optima, Threshold threshold) {
    Likelihood measurement = optima.measurement();
    if (optima.within(threshold.most()).size() > 1
        || isUnderspecified(optima)
        || !measurement.nuisances().isEmpty()) {
      return false;
    }
    Coordinates coordinates = new Coordinates(optima.model());
    Solver solver = new Solver(measurement, coordinates);
    double[] x = solver.encode(optima.best().parameters());
    double[][] covariance = solver.covariance(measurement.likelihood(), x);
    for (int j = 0; j < x.length; j++) {
      double reach = Math.sqrt(covariance[j][j] * threshold.most());
      if (!(reach > 0 && reach < 0.3 * (Math.abs(x[j]) + 1))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isUnderspecified(Optima optima) {
    return optima.measurement().listsEveryOutcome()
        && optima.measurement().freeValues() < optima.fitted();
  }

  /** Why the state is undetermined, given its profile intervals. */
  static Optional<String> doubt(Optima optima, Estimates profiled) {
    Likelihood measurement = optima.measurement();
    for (int i = 0; i < measurement.nuisances().size(); i++) {
      Nuisance nuisance = measurement.nuisances().get(i);
      Estimate estimate = profiled.ofNuisance(i);
      if (nuisance.isScale() && !(estimate.high() <= WIDEST_SCALE * estimate.low())) {
        return Optional.of(nuisance.ambiguity());
      }
    }
    if (isUnderspecified(optima)) {
      return Optional.of(
          optima.fitted()
              + " parameters cannot be found from "
              + measurement.freeValues()
              + " independent value(s). "
              + measurement.remedy());
    }
    List<String> unbounded = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      boolean primary =
          quantity == Quantity.MEAN_N || optima.model().parameters().contains(quantity);
      if (primary && Double.isInfinite(profiled.of(quantity).high())) {
        unbounded.add(quantity.column());
      }
    }
    return unbounded.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The data set no upper limit on "
                + String.join(", ", unbounded)
                + ". "
                + measurement.remedy());
  }
}
