package org.fockfit.light.camera;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.model.Comparison;
import org.fockfit.model.GoodnessOfFit;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Nuisance;
import org.fockfit.model.Parameters;
import org.fockfit.model.PooledCounts;
import org.fockfit.model.Scorer;
import org.fockfit.model.Simulator;
import org.fockfit.random.Multinomial;
import org.fockfit.sensor.Camera;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.ValueWithError;
import org.fockfit.state.Populations;
import org.fockfit.text.Numbers;
import org.fockfit.value.Detector;
import org.fockfit.value.Model;

/** The readings of a pixel or a spot in many frames. They are never rounded to whole photons. */
public final class PhotonReadings implements Likelihood {
  private final CalibrationUncertainty drift;
  private final Detector detector;

  /** By frame and pixel. For one pixel, equal readings are one frame with several repeats. */
  private final float[][] readings;

  private final double[] repeats;
  private final FrameLikelihoods response;

  private PhotonReadings(
      CalibrationUncertainty drift,
      Detector detector,
      float[][] readings,
      double[] repeats,
      double[] anchor) {
    this.drift = drift;
    this.detector = detector;
    this.readings = readings;
    this.repeats = repeats;
    response = new FrameLikelihoods(drift, anchor, readings);
  }

  /** From each pixel's readings over the frames, and the standard error of the detector's dark. */
  public static PhotonReadings of(
      Spot spot, List<float[]> series, Detector detector, double darkError) {
    CalibrationUncertainty drift =
        new CalibrationUncertainty(
            spot, new ValueWithError(detector.dark(), darkError), series.get(0).length);
    return of(drift, detector, series, drift.neutral());
  }

  private static PhotonReadings of(
      CalibrationUncertainty drift, Detector detector, List<float[]> series, double[] anchor) {
    if (series.size() == 1) {
      ReadingTally tally =
          ReadingTally.fine(series.get(0), drift.nominal().typical(Pixel::sigma).value());
      float[][] distinct = new float[tally.values.length][];
      Arrays.setAll(distinct, i -> new float[] {(float) tally.values[i]});
      return new PhotonReadings(drift, detector, distinct, tally.counts, anchor);
    }
    float[][] frames = new float[series.get(0).length][series.size()];
    for (int i = 0; i < series.size(); i++) {
      for (int f = 0; f < frames.length; f++) {
        frames[f][i] = series.get(i)[f];
      }
    }
    double[] once = new double[frames.length];
    Arrays.fill(once, 1);
    return new PhotonReadings(drift, detector, frames, once, anchor);
  }

  /** Whether the likelihood is only exact near one calibration, which a fit may leave. */
  public boolean isExpanded() {
    return drift.nominal().size() > 1 && !drift.nuisances.isEmpty();
  }

  /** The same readings, with the likelihood exact at the calibration of a fit. */
  public PhotonReadings expandedAbout(Parameters fit) {
    return new PhotonReadings(drift, detector, readings, repeats, fit.nuisances());
  }

  /** The mean calibration of the pixels at a fit, with errors from the nuisances' variances. */
  public Pixel calibration(Parameters fit, double[] variances) {
    Spot spot = drift.spot(fit.nuisances());
    double[] errors = new double[4];
    for (int j = 0; j < variances.length; j++) {
      errors[drift.kinds[j]] = Math.sqrt(variances[j]);
    }
    return new Pixel(
        new ValueWithError(
            spot.typical(Pixel::offset).value(), errors[CalibrationUncertainty.OFFSET]),
        new ValueWithError(
            spot.typical(Pixel::gain).value(),
            errors[CalibrationUncertainty.GAIN] * drift.nominal().typical(Pixel::gain).value()),
        new ValueWithError(
            spot.typical(Pixel::sigma).value(),
            errors[CalibrationUncertainty.SIGMA] * drift.nominal().typical(Pixel::sigma).value()));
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
  public Detector detector() {
    return detector;
  }

  @Override
  public List<Nuisance> nuisances() {
    return Collections.unmodifiableList(drift.nuisances);
  }

  @Override
  public List<Parameters> guesses(Model model) {
    Pixel summed = drift.spot(response.anchor).summed();
    double sum = 0;
    for (int f = 0; f < readings.length; f++) {
      sum += repeats[f] * ReadingHistogram.sum(readings[f]);
    }
    double photons =
        Numbers.clamp(
            (sum / shots() - summed.offset().value()) / summed.gain().value(),
            1 / shots(),
            response.levels);
    return Parameters.each(model.spread(detector.meanBefore(photons)), response.anchor);
  }

  @Override
  public Scorer likelihood() {
    return new ReadingsScorer(drift, readings, repeats, response);
  }

  /** The chance of each number of counted photons, as far as any is expected or was seen. */
  private double[] counted(Parameters fit) {
    Populations populations = Populations.of(fit.state(), detector);
    int levels = Math.max(populations.allBut(1e-9, 4 * Camera.MAX_PHOTONS).length, response.levels);
    double[] p = populations.first(levels + 1);
    p[levels] = Math.max(1 - StatUtils.sum(p, 0, levels), 0);
    ReadingsScorer.addDark(p, drift.all(fit.nuisances())[CalibrationUncertainty.DARK], levels);
    return p;
  }

  @Override
  public Simulator simulator(Parameters truth) {
    Multinomial photons = new Multinomial(counted(truth));
    Spot spot = drift.spot(truth.nuisances());
    int frames = (int) shots();
    return random -> {
      float[][] series = new float[spot.size()][frames];
      for (int f = 0; f < frames; f++) {
        float[] frame = spot.read(photons.drawOne(random), random);
        for (int i = 0; i < frame.length; i++) {
          series[i][f] = frame[i];
        }
      }
      return of(
          drift.remeasured(truth.nuisances(), random),
          detector,
          Arrays.asList(series),
          truth.nuisances());
    };
  }

  private ReadingHistogram histogram(Parameters fit) {
    return new ReadingHistogram(
        readings,
        repeats,
        drift.nominal().ceilings(),
        drift.spot(fit.nuisances()),
        counted(fit),
        ReadingTally.grid(drift.nominal().typical(Pixel::sigma).value()));
  }

  /** The histogram of the summed readings, in bins that are filled well enough for χ². */
  @Override
  public GoodnessOfFit check(Parameters best, int fitted, int interior) {
    PooledCounts pooled = histogram(best).pooled();
    int free = fitted - drift.nuisances.size() + drift.unconstrained();
    // A spot's fit knows more than its sums do, and takes no degrees of freedom from them.
    int dof =
        pooled.pools()
            - 1
            - (drift.nominal().size() == 1 ? Math.max(free - (fitted - interior), 0) : 0);
    return new GoodnessOfFit(
        pooled.deviance(), dof, GoodnessOfFit.chiSquaredTail(pooled.deviance(), dof), true);
  }

  @Override
  public List<Comparison> compare(Parameters fit) {
    return Arrays.asList(histogram(fit).comparison(), extract(fit).comparison());
  }

  /** The photon numbers that the readings give without a model of the state. */
  private ExtractedHistogram extract(Parameters fit) {
    return new ExtractedHistogram(
        new FrameLikelihoods(drift, fit.nuisances(), readings), repeats, counted(fit));
  }

  @Override
  public String remedy() {
    return "Take more frames, keep the pixels below saturation, or give the camera's calibration.";
  }
}
