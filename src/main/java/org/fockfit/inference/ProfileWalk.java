package org.fockfit.inference;

import java.util.List;
import java.util.Optional;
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
  private static final double CLOSE = 5e-3;

  /** A slow fit ends once a step promises under this share of its distance from the threshold. */
  private static final double RELEVANT = 0.02;

  /** Another branch counts if it lies so many standard errors inside, at the end of this one. */
  private static final double DEEPER = 0.02;

  /** Which a fit to this tolerance shows. */
  private static final double BRANCH_TOLERANCE = 3e-3;

  /** After so many stops in a row outside, the next starts from the one inside alone. */
  private static final int SUSPECT_MISSES = 2;

  /** After so many, the one inside is the end. */
  private static final int MOST_MISSES = 40;

  private static final int MOST_BRANCHES = 5;

  /** A crossing that is bracketed within this share of the way there is a jump. */
  private static final double JUMP = 1e-4;

  /** A step that leaves more than this share of the excess has made too little headway. */
  private static final double SLOW = 0.6;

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
    for (int round = 0; round < MOST_BRANCHES && end[index] != limit(side); round++) {
      Stop deepest = new Stop(end, 0);
      solver.hold(index, end[index]);
      for (double[] restart : restarts) {
        double[] x = restart.clone();
        Stop other =
            new Stop(
                x, cut.excess(x, solver.approach(x, BRANCH_TOLERANCE, Double.POSITIVE_INFINITY)));
        deepest = other.excess < deepest.excess ? other : deepest;
      }
      if (deepest.excess >= -DEEPER) {
        break;
      }
      double[] further = deepest.x.clone();
      further[index] += (end[index] - start[index]) / 4 + side * 1e-9;
      end = cross(deepest, further, side);
    }
    return end;
  }

  /** The end beyond a point, with a first step of this length, unless the point is outside. */
  Optional<double[]> onwards(double[] x, double step, int side) {
    Stop start = fit(x.clone(), x[index]);
    double[] hint = start.x.clone();
    hint[index] += side * step / 2;
    return start.excess < -CLOSE
        ? Optional.of(cross(start, hint, side))
        : Optional.of(start.x).filter(at -> start.excess < DEEPER);
  }

  private double[] cross(Stop start, double[] hint, int side) {
    double limit = limit(side);
    Stop inside = start;
    Stop outside = null;
    Stop last = start;
    double[] along = hint;
    double next = hint[index];
    boolean retried = false;
    int misses = 0;
    for (int fits = 0; fits < MAX_FITS && inside.x[index] != limit; fits++) {
      next = Numbers.clamp(next, lower, upper);
      Stop stop = fit(solver.between(inside.x, along, index, next), next);
      double secant = next - stop.excess * (next - last.x[index]) / (stop.excess - last.excess);
      double travelled = Math.abs(next - start.x[index]);
      if (Math.abs(stop.excess) < CLOSE && Math.abs(secant - next) < 0.01 * travelled) {
        stop.x[index] = Numbers.clamp(secant, lower, upper);
        return stop.x;
      }
      boolean slow = Math.abs(stop.excess) > SLOW * Math.abs(last.excess) && fits > 1;
      boolean again = outside != null && outside.x[index] == next;
      boolean following = fits > 0 && last.excess < 0 && stop.excess < 0;
      misses = stop.excess < 0 ? 0 : misses + 1;
      last = stop;
      if (stop.excess < 0) {
        along = inside.x;
        inside = stop;
        outside = again ? null : outside;
      } else if ((again && isJump(start, inside, outside)) || misses > MOST_MISSES) {
        return inside.x;
      } else {
        retried = again;
        outside = stop;
        // A stop that stays outside however near it comes may lie in another valley.
        along = slow || misses > SUSPECT_MISSES ? inside.x : stop.excess < 1 ? stop.x : along;
      }
      if (outside == null) {
        double ahead = side * (secant - next);
        next += side * (ahead > 0 ? Math.min(ahead, 4 * travelled) : 2 * travelled);
        continue;
      }
      double near = inside.x[index];
      double far = outside.x[index];
      boolean bracketed = (secant - near) * (secant - far) < 0;
      if (isJump(start, inside, outside) || (following && !retried && !bracketed)) {
        // The fit outside may have lost the valley. Try it from close by.
        next = far;
        along = following ? along : inside.x;
      } else {
        next = !slow && bracketed ? secant : (near + far) / 2;
      }
    }
    return inside.x;
  }

  private boolean isJump(Stop start, Stop inside, Stop outside) {
    return Math.abs(outside.x[index] - inside.x[index])
        < JUMP * Math.abs(outside.x[index] - start.x[index]);
  }

  private Stop fit(double[] x, double value) {
    solver.hold(index, value);
    double objective =
        solver.minimise(
            x, tolerance, (at, reached) -> RELEVANT * (Math.abs(cut.excess(at, reached)) + CLOSE));
    return new Stop(x, cut.excess(x, objective));
  }
}
