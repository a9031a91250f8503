package org.fockfit.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.value.Estimate;

/** One chart as plain data, from which both its picture and its table of numbers are made. */
public final class ChartSpec {
  /** What the axes are like. */
  public enum Trait {
    LOG_X,
    LOG_Y,
    /** The reader chooses between a linear and a logarithmic y axis. */
    SWITCHABLE,
    WHOLE_X,
    /** A unit is as long on one axis as on the other. */
    SQUARE,
    /** y runs downwards, as in an image. */
    IMAGE
  }

  final String name;
  final String title;
  final String xLabel;
  final String yLabel;
  public final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  public final List<ChartSeries> layers = new ArrayList<>();

  ColourField field;

  /** The name serves in file names. */
  public ChartSpec(String name, String title, String xLabel, String yLabel, Trait... traits) {
    this.name = name;
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.traits.addAll(Arrays.asList(traits));
  }

  /** The series of this name and style, which is added on top of the others if it is new. */
  public ChartSeries series(String label, ChartSeries.Style style, int look) {
    for (ChartSeries series : layers) {
      if (series.name.equals(label) && series.style == style) {
        return series;
      }
    }
    layers.add(new ChartSeries(label, style, look));
    return layers.get(layers.size() - 1);
  }

  /** Puts colours behind its series, of which it must have one. */
  public ChartSpec over(ColourField colours) {
    field = colours;
    return this;
  }

  /** How many series it has. */
  public int size() {
    return layers.size();
  }

  /** Adds a level line across the x range of the series so far. */
  public void guide(String label, double y) {
    DoubleSummaryStatistics x =
        layers.stream()
            .flatMap(series -> series.points.stream())
            .mapToDouble(point -> point.x)
            .summaryStatistics();
    series(label, ChartSeries.Style.GUIDE, 0).add(x.getMin(), y).add(x.getMax(), y);
  }

  ResultTable numbers() {
    List<ResultRow> rows = new ArrayList<>();
    for (ChartSeries series : layers) {
      for (ChartSeries.Marker point : series.points) {
        rows.add(
            new ResultRow()
                .put("series", series.name)
                .put("x", point.x)
                .put("y", new Estimate(point.y, point.low, point.high)));
      }
    }
    return new ResultTable(Arrays.asList("series", "x", "y", "y_lo", "y_hi"), rows);
  }
}
