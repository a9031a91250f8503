package org.fockfit.light.camera;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.model.Comparison;
import org.fockfit.sensor.Band;

/**
 * The distribution of photon numbers that explains the readings best, by expectation and
 * maximisation. Neighbouring values are anticorrelated, so it is for looking at and not for
 * fitting.
 */
final class ExtractedHistogram {
  private static final int ROUNDS = 300;

  /** Errors are found for so many levels, and the rest are left out. */
  private static final int MOST_LEVELS = 150;

  private final double[] fitted;
  private final double[] shares;
  private final double[] errors;

  ExtractedHistogram(FrameLikelihoods response, double[] repeats, double[] fitted) {
    // At a lower gain than the fit began with, the readings reach further than its populations.
    this.fitted = Arrays.copyOf(fitted, response.levels);
    double frames = StatUtils.sum(repeats);
    double[] p = new double[response.levels];
    Arrays.setAll(p, n -> 0.9 * Math.max(this.fitted[n], 0) + 0.1 / p.length);
    for (int round = 0; round < ROUNDS; round++) {
      double[] pull = new double[p.length];
      for (int f = 0; f < repeats.length; f++) {
        Band band = response.frames[f];
        double weight = repeats[f] / frames / Math.max(band.dot(p), 1e-200);
        for (int i = 0; i < band.values.length; i++) {
          pull[band.first + i] += weight * band.values[i];
        }
      }
      Arrays.setAll(p, n -> p[n] * pull[n] < 1e-30 ? 0 : p[n] * pull[n]);
    }
    int levels = Math.min(p.length, MOST_LEVELS);
    while (levels > 2 && p[levels - 1] * frames < 0.3) {
      levels--;
    }
    shares = Arrays.copyOf(p, levels);
    errors = errors(response, repeats, p, levels);
  }

  private static double[] errors(
      FrameLikelihoods response, double[] repeats, double[] p, int levels) {
    double frames = StatUtils.sum(repeats);
    double[][] information = new double[levels][levels];
    for (int f = 0; f < repeats.length; f++) {
      Band band = response.frames[f];
      double weight = repeats[f] / Math.pow(Math.max(band.dot(p), 1e-100), 2);
      for (int n = band.first; n < Math.min(band.end(), levels); n++) {
        for (int m = band.first; m < Math.min(band.end(), levels); m++) {
          information[n][m] += weight * band.at(n) * band.at(m);
        }
      }
    }
    // A share cannot be negative, so it is never less sure than its own size and a few frames.
    for (int n = 0; n < levels; n++) {
      information[n][n] += Math.pow(p[n] + 3 / frames, -2);
    }
    RealMatrix covariance =
        new LUDecomposition(new Array2DRowRealMatrix(information, false), 0)
            .getSolver()
            .getInverse();
    double[] errors = new double[levels];
    Arrays.setAll(
        errors,
        n ->
            Math.sqrt(
                Math.max(
                    covariance.getEntry(n, n) - p[n] * p[n] / frames, 0.25 / (frames * frames))));
    return errors;
  }

  Comparison comparison(ReadingKind kind) {
    Comparison comparison =
        new Comparison(
            "fock", "Extracted and fitted Fock distribution", "Photons counted n", kind.share);
    for (int n = 0; n < shares.length; n++) {
      comparison.addValue("", n, shares[n], errors[n], fitted[n]);
    }
    return comparison;
  }
}
