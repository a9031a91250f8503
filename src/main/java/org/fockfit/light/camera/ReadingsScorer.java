package org.fockfit.light.camera;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.model.Derivatives;
import org.fockfit.model.Scorer;
import org.fockfit.state.Populations;

/**
 * −2 Σ ln Σ_N P(N) L(frame | N), with the outer product of the frames' scores for its curvature.
 *
 * <p>For one pixel, L is computed anew for each calibration. For a spot that would take too long,
 * so L is expanded to first order about a calibration near the best one. The expansion is still a
 * normalised density, with the right score and information there.
 */
final class ReadingsScorer implements Scorer {
  private final CalibrationUncertainty drift;
  private final float[][] readings;
  private final double[] repeats;
  private FrameLikelihoods response;
  private double[][] scores = new double[0][];

  ReadingsScorer(
      CalibrationUncertainty drift,
      float[][] readings,
      double[] repeats,
      FrameLikelihoods response) {
    this.drift = drift;
    this.readings = readings;
    this.repeats = repeats;
    this.response = response;
  }

  @Override
  public double score(Populations populations, double[] nuisances, Derivatives out) {
    if (drift.nominal().size() == 1 && !Arrays.equals(nuisances, response.anchor)) {
      response = new FrameLikelihoods(drift, nuisances, readings);
    }
    populations.compute(response.levels);
    double[] p = populations.values();
    double[][] directions = populations.slopes();
    double[] byDark =
        addDark(p, drift.all(nuisances)[CalibrationUncertainty.DARK], response.levels);
    for (double[] direction : directions) {
      addDark(direction, drift.all(nuisances)[CalibrationUncertainty.DARK], response.levels);
    }
    if (scores.length != directions.length + nuisances.length) {
      scores = new double[directions.length + nuisances.length][repeats.length];
    }
    double[] slopes = out.slopes(repeats.length);
    double sum = 0;
    for (int f = 0; f < repeats.length; f++) {
      double likelihood = response.mix(f, p, 1);
      for (int d = 0; d < directions.length; d++) {
        scores[d][f] = response.mix(f, directions[d], 0);
      }
      for (int j = 0; j < nuisances.length; j++) {
        boolean dark = drift.kinds[j] == CalibrationUncertainty.DARK;
        double slope = dark ? response.mix(f, byDark, 0) : response.slopes[j][f].dot(p);
        double change = dark ? 0 : nuisances[j] - response.anchor[j];
        scores[directions.length + j][f] = slope;
        likelihood += change * slope;
        for (int d = 0; change != 0 && d < directions.length; d++) {
          scores[d][f] += change * response.slopes[j][f].dot(directions[d]);
        }
      }
      // Where the expansion has run out, the frame is as good as impossible and points nowhere.
      double inverse = likelihood > 1e-100 ? 1 / likelihood : 0;
      for (double[] score : scores) {
        score[f] *= inverse;
      }
      slopes[f] = -2 * repeats[f];
      out.weights()[f] = 2 * repeats[f];
      sum -=
          2 * repeats[f] * (Math.log(Math.max(likelihood, 1e-100)) + response.frames[f].logScale);
    }
    out.add(scores, repeats.length);
    return sum + drift.constrain(nuisances, directions.length, out);
  }

  /** Adds a few dark counts to a series, to first order, and returns its slope by their mean. */
  static double[] addDark(double[] series, double mean, int levels) {
    double[] slope = new double[levels];
    for (int n = levels - 1; n >= 0; n--) {
      slope[n] = (n > 0 ? series[n - 1] : 0) - series[n];
      series[n] += mean * slope[n];
    }
    return slope;
  }

  /** Those of a counter without noise, which is near enough to count the events that matter. */
  @Override
  public double[] expectedCounts(Populations populations) {
    double[] expected = new double[64];
    double frames = StatUtils.sum(repeats);
    for (int n = 0; n < Math.min(expected.length, response.levels); n++) {
      expected[n] = frames * Math.max(populations.values()[n], 0);
    }
    return expected;
  }
}
