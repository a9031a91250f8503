package org.fockfit.light.stack;

import java.util.Arrays;
import java.util.Collections;
import org.fockfit.fit.Coordinates;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Solver;
import org.fockfit.inference.ModelCheck;
import org.fockfit.light.camera.PhotonReadings;
import org.fockfit.light.camera.Spot;
import org.fockfit.model.Comparison;
import org.fockfit.sensor.Camera;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.ValueWithError;
import org.fockfit.value.Detector;
import org.fockfit.value.Estimator;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;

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
  ValueWithError rate() {
    return new ValueWithError(optima.best().state().meanN(), Math.min(Math.sqrt(variances[0]), 1));
  }

  double pValue() {
    return ModelCheck.of(optima, FitSettings.DEFAULT, Progress.NONE).pValue();
  }

  Comparison comparison() {
    return readings.compare(optima.best().parameters()).get(0);
  }
}
