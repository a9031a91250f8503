package org.fockfit.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fockfit.fit.Coordinates;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Optimum;
import org.fockfit.fit.Solver;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Nuisance;
import org.fockfit.model.Parameters;
import org.fockfit.model.Scorer;
import org.fockfit.state.Quantity;
import org.fockfit.value.Estimate;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;

/** Profile-likelihood intervals, which cover every optimum that the threshold allows. */
public final class Profile {
  /** A profile that dips this far below the best fit has found a better one. */
  private static final double BETTER = 1e-3;

  private final Optima optima;
  private final Likelihood measurement;
  private final Model model;
  private final Scorer scorer;
  private final Threshold threshold;
  private final Progress progress;
  private final double least;
  private final double[] bestCounts;
  private final List<Origin> origins = new ArrayList<>();
  private final Map<Quantity, Span> spans = new EnumMap<>(Quantity.class);
  private double deepest;
  private Parameters better;

  /** An optimum inside the interval, with where its curvature expects each parameter's ends. */
  private static final class Origin {
    final Parameters parameters;
    final double excess;
    final List<Parameters> hints = new ArrayList<>();

    Origin(Parameters parameters, double excess) {
      this.parameters = parameters;
      this.excess = excess;
    }
  }

  /** The points at both ends of a coordinate's interval, and whether each is the box's wall. */
  private static final class Span {
    final List<Parameters> ends = new ArrayList<>();
    boolean atLower;
    boolean atUpper;
  }

  private Profile(Optima optima, Threshold threshold, Progress progress) {
    this.optima = optima;
    this.threshold = threshold;
    this.progress = progress;
    measurement = optima.measurement();
    model = optima.model();
    scorer = measurement.likelihood();
    least = optima.best().objective();
    deepest = least - BETTER;
    Solver solver = new Solver(measurement, new Coordinates(model));
    solver.value(scorer, solver.encode(optima.best().parameters()));
    bestCounts = solver.expectedCounts(scorer);
    for (Optimum optimum : optima.within(threshold.most())) {
      double[] x = solver.encode(optimum.parameters());
      double[][] covariance = solver.covariance(scorer, x);
      Origin origin = new Origin(optimum.parameters(), excess(solver, x, optimum.objective()));
      if (origin.excess < 0) {
        addHints(origin, solver, x, covariance);
        origins.add(origin);
      }
    }
  }

  /**
   * Estimates the wanted quantities and the reported nuisances. A better optimum that turns up on
   * the way is added to the optima, which must be those of the likelihood.
   */
  public static Estimates estimate(
      Optima optima, Threshold threshold, Set<Quantity> wanted, Progress progress) {
    for (int round = 0; ; round++) {
      Profile profile = new Profile(optima, threshold, progress);
      Estimates estimates = profile.all(wanted);
      if (profile.better == null || round == 3) {
        return estimates;
      }
      optima.descendFrom(profile.better);
    }
  }

  private Estimates all(Set<Quantity> wanted) {
    Estimates estimates = new Estimates(model, optima.best().parameters());
    for (Quantity quantity : wanted) {
      if (model.varies(quantity)) {
        estimates.set(quantity, interval(quantity));
      }
    }
    List<Nuisance> nuisances = measurement.nuisances();
    for (int i = 0; i < nuisances.size(); i++) {
      if (nuisances.get(i).isReported()) {
        Coordinates coordinates = new Coordinates(model);
        Span span = span(coordinates, coordinates.size() + i);
        double low = span.ends.get(0).nuisances()[i];
        double high = span.atUpper ? Double.POSITIVE_INFINITY : span.ends.get(1).nuisances()[i];
        estimates.setNuisance(i, new Estimate(estimates.ofNuisance(i).value(), low, high));
      }
    }
    return estimates;
  }

