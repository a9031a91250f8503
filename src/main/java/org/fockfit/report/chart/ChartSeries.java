package org.fockfit.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** One series of a chart. */
public final class ChartSeries {
  /** More points look no different, and take seconds to draw. */
  private static final int MOST_DRAWN = 4000;

  /** How it is drawn. */
  public enum Style {
    /** Markers with error bars. */
    POINTS,
    /** The same, joined by lines. */
    JOINED,
    LINE,
    BARS,
    /** Many small dots. */
    CLOUD,
    /** A thin grey line that is there to compare with. */
    GUIDE
  }

  final String name;
  final Style style;

  /** Which colour, marker and dash of the palette it takes. */
  final int look;

  final List<Marker> points = new ArrayList<>();

  /** A point with the ends of its error bar, which may be NaN. */
  static final class Marker {
    final double x;
    final double y;
    final double low;
    final double high;

    Marker(double x, double y, double low, double high) {
      this.x = x;
      this.y = y;
      this.low = low;
      this.high = high;
    }
  }

  ChartSeries(String name, Style style, int look) {
    this.name = name;
    this.style = style;
    this.look = look;
  }

  /** All its points, or of very many the lowest and the highest of each run, in their order. */
  List<Marker> drawn() {
    if (points.size() <= MOST_DRAWN) {
      return points;
    }
    int run = 2 * points.size() / MOST_DRAWN + 1;
    List<Marker> extremes = new ArrayList<>();
    for (int first = 0; first < points.size(); first += run) {
      List<Marker> part = points.subList(first, Math.min(first + run, points.size()));
      Marker lowest = Collections.min(part, Comparator.comparingDouble(point -> point.y));
      Marker highest = Collections.max(part, Comparator.comparingDouble(point -> point.y));
      part.stream()
          .filter(point -> point.equals(lowest) || point.equals(highest))
          .forEach(extremes::add);
    }
    return extremes;
  }

  public ChartSeries add(double x, double y) {
    return add(x, y, Double.NaN, Double.NaN);
  }

  public ChartSeries add(double x, double y, double low, double high) {
    points.add(new Marker(x, y, low, high));
    return this;
  }

  /** Whether it has a point at this x. */
  public boolean has(double x) {
    return points.stream().anyMatch(point -> point.x == x);
  }
}
