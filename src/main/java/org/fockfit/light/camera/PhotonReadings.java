package org.fockfit.light.camera;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.model.Comparison;
import org.fockfit.model.Constraint;
import org.fockfit.model.Detection;
import org.fockfit.model.GoodnessOfFit;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Parameter;
import org.fockfit.model.Point;
import org.fockfit.model.PooledCounts;
import org.fockfit.model.Populations;
import org.fockfit.model.Prediction;
import org.fockfit.model.Scorer;
import org.fockfit.model.Simulator;
import org.fockfit.model.Slots;
import org.fockfit.model.State;
import org.fockfit.model.StateFamily;
import org.fockfit.random.Multinomial;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.Sensor;
import org.fockfit.sensor.ValueWithError;
import org.fockfit.text.Numbers;
import org.fockfit.value.FitSettings;

/** The readings of a pixel or a spot in many frames. They are never rounded to whole photons. */
public final class PhotonReadings implements Likelihood {
  private final CalibrationUncertainty calibration;
  private final Detection detection;

  /** By frame and pixel. For one pixel, equal readings are one frame with several repeats. */
  private final float[][] readings;

  private final double[] repeats;
  private final FrameLikelihoods response;

  private PhotonReadings(
      CalibrationUncertainty calibration,
      Detection detection,
      float[][] readings,
      double[] repeats,
      MeanCalibration anchor) {
    this.calibration = calibration;
    this.detection = detection;
    this.readings = readings;
    this.repeats = repeats;
    response = new FrameLikelihoods(calibration, anchor, readings);
  }

  /** From each pixel's readings over the frames. */
  public static PhotonReadings of(Spot spot, List<float[]> series, Detection detection) {
    CalibrationUncertainty calibration = new CalibrationUncertainty(spot, series.get(0).length);
    return of(calibration, detection, series, calibration.neutral());
  }

  private static PhotonReadings of(
      CalibrationUncertainty calibration,
      Detection detection,
      List<float[]> series,
      MeanCalibration anchor) {
    if (series.size() == 1) {
      ReadingTally tally =
          ReadingTally.fine(series.get(0), calibration.nominal.typical(Pixel::sigma).value());
      float[][] distinct = new float[tally.values.length][];
      Arrays.setAll(distinct, i -> new float[] {(float) tally.values[i]});
      return new PhotonReadings(calibration, detection, distinct, tally.counts, anchor);
    }
    float[][] frames = new float[series.get(0).length][series.size()];
    for (int i = 0; i < series.size(); i++) {
      for (int f = 0; f < frames.length; f++) {
        frames[f][i] = series.get(i)[f];
      }
    }
    double[] once = new double[frames.length];
    Arrays.fill(once, 1);
    return new PhotonReadings(calibration, detection, frames, once, anchor);
  }

  /** Whether the likelihood is only exact near one calibration, which a fit may leave. */
  public boolean isExpanded() {
    return calibration.nominal.size() > 1 && !calibration.varied.isEmpty();
  }

  /** The same readings, with the likelihood exact at the calibration of a fit. */
  public PhotonReadings expandedAbout(Prediction fit) {
    return new PhotonReadings(
        calibration, detection, readings, repeats, new MeanCalibration(fit::get));
  }

  /** The mean calibration of the pixels at a fit, with errors from the parameters' covariance. */
  public static Pixel calibration(
      Prediction fit, ToDoubleBiFunction<Parameter, Parameter> covariance) {
    Parameter gain = MeanCalibration.GAIN;
    Parameter noise = MeanCalibration.NOISE;
    double variance =
        Math.pow(fit.get(gain), 2) * covariance.applyAsDouble(noise, noise)
            + Math.pow(fit.get(noise), 2) * covariance.applyAsDouble(gain, gain)
            + 2 * fit.get(gain) * fit.get(noise) * covariance.applyAsDouble(gain, noise);
    Function<Parameter, ValueWithError> own =
        parameter ->
            new ValueWithError(
                fit.get(parameter), Math.sqrt(covariance.applyAsDouble(parameter, parameter)));
    return new Pixel(
        own.apply(MeanCalibration.OFFSET),
        own.apply(gain),
        new ValueWithError(fit.get(noise) * fit.get(gain), Math.sqrt(Math.max(variance, 0))));
  }

  @Override
  public double shots() {
    return StatUtils.sum(repeats);
  }

  @Override
  public int freeValues() {
    return (int) shots();
  }

  @Override
  public Detection detection() {
    return detection;
  }

