package org.fockfit.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.light.histogram.FockHistogram;
import org.fockfit.random.RandomStream;
import org.fockfit.report.chart.ChartSeries;
import org.fockfit.report.chart.ChartSpec;
import org.fockfit.report.chart.Figure;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;
import org.fockfit.text.Keywords;
import org.fockfit.text.Numbers;
import org.fockfit.value.Estimate;
import org.fockfit.value.Estimator;
import org.fockfit.value.IntervalMethod;

/** A study's charts: a figure for each state, and one that compares the states. */
public final class StudyFigures {
  private StudyFigures() {}

  public static List<Figure> of(StudyReport report, Design design, double level) {
    Map<GaussianState, List<Integer>> byState = new LinkedHashMap<>();
    for (int i = 0; i < report.rows().size(); i++) {
      byState
          .computeIfAbsent(report.performances().get(i).truth(), state -> new ArrayList<>())
          .add(i);
    }
    List<Figure> figures = new ArrayList<>();
    if (byState.size() > 1) {
      figures.add(Figure.of("study", acrossStates(report.performances())));
    }
    byState.forEach(
        (state, rows) ->
            figures.add(Figure.of("study " + name(state), ofState(report, rows, design, level))));
    return figures;
  }

  private static String name(GaussianState state) {
    return "r "
        + Numbers.exact(state.r())
        + " nbar "
        + Numbers.exact(state.nbar())
        + (state.alpha() > 0 ? " alpha " + Numbers.exact(state.alpha()) : "");
  }

  private static String name(Estimator estimator) {
    return (estimator.keyword() + " " + estimator.prior()).trim();
  }

  private static ChartSpec infidelity(String name, String title) {
    return new ChartSpec(
        name, title, "Shots N", "Mean + spread", ChartSpec.Trait.LOG_X, ChartSpec.Trait.LOG_Y);
  }

  /** Adds a point, unless another interval method of the same estimator has already. */
  private static void addOnce(
      ChartSpec diagram, String series, double x, double y, double low, double high) {
    ChartSeries trace = diagram.trace(series, ChartSeries.Style.JOINED, diagram.traces.size());
    if (trace.points.stream().noneMatch(point -> point[0] == x)) {
      trace.add(x, y, low, high);
    }
  }

  private static void addInfidelity(ChartSpec diagram, String series, Performance performance) {
    double mean = performance.meanInfidelity();
    addOnce(
        diagram,
        series,
        (double) performance.shots(),
        mean,
        mean,
        mean + performance.infidelitySpread());
  }

  /** For the first estimator: a chart for each r, with a curve for each nbar. */
  private static List<ChartSpec> acrossStates(List<Performance> performances) {
    Map<String, ChartSpec> byR = new LinkedHashMap<>();
    Estimator first = performances.get(0).estimator();
    for (Performance performance : performances) {
      if (performance.estimator().equals(first)) {
        String r = Numbers.exact(performance.truth().r());
        ChartSpec diagram =
            byR.computeIfAbsent(
                r,
                key ->
                    infidelity("infidelity-r-" + r, "Infidelity at r = " + r + ", " + name(first)));
        addInfidelity(diagram, name(performance.truth()).replaceFirst("^r \\S+ ", ""), performance);
      }
    }
    return new ArrayList<>(byR.values());
  }

