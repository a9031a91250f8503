package org.fockfit.light.camera;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.sensor.Band;

/** Each frame's likelihood by photon number at one calibration, with its slopes by calibration. */
final class FrameLikelihoods {
  /** The calibration at which it was computed. */
  final MeanCalibration anchor;

  final Band[] frames;

  /** By fitted parameter and frame. */
  final Band[][] slopes;

  /** Whether a frame's likelihood stays 1 above its band. */
  final boolean[] open;

  /** How many photon numbers the bands reach. */
  final int levels;

  FrameLikelihoods(CalibrationUncertainty calibration, MeanCalibration anchor, Readings readings) {
    this.anchor = anchor;
    double[] ceilings = calibration.nominal.ceilings();
    frames = anchor.appliedTo(calibration.nominal).likelihoods(readings, ceilings);
    open = new boolean[frames.length];
    int most = 0;
    for (int f = 0; f < frames.length; f++) {
      open[f] = ceilings.length == 1 && readings.frames[f][0] >= ceilings[0];
      most = Math.max(most, frames[f].end());
    }
    levels = most;
    slopes = new Band[calibration.varied.size()][];
    for (int j = 0; j < slopes.length; j++) {
      double step = anchor.smallStep(calibration.varied.get(j));
      Band[] others =
          anchor
              .stepped(calibration.varied.get(j))
              .appliedTo(calibration.nominal)
              .likelihoods(readings, ceilings);
      for (int f = 0; f < frames.length; f++) {
        others[f] = open[f] ? padded(others[f], frames[f].end()) : others[f];
        others[f] = frames[f].slopeTo(others[f], step);
      }
      slopes[j] = others;
    }
  }

  private static Band padded(Band band, int end) {
    double[] values = Arrays.copyOf(band.values, end);
    Arrays.fill(values, Math.min(band.end(), end), end, 1);
    return new Band(0, values, 0);
  }

  /**
   * A frame's likelihood without its scale, for weights by photon number that add up to a total.
   */
  double mix(int frame, double[] weights, double total) {
    Band band = frames[frame];
    return band.dot(weights) + (open[frame] ? total - StatUtils.sum(weights, 0, band.end()) : 0);
  }
}
