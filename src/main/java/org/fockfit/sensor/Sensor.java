package org.fockfit.sensor;

import org.fockfit.random.RandomStream;
import org.fockfit.value.Camera;

/** The limits of the models of a pixel, and its simulation. */
public final class Sensor {
  /** A pixel's reading of more photoelectrons than this is taken as saturated. */
  public static final int MAX_PHOTONS = 2000;

  /** Above this read noise in photoelectrons, nothing is left of the Fock statistics. */
  public static final double MAX_NOISE = 2;

  private Sensor() {}

  /** A typical pixel of a kind of camera, for simulations. */
  public static Pixel typical(Camera camera) {
    return camera == Camera.EMCCD ? Pixel.of(500, 200, 0.1) : Pixel.of(200, 9.3, 0.3);
  }

  /** Simulates a reading in whole counts. The pixel's noise includes that of the rounding. */
  public static double read(Camera camera, long photons, Pixel pixel, RandomStream random) {
    return camera == Camera.COUNTS
        ? (double) photons
        : Math.rint(
            pixel.offset().value()
                + beforeRounding(camera, pixel, Flaws.NONE, 1).draw(photons, random));
  }

  /** The model whose readings have a pixel's noise once they are rounded to multiples of a step. */
  public static ReadingModel beforeRounding(Camera camera, Pixel pixel, Flaws flaws, double step) {
    double variance = pixel.sigma().value() * pixel.sigma().value();
    return ReadingModel.of(
        camera,
        pixel.gain().value(),
        Math.sqrt(Math.max(variance - step * step / 12, variance / 4)),
        flaws);
  }
}
