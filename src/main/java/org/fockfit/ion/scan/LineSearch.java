package org.fockfit.ion.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.model.Parameter;
import org.fockfit.model.Point;
import org.fockfit.model.Slots;
import org.fockfit.model.State;
import org.fockfit.model.StateFamily;
import org.fockfit.text.Numbers;
import org.fockfit.value.Start;

/** Where the lines of spectra lie, and the states and drives from which their fits start. */
final class LineSearch {
  /** The pulses that are tried, in periods of the lowest flop. */
  private static final double[] CYCLES = {
    0.1, 0.18, 0.27, 0.38, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5
  };

  /** The broadenings that are tried, as shares of the measured line's own standard deviation. */
  private static final double[] BROADENINGS = {0, 0.8};

  /** So many of the best of those are fitted. */
  private static final int KEPT = 3;

  /** The ratio of the sidebands at which fits start is kept from 0 and 1 by these. */
  private static final double LEAST_RATIO = 0.02;

  private static final double MOST_RATIO = 0.9;

  /** This share of the points at each end of a sweep is taken to lie beside its line. */
  private static final double WING = 0.15;

  private final ScanPlan plan;
  private final Brightness seen;

  LineSearch(ScanPlan plan, Brightness seen) {
    this.plan = plan;
    this.seen = seen;
  }

  /** A line starts as its wings look. Of lone pulses, the blue one has flipped more. */
  boolean[] startsBright() {
    boolean[] bright = new boolean[plan.sweeps.size()];
    Sweep first = plan.sweeps.get(0);
    Sweep last = plan.sweeps.get(bright.length - 1);
    for (int w = 0; w < bright.length; w++) {
      Sweep sweep = plan.sweeps.get(w);
      double lead = seen.estimate(last.offset) - seen.estimate(first.offset);
      // Where both are near ½, noise decides their order, and the state is too hot to tell anyway.
      boolean looks =
          sweep.hasLine() ? wings(sweep) > 0.5 : seen.estimate(last.offset) > 0.5 && lead >= 0;
      bright[w] = plan.drive.start() == Start.AUTO ? looks : plan.drive.start() == Start.BRIGHT;
    }
    return bright;
  }

  private double wings(Sweep sweep) {
    int each = (int) Math.ceil(WING * sweep.size());
    return sweep
        .places()
        .filter(i -> i < sweep.offset + each || i >= sweep.offset + sweep.size() - each)
        .mapToDouble(seen::estimate)
        .average()
        .getAsDouble();
  }

  /** In kHz. */
  double widestGap(Sweep sweep) {
    return IntStream.range(1, sweep.size())
        .mapToDouble(i -> sweep.frequencies[i] - sweep.frequencies[i - 1])
        .max()
        .orElse(0);
  }

  /** A sweep's flips above its background. */
  private final class Line {
    final Sweep sweep;
    final double[] heights;
    final double background;
    final double centre;

    Line(Sweep sweep, boolean startsBright) {
      this.sweep = sweep;
      double[] flipped =
          sweep
              .places()
              .mapToDouble(i -> startsBright ? 1 - seen.estimate(i) : seen.estimate(i))
              .toArray();
      background = sweep.hasLine() ? Math.max(StatUtils.percentile(flipped, 25), 0) : 0;
      heights = Arrays.stream(flipped).map(value -> value - background).toArray();
      centre = sweep.hasLine() ? mirror() : Double.NaN;
    }

    /** The frequency about which it is most nearly symmetric, which suits a line of any shape. */
    private double mirror() {
      double[] f = sweep.frequencies;
      double best = f[0];
      double most = Double.NEGATIVE_INFINITY;
      for (int half = 0; half < 2 * f.length - 1; half++) {
        double about = (f[half / 2] + f[(half + 1) / 2]) / 2;
        double overlap = 0;
        int j = f.length - 1;
        for (int i = 0; i < f.length; i++) {
          double image = 2 * about - f[i];
          while (j > 0 && Math.abs(f[j - 1] - image) <= Math.abs(f[j] - image)) {
            j--;
          }
          overlap += image < f[0] || image > f[f.length - 1] ? 0 : heights[i] * heights[j];
        }
        best = overlap > most ? about : best;
        most = Math.max(overlap, most);
      }
      return best;
    }

