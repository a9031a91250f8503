package org.fockfit.light.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.Selection;
import org.fockfit.light.camera.CameraCalibration;
import org.fockfit.light.camera.PeakComb;
import org.fockfit.light.camera.PixelValues;
import org.fockfit.light.camera.ReadingTally;
import org.fockfit.light.camera.ZeroPeak;
import org.fockfit.model.Comparison;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.Sensor;
import org.fockfit.sensor.ValueWithError;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Camera;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;

/**
 * Finds what the user did not give of some pixels' calibration. Dark frames give offset, sigma and
 * dark rate. A qCMOS gain comes from the spacing of the stack's photon peaks; an EMCCD's comes from
 * the tail of its dark frames, or else of the stack.
 */
public final class Calibrator {
  /** How many readings are pooled for the values that all pixels share. */
  private static final int POOL = 1_000_000;

  /** An EMCCD gain is taken from dark frames if they give it this well. */
  private static final double GOOD_GAIN = 0.1;

  private final Frames light;
  private final int[] pixels;
  private final CameraSetup setup;
  private final Pixel given;
  private final Progress progress;
  private final List<Comparison> fits = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private PixelValues offset;
  private PixelValues gain;
  private PixelValues sigma;
  private PixelValues dark = PixelValues.common(ValueWithError.UNKNOWN);
  private BitSet hot = new BitSet();
  private boolean gainFromLight;

  /** Calibrates these pixels of the stack. */
  public Calibrator(Frames light, Selection selection, CameraSetup setup, Progress progress) {
    if (setup.camera() == Camera.COUNTS) {
      throw new InputException(
          "camera=counts needs no calibration. Give camera=qcmos or camera=emccd.");
    }
    setup.checkAgainst(light.needing(SpotReader.MIN_FRAMES));
    this.light = light;
    this.setup = setup;
    this.progress = progress;
    pixels = selection.pixels();
    given = setup.given();
    offset = PixelValues.common(given.offset());
    gain = PixelValues.common(given.gain());
    sigma = PixelValues.common(given.sigma());
    boolean complete = given.offset().isKnown() && given.sigma().isKnown();
    DarkLevel level = null;
    if (setup.darks().isPresent() || (setup.camera() == Camera.EMCCD && !complete)) {
      level = new DarkLevel(setup.darks().orElse(light), pixels, progress);
      offset = given.offset().isKnown() ? offset : level.offset.pooled();
      sigma = given.sigma().isKnown() ? sigma : level.sigma.pooled();
    }
    if (setup.camera() == Camera.QCMOS
        && !(given.gain().isKnown() && (complete || level != null))) {
      fitPeaks();
    } else if (!given.gain().isKnown()) {
      fitTail();
    }
    if (setup.darks().isPresent()) {
      hot = level.hot(gain.median());
      fitDark(setup.darks().get());
    }
    if (!Double.isNaN(setup.givenNoise())) {
      sigma = gain.map(setup::sigmaAt);
    }
    if (!(sigma.median() <= Sensor.MAX_NOISE * gain.median()
        && sigma.median() > 1e-5 * gain.median())) {
      throw new InputException(
          "The read noise comes out as "
              + Numbers.rounded(sigma.median() / gain.median(), 2)
              + " photoelectrons. Check gain, and use camera=counts if the pixels are photon"
              + " numbers.");
    }
  }

  /** The result, for a frame of this size whose pixels are the calibrated ones. */
  public CameraCalibration result(int width, int height) {
    return new CameraCalibration(setup.camera(), width, height, offset, gain, sigma, dark, hot);
  }

  /** The pooled readings beside their fits. */
  public List<Comparison> fits() {
    return fits;
  }

  public List<String> notes() {
    return notes;
  }

  /** Whether the stack itself gave the gain, so that a fit of it must not count that twice. */
  boolean isGainFromLight() {
    return gainFromLight;
  }

  /** The readings of some pixels as if all had the usual offset. */
  private float[] pool(Frames frames, int[] chosen) {
    double usual = offset.median();
    List<float[]> series =
        frames.series(Arrays.stream(chosen).map(i -> pixels[i]).toArray(), progress.quiet());
    float[] pooled = new float[chosen.length * frames.count()];
    for (int c = 0; c < chosen.length; c++) {
      double shift = offset.size() > 1 ? usual - offset.at(chosen[c]).value() : 0;
      for (int f = 0; f < frames.count(); f++) {
        float reading = series.get(c)[f];
        pooled[c * frames.count() + f] =
            reading >= setup.saturationOf(frames) ? reading : (float) (reading + shift);
      }
    }
    return pooled;
  }

