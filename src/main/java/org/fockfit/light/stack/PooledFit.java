package org.fockfit.light.stack;

import java.util.Collections;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Solver;
import org.fockfit.fit.Workspace;
import org.fockfit.inference.ModelCheck;
import org.fockfit.light.camera.PhotonReadings;
import org.fockfit.light.camera.Spot;
import org.fockfit.model.Comparison;
import org.fockfit.model.Detection;
import org.fockfit.model.Prediction;
import org.fockfit.model.Problem;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.ValueWithError;
import org.fockfit.state.StateFamilies;
import org.fockfit.value.Camera;
import org.fockfit.value.Estimator;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;

/** A state and a calibration fitted together to the pooled readings of many like pixels. */
final class PooledFit {
  private final Optima optima;
  private final Workspace workspace;
  private final double[][] covariance;

  /** The model has one parameter or two. What the start holds as guesses is fitted. */
  PooledFit(Camera camera, float[] pooled, Pixel start, double saturation, Model model) {
    PhotonReadings readings =
        PhotonReadings.of(
            Spot.of(camera, start, saturation),
            Collections.singletonList(pooled),
            Detection.DIRECT);
    optima =
        Optima.find(Problem.of(readings), StateFamilies.of(model), Estimator.MLE, Progress.NONE);
    workspace = optima.workspace();
    covariance = new Solver(workspace).covariance(workspace.encode(optima.best().point()));
  }

  double objective() {
    return optima.best().objective();
  }

  private Prediction prediction() {
    return optima.problem().predict(optima.best().point());
  }

  /** It is 0 for what is fixed, and a variance is infinite for what moves nothing. */
  private double covariance(int one, int other) {
    return one < 0 || other < 0
        ? 0
        : one != other || covariance[one][one] > 0
            ? covariance[one][other]
            : Double.POSITIVE_INFINITY;
  }

  Pixel pixel() {
    return PhotonReadings.calibration(
        prediction(),
        (one, other) -> covariance(workspace.indexOf(one.name()), workspace.indexOf(other.name())));
  }

  /** The mean photon number, for the coherent model, whose only coordinate it is. */
  ValueWithError rate() {
    return new ValueWithError(
        optima.best().state().meanN(), Math.min(Math.sqrt(covariance(0, 0)), 1));
  }

  boolean isPoor() {
    return ModelCheck.rough(optima).isPoor();
  }

  Comparison comparison() {
    return optima.problem().likelihood().compare(prediction()).get(0);
  }
}
