package org.fockfit.light.stack;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Optimum;
import org.fockfit.inference.DataSet;
import org.fockfit.inference.FitResult;
import org.fockfit.inference.ModelChoice;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.Selection;
import org.fockfit.light.camera.Outliers;
import org.fockfit.light.camera.PhotonReadings;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Problem;
import org.fockfit.sensor.ValueWithError;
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
import org.fockfit.value.Status;

/** The light in one selection of a stack, made ready for a fit. */
public final class SpotReader {
  /** The fewest frames of which statistics are taken. */
  static final int MIN_FRAMES = 10;

  /** The most pixels whose noisy readings are fitted as one spot. */
  private static final int MAX_PIXELS = 400;

  /** Pixels of photon numbers that all average more than this are probably raw readings. */
  private static final double SUSPECT_COUNTS = 50;

  /** A selection of so many pixels was probably meant to reach past its spot. */
  private static final int ROOMY = 49;

  /** What a pixel takes in bytes beside its readings: its calibration, its rate and its share. */
  private static final int PIXEL_BYTES = 200;

  private final Frames frames;
  private final CameraSetup setup;
  private final Progress progress;
  private final List<String> notes = new ArrayList<>();
  private SpotSeries spot;
  private Detector detector;
  private double[] shares;
  private double sharedVariance;

  private SpotReader(Frames frames, CameraSetup setup, Detector detector, Progress progress) {
    this.frames = frames;
    this.setup = setup;
    this.detector = detector;
    this.progress = progress;
  }

  public static DataSet read(
      Frames frames,
      Selection selection,
      CameraSetup setup,
      Detector detector,
      FitSettings settings,
      Progress progress) {
    SpotReader reader = new SpotReader(frames, setup, detector, progress);
    reader.gather(selection, Illumination.ofSpot(settings, detector));
    reader.keepTheLight();
    if (setup.camera() != Camera.COUNTS) {
      reader.clean();
    }
    reader.describe();
    return new DataSet(
            selection.label(),
            settled(
                reader.spot.likelihood(reader.detector, reader.shares, reader.sharedVariance),
                settings,
                progress),
            reader.notes)
        .at(selection.centreX(), selection.centreY())
        .reviewedBy(result -> doubtGain(result, setup));
  }

  /** The calibrated readings of all pixels but the hot ones. */
  private void gather(Selection selection, Illumination light) {
    int[] pixels = selection.pixels();
    long bytes = pixels.length * (PIXEL_BYTES + (long) Float.BYTES * frames.count());
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          "As one spot, the "
              + pixels.length
              + " pixels of the selection need "
              + (bytes >> 20)
              + " MB of memory, which is more than Java was given. Select the spot or give roi, or"
              + " map the whole image.");
    }
    List<float[]> series = frames.needing(MIN_FRAMES).series(pixels, progress);
    if (setup.camera() == Camera.COUNTS) {
      requireCounts(frames, pixels, series);
    }
    PixelSource source = new PixelSource(frames, selection, setup, light, progress);
    notes.addAll(source.notes());
    spot =
        new SpotSeries(
            setup.camera(),
            setup.saturationOf(frames, series),
            source.flaws(),
            new PixelGrid(pixels, frames.width()),
            IntStream.range(0, pixels.length)
                .mapToObj(
                    i -> new SpotSeries.Member(series.get(i), source.pixel(i), source.dark(i)))
                .collect(Collectors.toList()));
    BitSet hot = HotPixels.among(spot.grid, series, spot.light(), spot.lightError());
    IntStream.range(0, pixels.length).filter(source::isHot).forEach(hot::set);
    if (hot.cardinality() == pixels.length) {
      throw new InputException("Every pixel of the selection is hot. Select others.");
    }
    spot = spot.without(hot);
    if (!hot.isEmpty()) {
      notes.add(
          hot.cardinality()
              + (hot.cardinality() == 1 ? " hot pixel was masked." : " hot pixels were masked."));
    }
  }

  private void keepTheLight() {
    LitPixels lit = spot.lit(spot.givenDark(detector));
    ValueWithError background = lit.background();
    if (spot.size() >= ROOMY
        && lit.unlit().cardinality() < spot.size() / 4
        && !background.isKnown()
        && spot.withDark(detector).dark().value() == 0) {
      notes.add(
          "The light fills the selection, and none of it was assumed to be a background. If some"
              + " is, give dark or darkframes.");
    }
    // Dark pixels of photon numbers add nothing, unless they have a background.
    if (setup.camera() == Camera.COUNTS && !background.isKnown()) {
      return;
    }
    int all = spot.size();
    spot = (background.isKnown() ? spot.withDark(background) : spot).without(lit.unlit());
    shares = lit.shares();

    detector = SpotSeries.inShare(detector, (double) spot.size() / all);
    if (spot.size() < all) {
      notes.add(
          "The light was assumed to lie in the "
              + spot.size()
              + " of "
              + all
              + " pixels that show any.");
    }
    if (background.isKnown()) {
      notes.add(
          "The pixels far from the spot have "
              + Numbers.rounded(background.value(), 2)
              + " photoelectrons a frame each, which were assumed to be a background. If they are"
              + " its light, give a dark above 0.");
    }
    if (lit.spots() > 1) {
      notes.add(
          lit.spots()
              + " separate spots were assumed to be one mode. Select each to fit it alone.");
    }
    if (setup.camera() != Camera.COUNTS && spot.size() > MAX_PIXELS) {
      throw new InputException(
          "The light fills "
              + spot.size()
              + " pixels of the selection, or shows in none, and a spot may have "
              + MAX_PIXELS
              + ". Select the spot or give roi, or map the whole image.");
    }
  }

  /** Takes out what a camera adds that is neither light nor a pixel's own noise. */
  private void clean() {
    RowOffsets rows = new RowOffsets(frames, spot.grid, spot.typical(), progress);
    if (rows.areEvident()) {
      spot = spot.less(rows);
      sharedVariance = rows.leftInSum();
      notes.add(rows.sentence());
    }
    spot = spot.withoutOutliers();
    if (spot.frames() < frames.count()) {
      notes.add(Outliers.sentence(frames.count() - spot.frames(), "frame(s)"));
    }
  }

  private void describe() {
    if (spot.saturatedFrames() > 0) {
      notes.add(spot.saturatedFrames() + " frame(s) with a saturated reading count as censored.");
    }
    Given dark = spot.withDark(detector).dark();
    if (!dark.isFree() && dark.value() != detector.dark().value()) {
      notes.add("The spot has " + Numbers.rounded(dark.value(), 2) + " dark counts a frame.");
    }
    if (setup.camera() == Camera.COUNTS && StatUtils.min(spot.light()) > SUSPECT_COUNTS) {
      notes.add(
          "Every pixel averages over 50 counts. If they are raw readings, give camera=qcmos or"
              + " camera=emccd.");
    }
  }

  /** A gain is easily given in another unit, and then nothing fits. */
  private static FitResult doubtGain(FitResult result, CameraSetup setup) {
    return result.status() == Status.OK || !setup.given().pixel().gain().isKnown()
        ? result
        : result.noting(
            Collections.singletonList(
                "The given gain was assumed to be counts for each photoelectron, and not e⁻ for"
                    + " each count or an EM gain. Leave it out to find it from the stack."));
  }

  private static void requireCounts(Frames frames, int[] pixels, List<float[]> series) {
    for (int i = 0; i < pixels.length; i++) {
      for (int f = 0; f < frames.count(); f++) {
        CountTally.requireCounts(series.get(i)[f], frames, pixels[i], f);
      }
    }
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
