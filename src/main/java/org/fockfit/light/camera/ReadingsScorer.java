package org.fockfit.light.camera;

import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.model.Derivatives;
import org.fockfit.model.Populations;
import org.fockfit.model.Scorer;
import org.fockfit.model.Slots;

/**
 * −2 Σ ln Σ_N P(N) L(frame | N), with the outer product of the frames' scores for its curvature.
 *
 * <p>For one pixel, L is computed anew for each calibration. For a spot that would take too long,
 * so L is expanded to first order about a calibration near the best one. The expansion is still a
 * normalised density, with the right score and information there.
 */
final class ReadingsScorer implements Scorer {
  /** Intervals are calibrated on the photon numbers below this. */
  private static final int COUNTED_LEVELS = 64;

  private final CalibrationUncertainty calibration;
  private final Readings readings;
  private final double[] repeats;
  private final Slots slots;
  private final double[][] scores;
  private FrameLikelihoods response;

  ReadingsScorer(
      CalibrationUncertainty calibration,
      Readings readings,
      FrameLikelihoods response,
      Slots slots) {
    this.calibration = calibration;
    this.readings = readings;
    repeats = readings.repeats;
    this.response = response;
    this.slots = slots;
    scores = new double[slots.size()][repeats.length];
  }

  @Override
  public double score(Populations populations, Derivatives out) {
    MeanCalibration now = calibration.at(parameter -> slots.of(parameter).value());
    if (calibration.nominal.size() == 1 && !now.isAt(response.anchor)) {
      response = new FrameLikelihoods(calibration, now, readings);
    }
    // A problem may hold parameters that the readings were prepared to vary.
    int fitted = scores.length - populations.slopes().length;
    double[] changes =
        calibration.varied.stream()
            .mapToDouble(parameter -> now.get(parameter) - response.anchor.get(parameter))
            .toArray();
    populations.compute(response.levels);
    double[] p = populations.values();
    double[][] directions = populations.slopes();
    double[] slopes = out.slopes(repeats.length);
    double sum = 0;
    for (int f = 0; f < repeats.length; f++) {
      double likelihood = response.mix(f, p, 1);
      for (int d = 0; d < directions.length; d++) {
        scores[d][f] = response.mix(f, directions[d], 0);
      }
      for (int j = 0; j < changes.length; j++) {
        double slope = response.slopes[j][f].dot(p);
        if (j < fitted) {
          scores[directions.length + j][f] = slope;
        }
        likelihood += changes[j] * slope;
        for (int d = 0; changes[j] != 0 && d < directions.length; d++) {
          scores[d][f] += changes[j] * response.slopes[j][f].dot(directions[d]);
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
    return sum;
  }

  /** Those of a counter without noise, which is near enough to count the events that matter. */
  @Override
  public double[] expectedCounts(Populations populations) {
    double[] expected = new double[COUNTED_LEVELS];
    double frames = StatUtils.sum(repeats);
    for (int n = 0; n < Math.min(expected.length, response.levels); n++) {
      expected[n] = frames * Math.max(populations.values()[n], 0);
    }
    return expected;
  }
}
