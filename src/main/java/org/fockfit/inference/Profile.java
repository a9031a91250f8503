package org.fockfit.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.fockfit.fit.Axis;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Optimum;
import org.fockfit.fit.PulledObjective;
import org.fockfit.fit.Solver;
import org.fockfit.fit.Workspace;
import org.fockfit.model.Coordinates;
import org.fockfit.model.Estimates;
import org.fockfit.model.Parameter;
import org.fockfit.model.Point;
import org.fockfit.model.Problem;
import org.fockfit.model.Quantity;
import org.fockfit.model.StateFamily;
import org.fockfit.value.Estimate;
import org.fockfit.value.Progress;

/** Profile-likelihood intervals, which cover every optimum that the threshold allows. */
public final class Profile {
  /** A profile that dips this far below the best fit has found a better one. */
  private static final double BETTER = 1e-3;

  /** How often the profiles start again from a better optimum that they found. */
  private static final int MOST_RESTARTS = 3;

  private final Optima optima;
  private final Problem problem;
  private final StateFamily family;
  private final Workspace natural;
  private final Threshold threshold;
  private final Progress progress;
  private final double least;
  private final double[] bestCounts;
  private final List<Origin> origins = new ArrayList<>();
  private final Map<Quantity, Span> spans = new HashMap<>();
  private double deepest;
  private Point better;

  /** An optimum inside the interval, with where its curvature expects each parameter's ends. */
  private static final class Origin {
    final Point point;
    final double excess;
    final double[][] covariance;
    final List<Point> hints = new ArrayList<>();

    Origin(Point point, double excess, double[][] covariance) {
      this.point = point;
      this.excess = excess;
      this.covariance = covariance;
    }
  }

  /** The points at both ends of an axis's interval, and whether each is at the box's wall. */
  private static final class Span {
    final Coordinates coordinates;
    final List<Point> ends = new ArrayList<>();
    boolean atLower;
    boolean atUpper;

    Span(Coordinates coordinates) {
      this.coordinates = coordinates;
    }

    /** The range of a function over the ends, and as far as it goes beyond a wall that was met. */
    Estimate range(Point best, ToDoubleFunction<Point> function, IntToDoubleFunction beyond) {
      Estimate estimate = Estimate.fixed(function.applyAsDouble(best));
      for (int side = -1; side <= 1; side += 2) {
        double end = function.applyAsDouble(ends.get((side + 1) / 2));
        double limit = (side < 0 ? atLower : atUpper) ? beyond.applyAsDouble(side) : Double.NaN;
        estimate = Double.isNaN(end) ? estimate : estimate.including(end);
        estimate = Double.isNaN(limit) ? estimate : estimate.including(limit);
      }
      return estimate;
    }
  }

  private Profile(Optima optima, Threshold threshold, Progress progress) {
    this.optima = optima;
    this.threshold = threshold;
    this.progress = progress;
    problem = optima.problem();
    family = optima.family();
    natural = optima.workspace();
    least = optima.best().objective();
    deepest = least - BETTER;
    Solver solver = new Solver(natural);
    solver.value(natural.encode(optima.best().point()));
    bestCounts = natural.expectedCounts();
    for (Optimum optimum : optima.within(threshold.most())) {
      double[] x = natural.encode(optimum.point());
      double[][] covariance = solver.covariance(x);
      Origin origin =
          new Origin(optimum.point(), excess(natural, x, optimum.objective()), covariance);
      if (origin.excess < 0) {
        addHints(origin, solver, x);
        origins.add(origin);
      }
    }
  }

  /**
   * Estimates the quantities and the fitted parameters whose names are wanted. A better optimum
   * that turns up on the way is added to the optima, which must be those of the likelihood.
   */
  public static Estimates estimate(
      Optima optima, Threshold threshold, Predicate<String> wanted, Progress progress) {
    if (!Double.isFinite(optima.best().objective())) {
      return optima.values();
    }
    for (int round = 0; ; round++) {
      Profile profile = new Profile(optima, threshold, progress);
      Estimates estimates = profile.all(wanted);
      if (profile.better == null || round == MOST_RESTARTS) {
        return estimates;
      }
      optima.descendFrom(profile.better);
    }
  }