  /** Pixels spread over the selection, without the hot ones. */
  private int[] spread(Frames frames) {
    int[] cool = IntStream.range(0, pixels.length).filter(i -> !hot.get(i)).toArray();
    int count = Math.min(cool.length, Math.max(POOL / frames.count(), 1));
    return IntStream.range(0, count)
        .map(i -> cool[(int) ((long) i * cool.length / count)])
        .toArray();
  }

  /** The pixels with most light, but for the very brightest hundredth, which may be hot. */
  private int[] lit(int most) {
    double[] sums = new double[pixels.length];
    float[] frame = new float[pixels.length];
    for (int f : light.sample(200)) {
      light.read(f, pixels, frame);
      Arrays.setAll(sums, i -> sums[i] + frame[i] - (offset.size() > 1 ? offset.at(i).value() : 0));
    }
    return IntStream.range(0, pixels.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -sums[i]))
        .skip(pixels.length < 1000 ? 0 : Math.min(pixels.length / 100, 10))
        .limit(most)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void fitPeaks() {
    double saturation = setup.saturationOf(light);
    float[] pooled = pool(light, lit(Math.max(POOL / 5 / light.count(), 1)));
    Pixel known = new Pixel(ValueWithError.given(offset.median()), given.gain(), given.sigma());
    ReadingTally rough = unsaturated(pooled, 0, saturation);
    double range = rough.quantile(0.999) - rough.quantile(0);
    ReadingTally tally =
        ReadingTally.areWhole(pooled) ? rough : unsaturated(pooled, range / 1500, saturation);
    PeakComb comb = PeakComb.search(tally, known, setup.givenNoise());
    Pixel common = comb.pixel();
    if (!given.gain().isKnown() && Double.isNaN(setup.givenNoise())) {
      Optional<Pixel> halved = EvenPeaks.halfGain(pool(light, lit(1)), common, saturation);
      if (halved.isPresent()) {
        common = known.or(halved.get());
        comb = PeakComb.refine(tally, common, Double.NaN, common);
        notes.add(
            "The light shows only its even peaks, so the gain was taken as half their spacing.");
      }
    }
    fits.add(comb.comparison());
    gainFromLight = !given.gain().isKnown();
    if (pixels.length > 1) {
      fitEachPixel(common, saturation);
    } else {
      offset = PixelValues.common(offset.at(0).or(common.offset()));
      gain = PixelValues.common(common.gain());
      sigma = PixelValues.common(sigma.at(0).or(common.sigma()));
    }
  }

  private static ReadingTally unsaturated(float[] readings, double resolution, double saturation) {
    ReadingTally tally = ReadingTally.of(readings, resolution).below(saturation);
    if (tally.total() < readings.length / 2.0) {
      throw new InputException(
          "Most readings are saturated, so the camera cannot be calibrated from them.");
    }
    return tally;
  }

  private void fitEachPixel(Pixel common, double saturation) {
    PixelValues[] own = {
      PixelValues.blank(pixels.length),
      PixelValues.blank(pixels.length),
      PixelValues.blank(pixels.length)
    };
    light.forEachSeries(
        "Fitting each pixel's peaks",
        pixels,
        progress,
        (readings, i) -> {
          Pixel known = new Pixel(offset.at(i), given.gain(), sigma.at(i));
          ReadingTally tally =
              ReadingTally.fine(readings, common.sigma().value()).below(saturation);
          Pixel pixel =
              tally.total() < SpotReader.MIN_FRAMES
                  ? Pixel.UNKNOWN
                  : PeakComb.refine(tally, known, setup.givenNoise(), common).pixel();
          own[0].set(i, trusted(pixel.offset(), common.offset(), common.sigma().value()));
          boolean plausible = Math.abs(pixel.gain().value() / common.gain().value() - 1) < 0.25;
          own[1].set(
              i,
              trusted(
                  plausible ? pixel.gain() : ValueWithError.UNKNOWN,
                  common.gain(),
                  common.gain().value() / 3));
          own[2].set(i, trusted(pixel.sigma(), common.sigma(), common.sigma().value()));
        });
    offset = offset.at(0).isKnown() ? offset : own[0].pooled();
    gain = gain.at(0).isKnown() ? gain : own[1].pooled();
    sigma = sigma.at(0).isKnown() ? sigma : own[2].pooled();
  }

