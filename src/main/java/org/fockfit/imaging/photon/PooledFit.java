package org.fockfit.imaging.photon;

import java.util.Arrays;
import java.util.Collections;
import org.fockfit.fit.Coordinates;
import org.fockfit.fit.Estimator;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Solver;
import org.fockfit.inference.FitSettings;
import org.fockfit.inference.ModelCheck;
import org.fockfit.job.Progress;
import org.fockfit.measurement.Comparison;
import org.fockfit.measurement.camera.Camera;
import org.fockfit.measurement.camera.Measured;
import org.fockfit.measurement.camera.PhotonReadings;
import org.fockfit.measurement.camera.Pixel;
import org.fockfit.measurement.camera.Spot;
import org.fockfit.state.Detector;
import org.fockfit.state.Model;

/** A state and a calibration fitted together to the pooled readings of many like pixels. */
final class PooledFit {
  private final PhotonReadings readings;
  private final Optima optima;
  private final double[] variances;

  /** The model has one parameter or two. What the start holds as guesses is fitted. */
  PooledFit(Camera camera, float[] pooled, Pixel start, double saturation, Model model) {
    readings =
        PhotonReadings.of(
            Spot.of(camera, start, saturation),
            Collections.singletonList(pooled),
            Detector.IDEAL,
            0);
    optima = Optima.find(readings, model, Estimator.MLE, Progress.NONE);
    Solver solver = new Solver(readings, new Coordinates(model));
    double[][] covariance =
        solver.covariance(readings.likelihood(), solver.encode(optima.best().parameters()));
    variances = new double[covariance.length];
    Arrays.setAll(
        variances, j -> covariance[j][j] > 0 ? covariance[j][j] : Double.POSITIVE_INFINITY);
  }

  double objective() {
    return optima.best().objective();
  }

  Pixel pixel() {
    int states = optima.model().parameters().size();
    return readings.calibration(
        optima.best().parameters(), Arrays.copyOfRange(variances, states, variances.length));
  }

  /** The mean photon number, for the coherent model. */
  Measured rate() {
    return new Measured(optima.best().state().meanN(), Math.min(Math.sqrt(variances[0]), 1));
  }

  double pValue() {
    return ModelCheck.of(optima, FitSettings.DEFAULT, Progress.NONE).pValue();
  }

  Comparison comparison() {
    return readings.compare(optima.best().parameters()).get(0);
  }
}
