package org.fockfit.light.histogram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.model.Detection;
import org.fockfit.model.Simulator;
import org.fockfit.model.State;
import org.fockfit.random.RandomStream;
import org.fockfit.report.chart.ChartSeries;
import org.fockfit.report.chart.ChartSpec;
import org.fockfit.study.Experiment;
import org.fockfit.value.Estimator;

/** Histograms, for a study. */
public final class HistogramExperiment implements Experiment {
  /** A chart of the weights is drawn for at most so many numbers of shots. */
  private static final int MOST_CHARTS = 3;

  private final Detection detection;
  private final int resolved;

  /** They pool n ≥ resolved, or resolve all if it is 0. */
  public HistogramExperiment(Detection detection, int resolved) {
    this.detection = detection;
    this.resolved = resolved;
  }

  @Override
  public Simulator simulator(State state, long shots) {
    return FockHistogram.experiments(state, detection, shots, resolved);
  }

  /** The weights that each prior gives to one simulated histogram. */
  @Override
  public List<ChartSpec> charts(State state, List<Long> shots, List<Estimator> estimators) {
    List<ChartSpec> charts = new ArrayList<>();
    List<Estimator> weighted =
        estimators.stream()
            .filter(estimator -> !estimator.prior().isEmpty())
            .collect(Collectors.toList());
    for (long each :
        shots.subList(0, weighted.isEmpty() ? 0 : Math.min(shots.size(), MOST_CHARTS))) {
      ChartSpec chart =
          new ChartSpec(
              "weights-" + each,
              "Weights at N = " + each,
              "Fock number n",
              "Weight",
              ChartSpec.Trait.WHOLE_X,
              ChartSpec.Trait.LOG_Y);
      FockHistogram histogram = (FockHistogram) simulator(state, each).draw(RandomStream.of(1, 0));
      for (Estimator estimator : weighted) {
        double[] weights = histogram.weights(estimator);
        ChartSeries series =
            chart.series(
                estimator.toString(), ChartSeries.Style.JOINED, weighted.indexOf(estimator));
        IntStream.range(0, weights.length).forEach(n -> series.add(n, weights[n]));
      }
      charts.add(chart);
    }
    return charts;
  }
}
