package org.fockfit.ion.scan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.fockfit.model.GoodnessOfFit;
import org.fockfit.model.Scatter;
import org.fockfit.random.RandomStream;

/** How a scan's points lie about a fit. */
final class Residuals {
  /** Scatter is allowed for once chance would give as much less often than this. */
  static final double UNUSUAL = 0.05;

  /** Drift may double the variance. More than that is a misfit, whatever its pattern. */
  private static final double MOST_DRIFT = 2;

  /** Fewer degrees of freedom cannot tell scatter from a pattern. */
  private static final int LEAST_DOF = 10;

  /** Neighbours that agree by so many standard errors show a pattern. */
  private static final double PATTERN = 2.5;

  /** A sum whose variance is over this many times its mean has a longer tail than χ². */
  private static final double WILD = 2.5;

  /** These give the deviance's mean to a twentieth of its spread. */
  private static final int DRAWS = 400;

  private final ScanPlan plan;
  private final Brightness seen;
  private final double[] bright;
  private final double deviance;

  /** In standard errors. */
  private final double[] values;

  Residuals(ScanPlan plan, Brightness seen, double[] bright) {
    this.plan = plan;
    this.seen = seen;
    this.bright = bright;
    double[] slopes = new double[plan.points];
    deviance = seen.score(bright, slopes, new double[plan.points]);
    values = new double[plan.points];
    Arrays.setAll(values, i -> -slopes[i] / 2 / Math.sqrt(seen.information(i, bright[i])));
  }

  /**
   * Pearson's sum against the χ² that has its exact mean and variance. Where points expect hardly
   * any counts that sum is wild, and the deviance takes its place, with a simulated mean and
   * variance.
   */
  GoodnessOfFit goodness(int fitted, int interior) {
    double mean = plan.points - interior;
    double variance =
        2 * mean
            + IntStream.range(0, plan.points)
                .mapToDouble(i -> Math.min(seen.excessVariance(i, bright[i]), 1e3))
                .sum();
    double statistic = StatUtils.sumSq(values);
    if (variance > WILD * mean) {
      SummaryStatistics drawn = new SummaryStatistics();
      RandomStream random = RandomStream.of(0, 0);
      double[] scratch = new double[plan.points];
      for (int draw = 0; draw < DRAWS; draw++) {
        drawn.addValue(seen.draw(bright, random).score(bright, scratch, scratch));
      }
      statistic = deviance;
      mean = plan.points > interior ? drawn.getMean() - interior : 0;
      variance = drawn.getVariance() - 2 * interior;
    }
    double scale = 2 * mean / Math.max(variance, mean);
    return new GoodnessOfFit(deviance, plan.points - fitted, scale * statistic, scale * mean, true);
  }

  /** The ions of one shot are correlated, so their sum always needs its scatter measured. */
  Scatter scatter(GoodnessOfFit goodness) {
    int ions = plan.setup.pooledIons;
    double ratio = goodness.varianceRatio();
    if (!(ratio > 1 && Double.isFinite(ratio) && (ions > 1 || goodness.pValue() < UNUSUAL))) {
      return Scatter.NONE;
    }
    double paired =
        plan.sweeps.stream()
            .flatMapToInt(sweep -> sweep.places().skip(1))
            .mapToDouble(i -> values[i] * values[i - 1])
            .sum();
    boolean pattern = paired / StatUtils.sumSq(values) * Math.sqrt(plan.points) > PATTERN;
    return new Scatter(
        ratio, !pattern && ratio <= MOST_DRIFT * ions && goodness.dof() >= LEAST_DOF);
  }
}