  private Estimate interval(Quantity quantity) {
    Quantity driver = Coordinates.driver(model, quantity);
    Span span = spans.get(driver);
    if (span == null) {
      Coordinates coordinates = Coordinates.along(model, driver);
      span = span(coordinates, coordinates.indexOf(driver));
      spans.put(driver, span);
    }
    Estimate estimate = Estimate.fixed(quantity.of(optima.best().state()));
    for (Parameters end : span.ends) {
      estimate = estimate.including(quantity.of(end.state()));
    }
    // The walls on these sides are the solver's, not the physics'.
    boolean vqFalls = quantity == Quantity.VQ && driver == Quantity.R;
    if (span.atUpper && driver != Quantity.ANGLE) {
      estimate = estimate.including(vqFalls ? 0 : Double.POSITIVE_INFINITY);
    }
    return span.atLower && driver == Quantity.VQ ? estimate.including(0) : estimate;
  }

  private Span span(Coordinates coordinates, int index) {
    progress.check();
    Solver solver = new Solver(measurement, coordinates);
    List<double[]> starts = new ArrayList<>();
    List<List<double[]>> hints = new ArrayList<>();
    for (Origin origin : origins) {
      starts.add(solver.encode(origin.parameters));
      hints.add(encoded(solver, origin.hints));
    }
    List<double[]> restarts =
        new ArrayList<>(origins.size() > 1 ? starts : Collections.emptyList());
    if (model == Model.GAUSSIAN) {
      Parameters best = optima.best().parameters();
      restarts.addAll(
          encoded(solver, Parameters.each(model.spread(best.state().meanN()), best.nuisances())));
    }
    ProfileWalk walk = new ProfileWalk(solver, scorer, index, this::excess);
    Span span = new Span();
    for (int side = -1; side <= 1; side += 2) {
      double[] end = null;
      for (int o = 0; o < origins.size(); o++) {
        double[] start = starts.get(o);
        if (end == null || side * (start[index] - end[index]) > 0) {
          end =
              walk.end(
                  start,
                  origins.get(o).excess,
                  hint(start, hints.get(o), index, side),
                  side,
                  restarts);
        }
      }
      span.ends.add(solver.decode(end));
      span.atLower |= side < 0 && end[index] == walk.limit(side);
      span.atUpper |= side > 0 && end[index] == walk.limit(side);
    }
    return span;
  }

  private static List<double[]> encoded(Solver solver, List<Parameters> points) {
    List<double[]> encoded = new ArrayList<>();
    for (Parameters point : points) {
      encoded.add(solver.encode(point));
    }
    return encoded;
  }

  /** The hint that goes furthest to one side, or a small step if none goes that way. */
  private static double[] hint(double[] start, List<double[]> hints, int index, int side) {
    double[] furthest = start.clone();
    furthest[index] += side * 1e-9 * (Math.abs(start[index]) + 1e-3);
    for (double[] hint : hints) {
      furthest = side * (hint[index] - furthest[index]) > 0 ? hint : furthest;
    }
    return furthest;
  }

  /** Wald's ends for each parameter, shortened where the information is nearly singular. */
  private void addHints(Origin origin, Solver solver, double[] x, double[][] covariance) {
    for (int j = 0; j < x.length; j++) {
      double sigma = Math.sqrt(covariance[j][j]);
      double reach = Math.min(-origin.excess * sigma, (Math.abs(x[j]) + 1) / 2);
      for (int side = -1; side <= 1; side += 2) {
        double[] hint = x.clone();
        if (sigma > 0 && Double.isFinite(sigma)) {
          for (int k = 0; k < x.length; k++) {
            hint[k] += side * reach * covariance[j][k] / covariance[j][j];
          }
        } else {
          hint[j] += side * 0.01 * (Math.abs(x[j]) + 1);
        }
        solver.confine(hint);
        origin.hints.add(solver.decode(hint));
      }
    }
  }

  private double excess(Solver solver, double[] x, double objective) {
    if (objective < deepest) {
      deepest = objective;
      better = solver.decode(x);
    }
    double rise = Double.isNaN(objective) ? 1e6 : Math.max(objective - least, 0);
    double allowed =
        rise < 1e-6
            ? threshold.least()
            : threshold.between(solver.expectedCounts(scorer), bestCounts);
    return Math.sqrt(rise) - Math.sqrt(allowed);
  }
}
