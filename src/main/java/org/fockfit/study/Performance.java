package org.fockfit.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.fockfit.inference.Estimates;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;
import org.fockfit.value.Estimate;
import org.fockfit.value.Estimator;
import org.fockfit.value.IntervalMethod;
import org.fockfit.value.Model;

/** How one estimator and one interval method did over many experiments on one state. */
public final class Performance {
  /** So many experiments are kept, for a chart of their intervals. */
  private static final int EXAMPLES = 30;

  private final GaussianState truth;
  private final long shots;
  private final Estimator estimator;
  private final IntervalMethod interval;
  private final List<Quantity> quantities = new ArrayList<>();
  private final SummaryStatistics infidelity = new SummaryStatistics();
  private final Map<Quantity, Sums> sums = new EnumMap<>(Quantity.class);

  /** The sums for one quantity. */
  private static final class Sums {
    final SummaryStatistics errors = new SummaryStatistics();
    final SummaryStatistics widths = new SummaryStatistics();
    final List<Estimate> examples = new ArrayList<>();
    int covered;
  }

  Performance(
      Model model, GaussianState truth, long shots, Estimator estimator, IntervalMethod interval) {
    this.truth = truth;
    this.shots = shots;
    this.estimator = estimator;
    this.interval = interval;
    for (Quantity quantity : Quantity.values()) {
      if (model.varies(quantity)) {
        quantities.add(quantity);
        sums.put(quantity, new Sums());
      }
    }
  }

  void add(GaussianState fitted, Estimates estimates) {
    infidelity.addValue(Math.max(1 - truth.fidelity(fitted), 0));
    sums.forEach(
        (quantity, sum) -> {
          Estimate estimate = estimates.of(quantity);
          sum.errors.addValue(estimate.value() - quantity.of(truth));
          sum.widths.addValue(estimate.width());
          sum.covered += estimate.covers(quantity.of(truth)) ? 1 : 0;
          if (sum.examples.size() < EXAMPLES) {
            sum.examples.add(estimate);
          }
        });
  }

  public GaussianState truth() {
    return truth;
  }

  public long shots() {
    return shots;
  }

  public Estimator estimator() {
    return estimator;
  }

  public IntervalMethod interval() {
    return interval;
  }

  /** Those that the model varies. */
  public List<Quantity> quantities() {
    return quantities;
  }

  public long experiments() {
    return infidelity.getN();
  }

  public double meanInfidelity() {
    return infidelity.getMean();
  }

  public double infidelitySpread() {
    return infidelity.getStandardDeviation();
  }

  /** The bias over the standard deviation of the estimates. */
  public double bias(Quantity quantity) {
    return sums.get(quantity).errors.getMean() / sums.get(quantity).errors.getStandardDeviation();
  }

  /** The share of intervals that held the truth, or NaN without intervals. */
  public double coverage(Quantity quantity) {
    return interval == IntervalMethod.NONE
        ? Double.NaN
        : (double) sums.get(quantity).covered / experiments();
  }

  public double coverageError(Quantity quantity) {
    // Half a miss and half a hit more, so that a coverage of 1 has an error too.
    double share = (coverage(quantity) * experiments() + 0.5) / (experiments() + 1);
    return Math.sqrt(share * (1 - share) / experiments());
  }

  public double meanWidth(Quantity quantity) {
    return sums.get(quantity).widths.getSum() / experiments();
  }

  public List<Estimate> examples(Quantity quantity) {
    return sums.get(quantity).examples;
  }
}
