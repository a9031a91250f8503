package org.fockfit.ion.imaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.report.chart.ChartSeries;
import org.fockfit.report.chart.ChartSpec;
import org.fockfit.report.chart.Figure;

/** The figures that show how well ions were read out. */
public final class ReadoutFigures {
  private static final int BINS = 50;
  private static final int IONS_PER_FIGURE = 6;

  private ReadoutFigures() {}

  /** Each ion's histogram of scores, a few ions to a figure. */
  public static List<Figure> of(Readout readout) {
    List<Figure> figures = new ArrayList<>();
    int ions = readout.ions().size();
    for (int first = 0; first < ions; first += IONS_PER_FIGURE) {
      int end = Math.min(ions, first + IONS_PER_FIGURE);
      String title = ions > IONS_PER_FIGURE ? "readout " + (first + 1) + " to " + end : "readout";
      figures.add(
          Figure.of(
              title,
              IntStream.range(first, end)
                  .mapToObj(ion -> scores(readout, ion))
                  .collect(Collectors.toList())));
    }
    return figures;
  }

  private static ChartSpec scores(Readout readout, int ion) {
    boolean two = readout.hasTwoStates(ion);
    String verdict =
        two
            ? String.format(Locale.ROOT, "error rate %.2f%%", 100 * readout.errorRate(ion))
            : readout.isBright(ion, 0) ? "always bright" : "always dark";
    ChartSpec chart =
        new ChartSpec(
            "ion" + (ion + 1),
            "Ion " + (ion + 1) + ": " + verdict,
            "Score: ln odds of bright",
            "Frames",
            ChartSpec.Trait.SWITCHABLE);
    double[] odds =
        IntStream.range(0, readout.frames())
            .mapToDouble(f -> readout.score(ion, f) - readout.threshold(ion))
            .toArray();
    double width = (Math.max(StatUtils.max(odds), 1) - Math.min(StatUtils.min(odds), -1)) / BINS;
    // An edge lies at 0, so that no bin is of both kinds.
    int lowest = (int) Math.floor(Math.min(StatUtils.min(odds), -1) / width);
    int[] counts = new int[BINS + 3];
    Arrays.stream(odds).forEach(value -> counts[(int) Math.floor(value / width) - lowest]++);
    for (int bin = 0; bin < counts.length; bin++) {
      boolean bright = lowest + bin >= 0;
      chart
          .series(
              bright ? "bright (right of 0)" : "dark (left of 0)",
              ChartSeries.Style.BARS,
              bright ? 1 : 0)
          .add((lowest + bin + 0.5) * width, counts[bin]);
    }
    return chart;
  }
}