  /** A pixel's own value if its readings told it to a tenth of a scale, and else the common one. */
  private static ValueWithError trusted(ValueWithError own, ValueWithError common, double scale) {
    return own.error() < scale / 10 ? own : new ValueWithError(common.value(), scale);
  }

  private void fitTail() {
    if (setup.darks().isPresent()) {
      Optional<PooledFit> fit = tailOf(setup.darks().get(), spread(setup.darks().get()));
      if (fit.isPresent()
          && fit.get().pixel().gain().error() < GOOD_GAIN * fit.get().pixel().gain().value()) {
        gain = PixelValues.common(fit.get().pixel().gain());
        return;
      }
    }
    PooledFit fit =
        tailOf(light, lit(1))
            .orElseThrow(
                () ->
                    new InputException(
                        "Too few readings stand above the noise to find the EMCCD's gain. Give gain"
                            + " or a calibration."));
    gain = PixelValues.common(fit.pixel().gain());
    gainFromLight = true;
    fits.add(fit.comparison());
    notes.add(
        "The gain takes the light as Poissonian" + (fit.isPoor() ? ", which it is not." : "."));
  }

  private Optional<PooledFit> tailOf(Frames frames, int[] chosen) {
    float[] pooled = pool(frames, chosen);
    double floor = offset.median() + 5 * sigma.median();
    DoubleSummaryStatistics tail =
        IntStream.range(0, pooled.length)
            .mapToDouble(i -> pooled[i] - floor)
            .filter(x -> x > 0)
            .summaryStatistics();
    if (tail.getCount() < 20 || tail.getAverage() < sigma.median()) {
      return Optional.empty();
    }
    // For Poisson light of mean m, the share of frames above the noise is about 1 − exp(−m).
    double share = Math.min((double) tail.getCount() / pooled.length, 0.95);
    ValueWithError guess =
        ValueWithError.given(tail.getAverage() * share / -Math.log1p(-share)).asGuess();
    Pixel start =
        new Pixel(
            given.offset().or(ValueWithError.given(offset.median()).asGuess()),
            guess,
            ValueWithError.given(sigma.median()).asGuess());
    return Optional.of(
        new PooledFit(Camera.EMCCD, pooled, start, setup.saturationOf(frames), Model.COHERENT));
  }

  /**
   * Each pixel's dark rate, which also tells how far dark counts had pulled its offset and sigma.
   */
  private void fitDark(Frames darks) {
    double saturation = setup.saturationOf(darks);
    Pixel usual =
        new Pixel(
            ValueWithError.given(offset.median()).asGuess(),
            ValueWithError.given(gain.median()),
            ValueWithError.given(sigma.median()).asGuess());
    PooledFit pooled =
        new PooledFit(
            setup.camera(),
            pool(darks, spread(darks)),
            given.or(usual),
            saturation,
            Model.COHERENT);
    fits.add(pooled.comparison());
    if (sigma.size() == 1 && offset.size() == 1) {
      // Pixels that are all alike may be pooled. Unlike noise, pooled, would pass for dark counts.
      offset = PixelValues.common(pooled.pixel().offset());
      sigma = PixelValues.common(pooled.pixel().sigma());
      dark = PixelValues.common(pooled.rate());
      return;
    }
    dark = DarkRates.of(darks, pixels, result(pixels.length, 1), progress);
    if (setup.camera() == Camera.QCMOS) {
      // Dark counts one gain above the peak had pulled it up and widened it.
      double pull = ZeroPeak.intrusion(dark.median(), usual.noise());
      double shift = pull * gain.median();
      double widening = 1 + pull / (2 * usual.noise() * usual.noise());
      offset =
          offset.map(
              value ->
                  value.error() == 0
                      ? value
                      : new ValueWithError(value.value() - shift, value.error()));
      sigma = sigma.map(value -> value.error() == 0 ? value : value.times(1 / widening));
    }
  }
}
