package org.fockfit.ion.scan;

import java.util.Arrays;
import org.fockfit.model.Comparison;
import org.fockfit.random.RandomStream;

/** Probabilities with Gaussian errors, for a table that does not tell its shots. */
final class NoisyProbabilities implements Brightness {
  private final double[] values;
  private final double[] errors;

  NoisyProbabilities(double[] values, double[] errors) {
    this.values = values;
    this.errors = errors;
  }

  @Override
  public double shots() {
    return Double.NaN;
  }

  @Override
  public double estimate(int point) {
    return values[point];
  }

  @Override
  public double information(int point, double p) {
    return 1 / (errors[point] * errors[point]);
  }

  @Override
  public double score(double[] p, double[] slopes, double[] weights) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      weights[i] = 2 * information(i, p[i]);
      slopes[i] = weights[i] * (p[i] - values[i]);
      sum += slopes[i] * (p[i] - values[i]) / 2;
    }
    return sum;
  }

  @Override
  public double excessVariance(int point, double p) {
    return 0;
  }

  @Override
  public double[] expectedCounts(double[] p) {
    return new double[0];
  }

  @Override
  public Brightness draw(double[] p, RandomStream random) {
    double[] drawn = new double[values.length];
    Arrays.setAll(drawn, i -> p[i] + errors[i] * random.gaussian());
    return new NoisyProbabilities(drawn, errors);
  }

  @Override
  public void addTo(Comparison comparison, String series, double time, int point, double fitted) {
    comparison.addValue(series, time, values[point], errors[point], fitted);
  }
}
