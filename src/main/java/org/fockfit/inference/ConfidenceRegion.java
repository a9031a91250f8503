package org.fockfit.inference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.fockfit.fit.Coordinates;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Solver;
import org.fockfit.model.Scorer;
import org.fockfit.state.GaussianState;
import org.fockfit.text.Numbers;
import org.fockfit.value.Estimator;
import org.fockfit.value.Progress;

/** What the likelihood allows of a model's first two parameters together, for a chart. */
public final class ConfidenceRegion {
  private static final int SLICES = 24;

  private final Optima optima;
  private final Scorer scorer;
  private final double level;

  /** About the maximum of the likelihood, whichever estimator gave the result. */
  public ConfidenceRegion(FitResult result) {
    optima = Optima.find(result.measurement(), result.model(), Estimator.MLE, Progress.NONE);
    scorer = result.measurement().likelihood();
    level = result.settings().level();
  }

  /** The states on the outline of the joint region about the best fit, closed. */
  public List<GaussianState> outline() {
    // χ² with two degrees of freedom.
    double rise = -2 * Math.log1p(-level);
    ProfileWalk.Cut cut = cut(rise);
    Deque<GaussianState> outline = new ArrayDeque<>();
    for (double[] x : slices(rise)) {
      Solver solver = solver();
      solver.hold(0, x[0]);
      double excess = cut.excess(solver, x, solver.minimise(scorer, x, Solver.COARSE));
      double[][] ends = excess < -0.01 ? ends(solver, 1, x, excess, cut) : new double[][] {x, x};
      outline.addFirst(solver.decode(ends[0]).state());
      outline.addLast(solver.decode(ends[1]).state());
    }
    outline.addLast(outline.getFirst());
    return new ArrayList<>(outline);
  }

  /** For a model of one parameter: pairs of its value and how far the deviance has risen there. */
  public List<double[]> profile() {
    List<double[]> curve = new ArrayList<>();
    for (double[] x : slices(3 * Threshold.plain(level).least())) {
      Solver solver = solver();
      solver.hold(0, x[0]);
      double rise = solver.minimise(scorer, x, Solver.COARSE) - optima.best().objective();
      curve.add(
          new double[] {optima.model().parameters().get(0).of(solver.decode(x).state()), rise});
    }
    return curve;
  }

  private Solver solver() {
    return new Solver(optima.measurement(), new Coordinates(optima.model()));
  }

  private ProfileWalk.Cut cut(double rise) {
    return (solver, x, objective) ->
        Math.sqrt(Math.max(objective - optima.best().objective(), 0)) - Math.sqrt(rise);
  }

  /** Points across the first parameter's range, closer together near its ends. */
  private List<double[]> slices(double rise) {
    Solver solver = solver();
    double[] best = solver.encode(optima.best().parameters());
    double[][] ends = ends(solver, 0, best, -Math.sqrt(rise), cut(rise));
    List<double[]> slices = new ArrayList<>();
    for (int i = 0; i <= SLICES; i++) {
      double value =
          ends[0][0] + (ends[1][0] - ends[0][0]) * (1 - Math.cos(Math.PI * i / SLICES)) / 2;
      slices.add(ProfileWalk.between(best, ends[value < best[0] ? 0 : 1], 0, value));
    }
    return slices;
  }

  private double[][] ends(
      Solver solver, int index, double[] x, double excess, ProfileWalk.Cut cut) {
    double sigma = Math.sqrt(solver.covariance(scorer, x)[index][index]);
    double step =
        Numbers.clamp(Double.isNaN(sigma) ? 0 : -excess * sigma / 2, 1e-9, (x[index] + 1) / 4);
    ProfileWalk walk = new ProfileWalk(solver, scorer, index, cut);
    double[][] ends = new double[2][];
    for (int side = -1; side <= 1; side += 2) {
      double[] hint = x.clone();
      hint[index] += side * step;
      ends[(side + 1) / 2] = walk.end(x, excess, hint, side, Collections.emptyList());
    }
    return ends;
  }
}