    double area() {
      return StatUtils.sum(heights)
          * (sweep.hasLine() ? sweep.span() / (sweep.size() - 1) : 1.0 / sweep.size());
    }

    /** That of a Gaussian of its height and area, in kHz. */
    double deviation() {
      return Math.max(area(), 0)
          / (Math.sqrt(2 * Math.PI) * Math.max(StatUtils.max(heights), 1e-3));
    }
  }

  List<Point> guesses(StateFamily family, List<Parameter> parameters, boolean[] startsBright) {
    List<Line> lines =
        IntStream.range(0, startsBright.length)
            .mapToObj(w -> new Line(plan.sweeps.get(w), startsBright[w]))
            .collect(Collectors.toList());
    Line blue = lines.get(0);
    Line red = lines.get(lines.size() - 1);
    double ratio =
        Numbers.clamp(
            lines.size() > 1 ? red.area() / Math.max(blue.area(), 1e-12) : MOST_RATIO / 3,
            LEAST_RATIO,
            MOST_RATIO);
    List<State> states = family.spread(ratio / (1 - ratio));
    Point base = Point.of(states.get(0), parameters, Parameter::start);
    for (Line line : lines) {
      base = line.sweep.hasLine() ? base.with(line.sweep.centre(), line.centre) : base;
    }
    double background = Math.max(red.background, 0.005);
    base =
        startsBright[0]
            ? ifFree(base, parameters, DriveParameters.BRIGHT_LEVEL, 1 - background)
            : ifFree(base, parameters, DriveParameters.DARK_LEVEL, background);
    List<Point> drives = bestDrives(base, parameters, blue, startsBright);
    List<Point> guesses = new ArrayList<>(drives.get(0).withEach(states));
    guesses.addAll(drives.subList(1, drives.size()));
    if (lines.size() > 1 && red.sweep.hasLine()) {
      // A faint line may be lost in the noise. It is mostly where the strong one is, or opposite.
      double shift = blue.centre - blue.sweep.centre().start();
      for (double side : new double[] {1, -1}) {
        guesses.add(
            drives.get(0).with(red.sweep.centre(), red.sweep.centre().start() + side * shift));
      }
    }
    return guesses;
  }

  private static Point ifFree(
      Point point, List<Parameter> parameters, Parameter kind, double value) {
    return parameters.stream()
        .filter(parameter -> parameter.name().equals(kind.name()) && parameter.knowledge().isFree())
        .findFirst()
        .map(
            parameter ->
                point.with(parameter, Numbers.clamp(value, parameter.lower(), parameter.upper())))
        .orElse(point);
  }

  private List<Point> bestDrives(
      Point base, List<Parameter> parameters, Line blue, boolean[] startsBright) {
    Map<Double, Point> byDeviance = new TreeMap<>();
    double[] scratch = new double[plan.points];
    for (double cycles : CYCLES) {
      for (double broadening : BROADENINGS) {
        Point point =
            ifFree(
                ifFree(base, parameters, plan.couplings.scale(), cycles * plan.oneCycle()),
                parameters,
                DriveParameters.LINEWIDTH,
                broadening * blue.deviation());
        double[] bright =
            new ScanModel(plan, plan.sweeps, startsBright, Slots.fixedAt(parameters, point))
                .predict(point.state().populations());
        byDeviance.putIfAbsent(seen.score(bright, scratch, scratch.clone()), point);
      }
    }
    return byDeviance.values().stream().limit(KEPT).collect(Collectors.toList());
  }
}
