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
import org.fockfit.inference.DataSet;
import org.fockfit.inference.ModelChoice;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.Selection;
import org.fockfit.light.camera.PhotonReadings;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Problem;
import org.fockfit.state.StateFamilies;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Camera;
import org.fockfit.value.Detector;
import org.fockfit.value.Estimator;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Given;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;

/** The light in one selection of a stack, made ready for a fit. */
public final class SpotReader {
  /** The fewest frames of which statistics are taken. */
  static final int MIN_FRAMES = 10;

  /** The most pixels whose noisy readings are fitted as one spot. */
  private static final int MAX_PIXELS = 400;

  private SpotReader() {}

  public static DataSet read(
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

    List<String> notes = new ArrayList<>(source.cautions());
    if (!hot.isEmpty()) {
      notes.add(
          hot.cardinality()
              + (hot.cardinality() == 1 ? " hot pixel was masked." : " hot pixels were masked."));
    }
    if (spot.saturatedFrames() > 0) {
      notes.add(spot.saturatedFrames() + " frame(s) with a saturated reading count as censored.");
    }
    Given dark = spot.withDark(detector).dark();
    if (!dark.isFree() && dark.value() != detector.dark().value()) {
      notes.add(
          "The dark frames give " + Numbers.rounded(dark.value(), 2) + " dark counts a frame.");
    }
    if (setup.camera() == Camera.COUNTS && Arrays.stream(spot.light()).min().getAsDouble() > 50) {
      notes.add(
          "Every pixel averages over 50 counts. If they are raw readings, give camera=qcmos or"
              + " camera=emccd.");
    }
    return new DataSet(
            selection.label(), settled(spot.likelihood(detector), settings, progress), notes)
        .at(selection.centreX(), selection.centreY());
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

    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 30; round++) {
      Problem problem = Problem.of(readings);
      Optimum best =
          (settings.model() == Model.FREE
                  ? new ModelChoice(problem, settings, progress).chosen()
                  : Optima.find(
                      problem, StateFamilies.of(settings.model()), Estimator.MLE, progress))
              .best();
      if (Math.abs(before - best.objective()) < 0.1) {
        break;
      }
      before = best.objective();
      readings = readings.expandedAbout(problem.predict(best.point()));
    }
    return readings;
  }
}