  private Estimates all(Predicate<String> wanted) {
    Estimates estimates = optima.values();
    for (Quantity quantity : family.quantities()) {
      if (wanted.test(quantity.name())
          && family.varies(quantity)
          && !Double.isNaN(estimates.of(quantity).value())) {
        estimates.set(quantity.name(), interval(quantity));
      }
    }
    for (Parameter parameter : problem.varied()) {
      if (wanted.test(parameter.name()) && parameter.isMinor()) {
        estimates.set(parameter.name(), byCurvature(parameter));
      } else if (wanted.test(parameter.name())) {
        estimates.set(
            parameter.name(),
            span(Axis.of(natural, natural.indexOf(parameter.name())))
                .range(optima.best().point(), point -> point.get(parameter), parameter::bound));
      }
    }
    return estimates;
  }

  private Estimate byCurvature(Parameter parameter) {
    int index = natural.indexOf(parameter.name());
    double variance = origins.get(0).covariance[index][index];
    double reach =
        variance > 0 ? Math.sqrt(variance * threshold.least()) : Double.POSITIVE_INFINITY;
    double value = optima.best().point().get(parameter);
    return new Estimate(
        value,
        Math.max(value - reach, parameter.bound(-1)),
        Math.min(value + reach, parameter.bound(1)));
  }

  private Estimate interval(Quantity quantity) {
    Point best = optima.best().point();
    ToDoubleFunction<Point> function = point -> quantity.of(point.state());
    Quantity driver = Axis.driver(family, quantity, problem::isConstrained).orElse(null);
    if (driver == null) {
      double give =
          PulledObjective.giveFor(
              natural,
              Axis.function(natural, quantity),
              natural.encode(best),
              origins.get(0).covariance);
      return span(Axis.pulling(natural, quantity, give)).range(best, function, quantity::bound);
    }
    Span span = spans.get(driver);
    if (span == null) {
      int index = family.parameters().indexOf(driver);
      span = span(index >= 0 ? Axis.of(natural, index) : Axis.along(problem, family, driver));
      spans.put(driver, span);
    }
    Coordinates coordinates = span.coordinates;
    return span.range(best, function, side -> coordinates.beyond(quantity, driver, side));
  }

  private Span span(Axis axis) {
    progress.check();
    int index = axis.index();
    List<double[]> starts = new ArrayList<>();
    List<List<double[]>> hints = new ArrayList<>();
    for (Origin origin : origins) {
      starts.add(axis.encode(origin.point));
      hints.add(encoded(axis, origin.hints));
    }
    List<double[]> restarts =
        new ArrayList<>(origins.size() > 1 ? starts : Collections.emptyList());
    if (family.hasBranches()) {
      Point best = optima.best().point();
      restarts.addAll(encoded(axis, best.withEach(family.spread(best.state().meanN()))));
    }
    ProfileWalk walk =
        new ProfileWalk(
            new Solver(axis.objective()),
            index,
            ProfileWalk.TOLERANCE,
            (x, objective) -> excess(axis.workspace(), x, axis.deviance(x, objective)));
    Span span = new Span(axis.workspace().coordinates());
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
      span.ends.add(axis.workspace().decode(end));
      span.atLower |= side < 0 && end[index] == walk.limit(side);
      span.atUpper |= side > 0 && end[index] == walk.limit(side);
    }
    return span;
  }

  private static List<double[]> encoded(Axis axis, List<Point> points) {
    List<double[]> encoded = new ArrayList<>();
    for (Point point : points) {
      encoded.add(axis.encode(point));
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

  /** Wald's ends for each coordinate, shortened where the information is nearly singular. */
  private void addHints(Origin origin, Solver solver, double[] x) {
    for (int j = 0; j < x.length; j++) {
      double[] column = origin.covariance[j];
      double sigma = Math.sqrt(column[j]);
      double reach = Math.min(-origin.excess * sigma, (Math.abs(x[j]) + 1) / 2);
      for (int side = -1; side <= 1; side += 2) {
        double[] hint = x.clone();
        if (sigma > 0 && Double.isFinite(sigma)) {
          for (int k = 0; k < x.length; k++) {
            hint[k] += side * reach * column[k] / column[j];
          }
        } else {
          hint[j] += side * 0.01 * (Math.abs(x[j]) + 1);
        }
        solver.confine(hint);
        origin.hints.add(natural.decode(hint));
      }
    }
  }

  private double excess(Workspace workspace, double[] x, double objective) {
    if (objective < deepest) {
      deepest = objective;
      better = workspace.decode(x);
    }
    double rise = Double.isNaN(objective) ? 1e6 : Math.max(objective - least, 0);
    double allowed =
        rise < 1e-6 ? threshold.least() : threshold.between(workspace.expectedCounts(), bestCounts);
    return Math.sqrt(rise) - Math.sqrt(allowed);
  }
}
