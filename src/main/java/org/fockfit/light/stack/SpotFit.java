package org.fockfit.light.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Optimum;
import org.fockfit.inference.Analysis;
import org.fockfit.inference.FitResult;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.Selection;
import org.fockfit.light.camera.PhotonReadings;
import org.fockfit.model.Likelihood;
import org.fockfit.sensor.Camera;
import org.fockfit.sensor.Pixel;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Detector;
import org.fockfit.value.Estimator;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;

/** Fits the state of the light in one selection of a stack. */
public final class SpotFit {
  /** The fewest frames of which statistics are taken. */
  static final int MIN_FRAMES = 10;

  /** The most pixels whose noisy readings are fitted as one spot. */
  private static final int MAX_PIXELS = 400;

  private SpotFit() {}

  public static FitResult run(
      Frames frames,
      Selection selection,
      CameraSetup setup,
      Detector detector,
      FitSettings settings,
      Progress progress) {
    if (setup.camera() != Camera.COUNTS && selection.size() > MAX_PIXELS) {
      throw new InputException(
          "The selection has "
              + selection.size()
              + " pixels, and a spot may have "
              + MAX_PIXELS
              + ". Select the spot or give roi, or map the whole image.");
    }
    PixelSource source = new PixelSource(frames, selection, setup, progress);
    int[] pixels = selection.pixels();
    List<float[]> series = frames.series(pixels, progress);
    if (setup.camera() == Camera.COUNTS) {
      requireCounts(frames, pixels, series);
    }
    SpotSeries spot =
        new SpotSeries(
            setup.camera(),
            series,
            each(pixels.length, source::pixelToRefit),
            each(pixels.length, source::dark),
            setup.saturationOf(frames, series));
    BitSet hot = HotPixels.among(selection, series, spot.light(), spot.lightError());
    IntStream.range(0, pixels.length).filter(source::isHot).forEach(hot::set);
    if (hot.cardinality() == pixels.length) {
      throw new InputException("Every pixel of the selection is hot. Select others.");
    }
    spot = spot.without(hot);
    FitResult result =
        Analysis.run(settled(spot.measurement(detector), settings, progress), settings, progress);

    List<String> notes = new ArrayList<>(source.cautions());
    if (!hot.isEmpty()) {
      notes.add(
          hot.cardinality()
              + (hot.cardinality() == 1 ? " hot pixel was masked." : " hot pixels were masked."));
    }
    if (spot.saturatedFrames() > 0) {
      notes.add(spot.saturatedFrames() + " frame(s) with a saturated reading count as censored.");
    }
    if (spot.dark(detector).value() != detector.dark()) {
      notes.add(
          "The dark frames give "
              + Numbers.rounded(spot.dark(detector).value(), 2)
              + " dark counts a frame.");
    }
    if (result.measurement() instanceof PhotonReadings
        && !result.measurement().nuisances().isEmpty()) {
      Pixel found =
          ((PhotonReadings) result.measurement()).calibration(result.best(), new double[0]);
      notes.add(
          "The intervals allow for the estimated calibration: offset "
              + Numbers.rounded(found.offset().value(), 5)
              + ", gain "
              + Numbers.rounded(found.gain().value(), 4)
              + ", noise "
              + Numbers.rounded(found.noise(), 3)
              + ".");
    }
    if (setup.camera() == Camera.COUNTS && Arrays.stream(spot.light()).min().getAsDouble() > 50) {
      notes.add(
          "Every pixel averages over 50 counts. If they are raw readings, give camera=qcmos or"
              + " camera=emccd.");
    }
    return result.noting(notes);
  }

  private static void requireCounts(Frames frames, int[] pixels, List<float[]> series) {
    for (int i = 0; i < pixels.length; i++) {
      for (int f = 0; f < frames.count(); f++) {
        CountTally.requireCounts(series.get(i)[f], frames, pixels[i], f);
      }
    }
  }

  private static <T> List<T> each(int count, IntFunction<T> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.toList());
  }

  /** Moves the point about which a spot's likelihood is expanded until the fit stays there. */
  private static Likelihood settled(
      Likelihood measurement, FitSettings settings, Progress progress) {
    if (!(measurement instanceof PhotonReadings && ((PhotonReadings) measurement).isExpanded())) {
      return measurement;
    }
    PhotonReadings readings = (PhotonReadings) measurement;
    Model widest = settings.models().get(settings.models().size() - 1);
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 30; round++) {
      Optimum best = Optima.find(readings, widest, Estimator.MLE, progress).best();
      if (Math.abs(before - best.objective()) < 0.1) {
        break;
      }
      before = best.objective();
      readings = readings.expandedAbout(best.parameters());
    }
    return readings;
  }
}
