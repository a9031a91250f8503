package org.fockfit.light.stack;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.light.camera.PhotonReadings;
import org.fockfit.light.camera.Spot;
import org.fockfit.model.Detection;
import org.fockfit.model.Likelihood;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.ValueWithError;
import org.fockfit.value.Camera;
import org.fockfit.value.Detector;
import org.fockfit.value.Given;

/** The readings and calibration of a spot's pixels, on their way to a measurement. */
final class SpotSeries {
  /**
   * An error of the dark rate that makes fewer counts than this in all the frames changes nothing.
   */
  private static final double NEGLIGIBLE_COUNTS = 0.1;

  /**
   * A calibration that knows nothing of the dark rate has an error without limit, taken as this.
   */
  private static final double MOST_DARK_ERROR = 1e3;

  private final Camera camera;
  private final List<float[]> series;
  private final List<Pixel> pixels;
  private final List<ValueWithError> darks;
  private final double saturation;

  /** For each pixel: its readings, its calibration and its dark rate, which may be unknown. */
  SpotSeries(
      Camera camera,
      List<float[]> series,
      List<Pixel> pixels,
      List<ValueWithError> darks,
      double saturation) {
    this.camera = camera;
    this.series = series;
    this.pixels = pixels;
    this.darks = darks;
    this.saturation = saturation;
  }

  int size() {
    return series.size();
  }

  /** Without some pixels, by their places. */
  SpotSeries without(BitSet masked) {
    return new SpotSeries(
        camera, kept(series, masked), kept(pixels, masked), kept(darks, masked), saturation);
  }

  private static <T> List<T> kept(List<T> all, BitSet masked) {
    return IntStream.range(0, all.size())
        .filter(i -> !masked.get(i))
        .mapToObj(all::get)
        .collect(Collectors.toList());
  }

  /** Each pixel's mean above its offset, in photoelectrons. */
  double[] light() {
    double[] light = new double[size()];
    for (int i = 0; i < light.length; i++) {
      double sum = 0;
      for (float reading : series.get(i)) {
        sum += reading;
      }
      light[i] =
          (sum / series.get(i).length - pixels.get(i).offset().value())
              / pixels.get(i).gain().value();
    }
    return light;
  }

  /** The error of the light of a pixel that has next to none. */
  double lightError() {
    double frames = series.get(0).length;
    return Math.hypot(pixels.get(0).noise() / Math.sqrt(frames), 1 / frames);
  }

  int saturatedFrames() {
    return (int)
        IntStream.range(0, series.get(0).length)
            .filter(f -> series.stream().anyMatch(readings -> readings[f] >= saturation))
            .count();
  }

  /** The detector with the calibration's dark counts over the spot, unless it has its own. */
  static Detector withDark(Detector detector, List<ValueWithError> darks, int frames) {
    if (!detector.dark().isFixed() || detector.dark().value() > 0 || !darks.get(0).isKnown()) {
      return detector;
    }
    double error = darks.stream().mapToDouble(ValueWithError::error).sum();
    return detector.withDark(
        Given.measured(
            darks.stream().mapToDouble(ValueWithError::value).sum(),
            error * frames > NEGLIGIBLE_COUNTS ? Math.min(error, MOST_DARK_ERROR) : 0));
  }

  Detector withDark(Detector detector) {
    return withDark(detector, darks, series.get(0).length);
  }

  Likelihood likelihood(Detector given) {
    Detection detection = Detection.of(withDark(given));
    if (camera == Camera.COUNTS) {
      CountTally tally = new CountTally(1, saturation);
      float[] frame = new float[size()];
      for (int f = 0; f < series.get(0).length; f++) {
        for (int i = 0; i < frame.length; i++) {
          frame[i] = series.get(i)[f];
        }
        tally.add(0, frame, 0, frame.length);
      }
      return tally.histogram(0, detection);
    }
    // A pixel whose mean is lost in the noise may still get a photon now and then.
    double[] shares =
        Arrays.stream(light()).map(light -> Math.max(light, lightError() / 2)).toArray();
    return PhotonReadings.of(new Spot(camera, pixels, shares, saturation), series, detection);
  }
}
