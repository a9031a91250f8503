package org.fockfit.light.stack;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.Selection;
import org.fockfit.light.camera.CameraCalibration;
import org.fockfit.light.camera.PixelValues;
import org.fockfit.light.camera.ReadingTally;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.ValueWithError;
import org.fockfit.value.Camera;
import org.fockfit.value.Progress;

/** Where each pixel of a selection gets its calibration: numbers, a file, or the frames. */
final class PixelSource {
  private static final Pixel COUNTER = Pixel.of(0, 1, 0);

  private final CameraSetup setup;
  private final int[] pixels;
  private final CameraCalibration calibration;
  private final boolean gainFromLight;
  private final List<String> notes = new ArrayList<>();

  PixelSource(Frames frames, Selection selection, CameraSetup setup, Progress progress) {
    setup.checkAgainst(frames.needing(SpotReader.MIN_FRAMES));
    this.setup = setup;
    pixels = selection.pixels();
    if (setup.camera() == Camera.COUNTS) {
      calibration = counters(progress);
      gainFromLight = false;
    } else if (setup.file().isPresent()) {
      calibration = setup.file().get();
      gainFromLight = false;
    } else {
      Calibrator calibrator = new Calibrator(frames, selection, setup, progress);
      calibration = calibrator.result(pixels.length, 1);
      gainFromLight = calibrator.isGainFromLight();
      notes.addAll(calibrator.notes());
    }
  }

  /** Pixels that count photons have only a dark rate to find. */
  private CameraCalibration counters(Progress progress) {
    PixelValues rates = PixelValues.common(ValueWithError.UNKNOWN);
    BitSet hot = new BitSet();
    if (setup.darks().isPresent()) {
      PixelValues each = PixelValues.blank(pixels.length);
      setup
          .darks()
          .get()
          .forEachSeries(
              "Finding the dark rate",
              pixels,
              progress,
              (readings, i) ->
                  each.set(i, ValueWithError.given(ReadingTally.of(readings, 0).mean())));
      double limit = 0.1 + 10 * each.median();
      IntStream.range(0, pixels.length).filter(i -> each.at(i).value() > limit).forEach(hot::set);
      rates = each;
    }
    return new CameraCalibration(
        Camera.COUNTS,
        pixels.length,
        1,
        PixelValues.common(COUNTER.offset()),
        PixelValues.common(COUNTER.gain()),
        PixelValues.common(COUNTER.sigma()),
        rates,
        hot);
  }

  private int index(int place) {
    return setup.file().isPresent() ? pixels[place] : place;
  }

  /** Of the selection's pixel at this place. */
  Pixel pixel(int place) {
    return setup.resolve(calibration.pixel(index(place)), false, false);
  }

  /** The same, with what came from the stack itself left for the fit of that stack to find. */
  Pixel pixelToRefit(int place) {
    boolean levelFromLight = !setup.file().isPresent() && !setup.darks().isPresent();
    return setup.resolve(calibration.pixel(index(place)), levelFromLight, gainFromLight);
  }

  ValueWithError dark(int place) {
    return calibration.dark().at(index(place));
  }

  boolean isHot(int place) {
    return calibration.isHot(index(place));
  }

  /** How the calibration was found, for a fit that finds an EMCCD's gain anew with the state. */
  List<String> cautions() {
    return setup.camera() == Camera.EMCCD ? Collections.emptyList() : notes;
  }

  /** How the calibration was found, for those who take it as it is. */
  List<String> notes() {
    return notes;
  }
}
