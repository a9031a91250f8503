package org.fockfit.inference;

import java.util.List;
import org.fockfit.fit.Solver;
import org.fockfit.text.Numbers;

/**
 * Follows the profile of one coordinate from an optimum outwards, to where the deviance crosses the
 * threshold. The root of the deviance is nearly linear there, so secant steps find the crossing in
 * about three fits, each started from its neighbours inside.
 */
final class ProfileWalk {
  private static final int MAX_FITS = 100;

  /** How closely the fits on the way reach their minima, unless the objective is itself rougher. */
  static final double TOLERANCE = 1e-6;

  /** In standard errors. The last secant step leaves far less. */
  private static final double CLOSE = 2e-3;

  private final Solver solver;
  private final double tolerance;
  private final int index;
  private final double lower;
  private final double upper;
  private final Cut cut;

  /** Says how far beyond the interval's end a fit lies, in standard errors. */
  interface Cut {
    double excess(double[] x, double objective);

    /** Where the deviance has risen by a fixed amount above its least. */
    static Cut at(double least, double rise) {
      return (x, objective) -> Math.sqrt(Math.max(objective - least, 0)) - Math.sqrt(rise);
    }
  }

  /** A fit with the coordinate held. */
  private static final class Stop {
    final double[] x;
    final double excess;

    Stop(double[] x, double excess) {
      this.x = x;
      this.excess = excess;
    }
  }

  ProfileWalk(Solver solver, int index, double tolerance, Cut cut) {
    this.solver = solver;
    this.tolerance = tolerance;
    this.index = index;
    this.cut = cut;
    solver.release(index);
    lower = solver.lower(index);
    upper = solver.upper(index);
  }

  /** The coordinate's bound on one side: −1 or +1. */
  double limit(int side) {
    return side < 0 ? lower : upper;
  }

  /**
   * The point at the end of the interval.
   *
   * @param start a point inside, with its excess
   * @param hint a guess at the end, on the side to walk to
   * @param restarts other places from which the fit at the end is tried, in case it has branches
   */
  double[] end(double[] start, double excess, double[] hint, int side, List<double[]> restarts) {
    double[] end = cross(new Stop(start, excess), hint, side);
    for (int round = 0; round < 5 && end[index] != limit(side); round++) {
      Stop deepest = new Stop(end, -0.02);
      for (double[] restart : restarts) {
        Stop other = fit(restart.clone(), end[index]);
        deepest = other.excess < deepest.excess ? other : deepest;
      }
      if (deepest.excess == -0.02) {
        break;
      }
      double[] further = deepest.x.clone();
      further[index] += (end[index] - start[index]) / 4 + side * 1e-9;
      end = cross(deepest, further, side);
    }
    return end;
  }

  private double[] cross(Stop start, double[] hint, int side) {
    double limit = limit(side);
    Stop inside = start;
    Stop outside = null;
    Stop last = start;
    double[] along = hint;
    double next = hint[index];
    for (int fits = 0; fits < MAX_FITS && inside.x[index] != limit; fits++) {
      next = Numbers.clamp(next, lower, upper);
      Stop stop = fit(between(inside.x, along, index, next), next);
      double secant = next - stop.excess * (next - last.x[index]) / (stop.excess - last.excess);
      double travelled = Math.abs(next - start.x[index]);
      if (Math.abs(stop.excess) < CLOSE && Math.abs(secant - next) < 0.01 * travelled) {
        stop.x[index] = Numbers.clamp(secant, lower, upper);
        return stop.x;
      }
      boolean slow = Math.abs(stop.excess) > 0.6 * Math.abs(last.excess) && fits > 1;
      last = stop;
      if (stop.excess < 0) {
        along = inside.x;
        inside = stop;
        outside = outside != null && outside.x[index] == next ? null : outside;
      } else if (outside != null && outside.x[index] == next) {
        return inside.x;
      } else {
        outside = stop;
        along = stop.excess < 1 ? stop.x : along;
      }
      if (outside == null) {
        double ahead = side * (secant - next);
        next += side * (ahead > 0 ? Math.min(ahead, 4 * travelled) : 2 * travelled);
        continue;
      }
      double near = inside.x[index];
      double far = outside.x[index];
      if (Math.abs(far - near) < 1e-4 * Math.abs(far - start.x[index]) && fits > 20) {
        // A jump: either a true one, or the fit outside had lost the valley. Try it from close by.
        next = far;
        along = inside.x;
      } else {
        next = !slow && (secant - near) * (secant - far) < 0 ? secant : (near + far) / 2;
      }
    }
    return inside.x;
  }

  /** The point on the line through two others at which the coordinate has a value. */
  static double[] between(double[] one, double[] other, int index, double value) {
    double share =
        one[index] == other[index] ? 0 : (value - one[index]) / (other[index] - one[index]);
    double[] x = new double[one.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = one[j] + Numbers.clamp(share, -4, 4) * (other[j] - one[j]);
    }
    return x;
  }

  private Stop fit(double[] x, double value) {
    solver.hold(index, value);
    return new Stop(x, cut.excess(x, solver.minimise(x, tolerance)));
  }
}
