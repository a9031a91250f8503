package org.fockfit.sensor;

import org.apache.commons.math3.special.Erf;
import org.fockfit.random.RandomStream;
import org.fockfit.text.Numbers;
import org.fockfit.value.Camera;

/** The distribution of a pixel's readings, for each kind of camera. */
public final class Sensor {

  /** A pixel's reading of more photoelectrons than this is taken as saturated. */
  public static final int MAX_PHOTONS = 500;

  /** Above this read noise in photoelectrons, nothing is left of the Fock statistics. */
  public static final double MAX_NOISE = 2;

  private Sensor() {}

  /** A typical pixel of a kind of camera, for simulations. */
  public static Pixel typical(Camera camera) {
    return camera == Camera.EMCCD ? Pixel.of(500, 200, 0.1) : Pixel.of(200, 9.3, 0.3);
  }

  /** The density of a reading x, in counts above the offset, for each number of photoelectrons. */
  public static Band density(Camera camera, double x, double gain, double sigma) {
    double photons = Math.max(x / gain, 0);
    if (camera == Camera.EMCCD) {
      int levels = (int) (photons + 8 * Math.sqrt(photons) + 14 + 10 * sigma / gain);
      return new Band(0, amplified(x, gain, sigma, levels), 0).trimmed();
    }
    int nearest = (int) Math.rint(photons);
    int reach = (int) Math.ceil(8 * sigma / gain);
    int first = Math.max(nearest - reach, 0);
    double closest = (x - gain * nearest) / sigma;
    double[] values = new double[nearest + reach + 1 - first];
    for (int i = 0; i < values.length; i++) {
      double z = (x - gain * (first + i)) / sigma;
      values[i] = Math.exp((closest * closest - z * z) / 2);
    }
    return new Band(
        first, values, -closest * closest / 2 - Math.log(sigma * Math.sqrt(2 * Math.PI)));
  }

  /** The chance of a reading above x, for 0 to levels − 1 photoelectrons. */
  public static double[] above(Camera camera, double x, double gain, double sigma, int levels) {
    double[] above =
        camera == Camera.EMCCD ? amplified(x, gain, sigma, levels) : new double[levels];
    for (int k = 0; k < levels; k++) {
      // One more exponential passes x with a chance of gain times the new density at x.
      above[k] =
          camera == Camera.EMCCD && k > 0
              ? Math.min(above[k - 1] + gain * above[k], 1)
              : tail((x - gain * k) / sigma);
    }
    return above;
  }

  /**
   * Gamma(k, gain) convolved with the Gaussian, for each k. These are repeated integrals of the
   * error function, so they obey k f(k+1) = ρ z f(k) + ρ² f(k−1), with ρ = σ/gain and z = x/σ − ρ.
   */
  private static double[] amplified(double reading, double gain, double sigma, int levels) {
    double x = Numbers.clamp(reading, -25 * sigma, 700 * gain);
    double rho = sigma / gain;
    double z = x / sigma - rho;
    double[] f = new double[Math.max(levels, 2)];
    f[0] = Math.exp(-x * x / (2 * sigma * sigma)) / (sigma * Math.sqrt(2 * Math.PI));
    f[1] = Math.exp(rho * rho / 2 - x / gain) * (z > 0 ? 1 - tail(z) : tail(-z)) / gain;
    for (int k = 1; k + 1 < f.length; k++) {
      f[k + 1] = Math.max((rho * z * f[k] + rho * rho * f[k - 1]) / k, 0);
    }
    return f;
  }

  private static double tail(double z) {
    return z > 9
        ? Math.exp(-z * z / 2) / (z * Math.sqrt(2 * Math.PI))
        : z < -9 ? 1 : Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  /** Simulates a reading in whole counts. The pixel's noise includes that of the rounding. */
  public static double read(Camera camera, long photons, Pixel pixel, RandomStream random) {
    if (camera == Camera.COUNTS) {
      return (double) photons;
    }
    double electrons = camera == Camera.EMCCD ? random.erlang(photons) : (double) photons;
    return Math.rint(
        pixel.offset().value()
            + pixel.gain().value() * electrons
            + beforeRounding(pixel.sigma().value()) * random.gaussian());
  }

  /** The noise that gives sigma once the reading is rounded to whole counts. */
  public static double beforeRounding(double sigma) {
    return Math.sqrt(Math.max(sigma * sigma - 1.0 / 12, sigma * sigma / 4));
  }
}
