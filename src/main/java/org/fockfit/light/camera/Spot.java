package org.fockfit.light.camera;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.random.RandomStream;
import org.fockfit.sensor.Band;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.Sensor;
import org.fockfit.sensor.ValueWithError;
import org.fockfit.text.Numbers;
import org.fockfit.value.Camera;

/** The pixels over which one mode's light falls, with the share that each gets. */
public final class Spot {
  private final Camera camera;
  private final List<Pixel> pixels;
  private final double[] shares;
  private final double saturation;

  /** The shares are normalised here. Readings from the saturation up are censored. */
  public Spot(Camera camera, List<Pixel> pixels, double[] shares, double saturation) {
    this.camera = camera;
    this.pixels = new ArrayList<>(pixels);
    this.shares = MathArrays.normalizeArray(shares, 1);
    this.saturation = saturation;
  }

  /** A single pixel. */
  public static Spot of(Camera camera, Pixel pixel, double saturation) {
    return new Spot(camera, Collections.singletonList(pixel), new double[] {1}, saturation);
  }

  Camera camera() {
    return camera;
  }

  int size() {
    return pixels.size();
  }

  /** With every offset shifted by counts, and every gain and sigma scaled. */
  Spot adjusted(double shift, double gainFactor, double sigmaFactor) {
    List<Pixel> moved = new ArrayList<>();
    for (Pixel pixel : pixels) {
      moved.add(
          new Pixel(
              new ValueWithError(pixel.offset().value() + shift, pixel.offset().error()),
              pixel.gain().times(gainFactor),
              pixel.sigma().times(sigmaFactor)));
    }
    return new Spot(camera, moved, shares, saturation);
  }

  /** The one pixel that would give the sum of the readings. */
  Pixel summed() {
    double offset = 0;
    double gain = 0;
    double variance = 0;
    for (int i = 0; i < shares.length; i++) {
      offset += pixels.get(i).offset().value();
      gain += shares[i] * pixels.get(i).gain().value();
      variance += Math.pow(pixels.get(i).sigma().value(), 2);
    }
    return new Pixel(
        ValueWithError.given(offset),
        ValueWithError.given(gain),
        ValueWithError.given(Math.sqrt(variance)));
  }

  /**
   * The mean of some part of the calibration, with the error of one pixel's as if all shared it.
   */
  ValueWithError typical(Function<Pixel, ValueWithError> part) {
    double value = 0;
    double error = 0;
    for (int i = 0; i < shares.length; i++) {
      value += part.apply(pixels.get(i)).value() / shares.length;
      error += part.apply(pixels.get(i)).error() / shares.length;
    }
    return new ValueWithError(value, error);
  }

  /** The reading from which each pixel's are censored. */
  double[] ceilings() {
    return pixels.stream()
        .mapToDouble(
            pixel ->
                Math.min(
                    saturation,
                    Math.floor(pixel.offset().value() + Sensor.MAX_PHOTONS * pixel.gain().value())))
        .toArray();
  }

  /**
   * The likelihood of a frame for each number N of photons: N! times the coefficient of z^N in Π_i
   * Σ_k (w_i z)^k f(x_i | k) / k!. Summing the pixels first would add up their read noise.
   *
   * <p>For one censored pixel the band ends where the likelihood has reached 1, and stays there.
   */
  Band likelihood(float[] readings, double[] ceilings) {
    if (size() == 1) {
      return ofPixel(0, readings[0], ceilings[0]);
    }
    // Scaling z by the frame's rough photon number keeps the coefficients near 1.
    double photons = 0;
    for (int i = 0; i < shares.length; i++) {
      photons +=
          (Math.min(readings[i], ceilings[i]) - pixels.get(i).offset().value())
              / pixels.get(i).gain().value();
    }
    photons = Math.max(photons, 1);
    Band product = null;
    for (int i = 0; i < shares.length; i++) {
      Band term = ofPixel(i, readings[i], ceilings[i]).weighted(photons * shares[i], 1);
      product = product == null ? term : product.times(term);
    }
    return product.weighted(photons, -1);
  }

  private Band ofPixel(int i, double reading, double ceiling) {
    Pixel pixel = pixels.get(i);
    double gain = pixel.gain().value();
    if (reading < ceiling) {
      return Sensor.density(camera, reading - pixel.offset().value(), gain, pixel.sigma().value());
    }
    // In whole counts, all above half a count below the ceiling reads as the ceiling.
    double edge = ceiling - (Numbers.isWhole(ceiling) ? 0.5 : 0) - pixel.offset().value();
    double photons = Math.max(edge / gain, 0);
    int levels = (size() == 1 ? 1 : 3) * (int) (photons + 10 * Math.sqrt(photons) + 30);
    return new Band(0, Sensor.above(camera, edge, gain, pixel.sigma().value(), levels), 0);
  }

  /** Simulates the readings of a frame with so many photons. */
  public float[] read(long photons, RandomStream random) {
    float[] readings = new float[shares.length];
    long left = photons;
    double rest = 1;
    for (int i = 0; i < readings.length; i++) {
      long here =
          i == readings.length - 1 ? left : random.binomial(left, Math.min(shares[i] / rest, 1));
      readings[i] = (float) Math.min(Sensor.read(camera, here, pixels.get(i), random), saturation);
      left -= here;
      rest -= shares[i];
    }
    return readings;
  }
}