  private static List<ChartSpec> ofState(
      StudyReport report, List<Integer> rows, Design design, double level) {
    List<Performance> performances =
        rows.stream().map(report.performances()::get).collect(Collectors.toList());
    ChartSpec infidelity = infidelity("infidelity", "Infidelity");
    ChartSpec bias = new ChartSpec("bias", "Bias", "Shots N", "Bias / σ", ChartSpec.Trait.LOG_X);
    ChartSpec coverage =
        new ChartSpec(
            "coverage", "Coverage", "Shots N", "Share of intervals", ChartSpec.Trait.LOG_X);
    for (Performance performance : performances) {
      addInfidelity(infidelity, name(performance.estimator()), performance);
      for (Quantity quantity :
          performance.quantities().subList(0, Math.min(2, performance.quantities().size()))) {
        String series = quantity.column() + ", " + name(performance.estimator());
        double error = 1 / Math.sqrt((double) performance.experiments());
        addOnce(
            bias,
            series,
            (double) performance.shots(),
            performance.bias(quantity),
            performance.bias(quantity) - error,
            performance.bias(quantity) + error);
        if (performance.interval() != IntervalMethod.NONE) {
          double share = performance.coverage(quantity);
          addOnce(
              coverage,
              series + " " + Keywords.of(performance.interval()),
              (double) performance.shots(),
              share,
              share - performance.coverageError(quantity),
              share + performance.coverageError(quantity));
        }
      }
    }
    rows.stream()
        .map(report.rows()::get)
        .forEach(
            row ->
                addOnce(
                    infidelity,
                    "Cramér-Rao",
                    row.number("shots"),
                    row.number("cramer_rao"),
                    Double.NaN,
                    Double.NaN));
    List<ChartSpec> diagrams = new ArrayList<>(Arrays.asList(infidelity, bias));
    if (!coverage.traces.isEmpty()) {
      coverage.guide("nominal", level);
      diagrams.add(coverage);
    }
    long most = performances.stream().mapToLong(Performance::shots).max().getAsLong();
    performances.stream()
        .filter(
            performance ->
                performance.shots() == most && performance.interval() != IntervalMethod.NONE)
        .limit(3)
        .forEach(performance -> diagrams.add(examples(performance)));
    performances.stream()
        .filter(performance -> !performance.estimator().prior().isEmpty())
        .mapToLong(Performance::shots)
        .distinct()
        .limit(3)
        .forEach(shots -> diagrams.add(weights(performances, design, shots)));
    return diagrams;
  }

  private static ChartSpec examples(Performance performance) {
    Quantity quantity =
        performance.quantities().contains(Quantity.NBAR)
            ? Quantity.NBAR
            : performance.quantities().get(0);
    String method = name(performance.estimator()) + " " + Keywords.of(performance.interval());
    ChartSpec diagram =
        new ChartSpec(
            "intervals-" + method.replaceAll("[ ,]", "-"),
            "Example intervals: " + method,
            "Experiment",
            quantity.column(),
            ChartSpec.Trait.WHOLE_X);
    int experiment = 0;
    for (Estimate estimate : performance.examples(quantity)) {
      boolean covers = estimate.covers(quantity.of(performance.truth()));
      diagram
          .trace(covers ? "covers" : "misses", ChartSeries.Style.POINTS, covers ? 0 : 1)
          .add(++experiment, estimate.value(), estimate.low(), estimate.high());
    }
    diagram.guide("truth", quantity.of(performance.truth()));
    return diagram;
  }

  /** The weights that each prior gives to one simulated histogram. */
  private static ChartSpec weights(List<Performance> performances, Design design, long shots) {
    ChartSpec diagram =
        new ChartSpec(
            "weights-" + shots,
            "Weights at N = " + shots,
            "Fock number n",
            "Weight",
            ChartSpec.Trait.WHOLE_X,
            ChartSpec.Trait.LOG_Y);
    FockHistogram histogram =
        (FockHistogram)
            design.simulator(performances.get(0).truth(), shots).draw(RandomStream.of(1, 0));
    performances.stream()
        .map(Performance::estimator)
        .filter(estimator -> !estimator.prior().isEmpty())
        .distinct()
        .forEach(
            estimator -> {
              double[] weights = estimator.weights(histogram);
              IntStream.range(0, weights.length)
                  .forEach(
                      n ->
                          addOnce(diagram, name(estimator), n, weights[n], Double.NaN, Double.NaN));
            });
    return diagram;
  }
}