  @Override
  public List<Parameter> parameters() {
    return calibration.parameters;
  }

  @Override
  public List<Constraint> constraints() {
    return calibration.constraints;
  }

  /** Each frame's summed reading, in photoelectrons. */
  private double[] photons() {
    Pixel summed = response.anchor.appliedTo(calibration.nominal).summed();
    return Arrays.stream(readings)
        .mapToDouble(
            frame ->
                (ReadingHistogram.sum(frame) - summed.offset().value()) / summed.gain().value())
        .toArray();
  }

  @Override
  public List<Point> guesses(StateFamily family) {
    double mean =
        Numbers.clamp(
            MathArrays.linearCombination(repeats, photons()) / shots(),
            1 / shots(),
            response.levels);
    List<State> states = family.spread(detection.meanBefore(mean));
    return response.anchor.at(states.get(0)).withEach(states);
  }

  /** Every frame must be possible, or the one with most light would decide the fit. */
  @Override
  public int levelsNeeded(State rough) {
    return Math.max(
            rough.populations().allBut(1 / shots(), FitSettings.MAX_LEVELS).length,
            (int) Math.round(StatUtils.max(photons())) + 1)
        + 1;
  }

  @Override
  public OptionalInt resolvedLevels() {
    double[] photons = photons();
    double[] ceilings = calibration.nominal.ceilings();
    return IntStream.range(0, photons.length)
        .filter(
            f -> IntStream.range(0, ceilings.length).anyMatch(i -> readings[f][i] >= ceilings[i]))
        .map(f -> (int) Math.max(photons[f], 1))
        .min();
  }

  @Override
  public Scorer scorer(Slots slots) {
    return new ReadingsScorer(calibration, readings, repeats, response, slots);
  }

  /** The chance of each number of counted photons, as far as any is expected or was seen. */
  private double[] counted(Prediction fit) {
    Populations populations = fit.populations();
    int levels = Math.max(populations.allBut(1e-9, 4 * Sensor.MAX_PHOTONS).length, response.levels);
    double[] p = populations.first(levels + 1);
    p[levels] = Math.max(1 - StatUtils.sum(p, 0, levels), 0);
    return p;
  }

  @Override
  public Simulator simulator(Prediction truth) {
    Multinomial photons = new Multinomial(counted(truth));
    MeanCalibration anchor = new MeanCalibration(truth::get);
    Spot spot = anchor.appliedTo(calibration.nominal);
    int frames = (int) shots();
    return random -> {
      float[][] series = new float[spot.size()][frames];
      for (int f = 0; f < frames; f++) {
        float[] frame = spot.read(photons.drawOne(random), random);
        for (int i = 0; i < frame.length; i++) {
          series[i][f] = frame[i];
        }
      }
      return of(calibration, detection, Arrays.asList(series), anchor);
    };
  }

  private ReadingHistogram histogram(Prediction fit) {
    Spot nominal = calibration.nominal;
    return new ReadingHistogram(
        readings,
        repeats,
        nominal.ceilings(),
        new MeanCalibration(fit::get).appliedTo(nominal),
        counted(fit),
        ReadingTally.grid(nominal.typical(Pixel::sigma).value()));
  }

  /** The histogram of the summed readings, in bins that are filled well enough for χ². */
  @Override
  public GoodnessOfFit check(Prediction best, int fitted, int interior) {
    PooledCounts pooled = histogram(best).pooled();
    // A spot's fit knows more than its sums do, and takes no degrees of freedom from them.
    return GoodnessOfFit.ofSummary(
        pooled.deviance(),
        pooled.pools() - 1 - (calibration.nominal.size() == 1 ? Math.max(interior, 0) : 0));
  }

  /** The second has the photon numbers that the readings give without a model of the state. */
  @Override
  public List<Comparison> compare(Prediction fit) {
    ExtractedHistogram extracted =
        new ExtractedHistogram(
            new FrameLikelihoods(calibration, new MeanCalibration(fit::get), readings),
            repeats,
            counted(fit));
    return Arrays.asList(histogram(fit).comparison(), extracted.comparison());
  }

  @Override
  public List<String> notes(Prediction best) {
    return calibration.varied.isEmpty()
        ? Collections.emptyList()
        : Collections.singletonList(
            "The intervals allow for the estimated "
                + calibration.varied.stream().map(Parameter::name).collect(Collectors.joining(", "))
                + ".");
  }

  @Override
  public String remedy() {
    return "Take more frames, keep the pixels below saturation, or give the camera's calibration.";
  }
}
