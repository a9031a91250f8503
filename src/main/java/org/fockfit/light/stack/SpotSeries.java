package org.fockfit.light.stack;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.light.camera.Outliers;
import org.fockfit.light.camera.PhotonReadings;
import org.fockfit.light.camera.ReadingTally;
import org.fockfit.light.camera.Spot;
import org.fockfit.model.Detection;
import org.fockfit.model.Likelihood;
import org.fockfit.sensor.Flaws;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.ReadingModel;
import org.fockfit.sensor.Sensor;
import org.fockfit.sensor.ValueWithError;
import org.fockfit.value.Camera;
import org.fockfit.value.Detector;
import org.fockfit.value.Given;

/** The readings and calibration of a spot's pixels, on their way to a likelihood. Immutable. */
final class SpotSeries {
  /**
   * An error of the dark rate that makes fewer counts than this in all the frames changes nothing.
   */
  private static final double NEGLIGIBLE_COUNTS = 0.1;

  /**
   * A calibration that knows nothing of the dark rate has an error without limit, taken as this.
   */
  private static final double MOST_DARK_ERROR = 1e3;

  /** Below so many photoelectrons a frame, a pixel's mean is noisier than a count of its events. */
  private static final double FAINT = 0.1;

  /** An event lies so many σ above the offset, and on a qCMOS at least half a gain. */
  private static final double EVENT = 3;

  final PixelGrid grid;
  private final Camera camera;
  private final double saturation;
  private final Flaws flaws;
  private final List<Member> members;

  /** A pixel's readings, its calibration and its dark rate, which may be unknown. */
  static final class Member {
    final float[] readings;
    final Pixel pixel;
    final ValueWithError dark;

    Member(float[] readings, Pixel pixel, ValueWithError dark) {
      this.readings = readings;
      this.pixel = pixel;
      this.dark = dark;
    }
  }

  SpotSeries(Camera camera, double saturation, Flaws flaws, PixelGrid grid, List<Member> members) {
    this.camera = camera;
    this.saturation = saturation;
    this.flaws = flaws;
    this.grid = grid;
    this.members = members;
  }

  static double mean(float[] readings) {
    double sum = 0;
    for (float reading : readings) {
      sum += reading;
    }
    return sum / readings.length;
  }

  /** The readings of some frames. */
  static float[] only(int[] frames, float[] readings) {
    float[] kept = new float[frames.length];
    IntStream.range(0, frames.length).forEach(f -> kept[f] = readings[frames[f]]);
    return kept;
  }

  static double variance(float[] readings) {
    double mean = mean(readings);
    double sum = 0;
    for (float reading : readings) {
      sum += (reading - mean) * (reading - mean);
    }
    return sum / (readings.length - 1);
  }

  int size() {
    return members.size();
  }

  int frames() {
    return members.get(0).readings.length;
  }

  List<float[]> series() {
    return members.stream().map(member -> member.readings).collect(Collectors.toList());
  }

  /** One pixel's calibration, for what needs no more. */
  Pixel typical() {
    return members.get(size() / 2).pixel;
  }

  private SpotSeries changed(IntFunction<Member> member) {
    return new SpotSeries(
        camera,
        saturation,
        flaws,
        grid,
        IntStream.range(0, size()).mapToObj(member).collect(Collectors.toList()));
  }

  /** Without some pixels, by their places. */
  SpotSeries without(BitSet masked) {
    return new SpotSeries(
        camera,
        saturation,
        flaws,
        grid.without(masked),
        IntStream.range(0, size())
            .filter(i -> !masked.get(i))
            .mapToObj(members::get)
            .collect(Collectors.toList()));
  }

  /** With this dark rate in every pixel. */
  SpotSeries withDark(ValueWithError rate) {
    return changed(i -> new Member(members.get(i).readings, members.get(i).pixel, rate));
  }

  /** What noise is left is for the fit to find. */
  SpotSeries less(RowOffsets rows) {
    return changed(
        i -> {
          Member own = members.get(i);
          return new Member(
              rows.corrected(i, own.readings, saturation),
              new Pixel(own.pixel.offset(), own.pixel.gain(), own.pixel.sigma().asGuess()),
              own.dark);
        });
  }

  /** Without the frames whose sum lies far above all others. */
  SpotSeries withoutOutliers() {
    float[] sums = new float[frames()];
    members.forEach(
        member -> IntStream.range(0, sums.length).forEach(f -> sums[f] += member.readings[f]));
    double cut = Outliers.cut(ReadingTally.of(sums, 0), typical().gain().value());
    int[] kept = IntStream.range(0, sums.length).filter(f -> sums[f] < cut).toArray();
    return kept.length == sums.length
        ? this
        : changed(
            i -> {
              return new Member(
                  only(kept, members.get(i).readings), members.get(i).pixel, members.get(i).dark);
            });
  }

  /** Each pixel's mean above its offset, in photoelectrons. */
  double[] light() {
    return members.stream().mapToDouble(SpotSeries::light).toArray();
  }

  private static double light(Member member) {
    return (mean(member.readings) - member.pixel.offset().value()) / member.pixel.gain().value();
  }

  /** The error of the light of a pixel that has next to none. */
  double lightError() {
    return Math.hypot(typical().noise() / Math.sqrt(frames()), 1.0 / frames());
  }

  /** Which pixels carry the light, beside so many dark counts in each that the user gave. */
  LitPixels lit(double givenDark) {
    double[] darks = members.stream().mapToDouble(member -> member.dark.value()).toArray();
    return new LitPixels(
        grid,
        members.stream().map(this::rate).collect(Collectors.toList()),
        givenDark > 0 || Double.isNaN(darks[0]) ? givenDark : StatUtils.mean(darks),
        givenDark > 0);
  }

  /**
   * A pixel's photoelectrons a frame. For a faint one that is the excess of readings far above the
   * offset over those as far below it, which no shape of the noise can mimic.
   */
  private ValueWithError rate(Member member) {
    double gain = member.pixel.gain().value();
    ValueWithError bright =
        new ValueWithError(
            light(member),
            Math.sqrt((variance(member.readings) / (gain * gain) + 1.0 / frames()) / frames()));
    if (camera == Camera.COUNTS) {
      return bright;
    }
    double offset = member.pixel.offset().value();
    double edge =
        Math.max(EVENT * member.pixel.sigma().value(), camera == Camera.QCMOS ? gain / 2 : 0);
    boolean whole = ReadingTally.areWhole(member.readings);
    double high = whole ? Math.floor(offset + edge) + 0.5 : offset + edge;
    double low = whole ? Math.ceil(offset - edge) - 0.5 : offset - edge;
    int above = 0;
    int below = 0;
    for (float reading : member.readings) {
      above += reading > high ? 1 : 0;
      below += reading < low ? 1 : 0;
    }
    ReadingModel model = Sensor.beforeRounding(camera, member.pixel, flaws, whole ? 1 : 0);
    double[] passes = model.above(high - offset, 2);
    double none = passes[0] - (1 - model.above(low - offset, 1)[0]);
    ValueWithError faint =
        new ValueWithError(
                (double) (above - below) / frames() - none,
                Math.sqrt(above + below + 1.0) / frames())
            .times(1 / (passes[1] - none));
    return faint.value() < FAINT ? faint : bright;
  }

  int saturatedFrames() {
    return (int)
        IntStream.range(0, frames())
            .filter(f -> members.stream().anyMatch(member -> member.readings[f] >= saturation))
            .count();
  }

  /**
   * The detector with the calibration's dark counts over the spot, unless it has its own. It does
   * not saturate.
   */
  static Detector withDark(Detector given, List<ValueWithError> darks, int frames) {
    Detector detector = given.withClicks(0);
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
    return withDark(
        detector,
        members.stream().map(member -> member.dark).collect(Collectors.toList()),
        frames());
  }

  /**
   * With each pixel's share of the light, and the variance that common noise adds to their sum.
   * Counts need neither.
   */
  Likelihood likelihood(Detector given, double[] shares, double sharedVariance) {
    Detection detection = Detection.of(withDark(given));
    if (camera == Camera.COUNTS) {
      CountTally tally = new CountTally(1, saturation);
      float[] frame = new float[size()];
      for (int f = 0; f < frames(); f++) {
        for (int i = 0; i < frame.length; i++) {
          frame[i] = members.get(i).readings[f];
        }
        tally.add(0, frame, 0, frame.length);
      }
      return tally.histogram(0, detection);
    }
    List<Pixel> pixels = members.stream().map(member -> member.pixel).collect(Collectors.toList());
    return PhotonReadings.of(
        new Spot(camera, pixels, shares, saturation, flaws).sharing(sharedVariance),
        series(),
        detection);
  }

  /** The dark counts that were given for a selection, in a share of its pixels. */
  static Detector inShare(Detector detector, double share) {
    Given dark = detector.dark();
    return dark.isFree()
        ? detector
        : detector.withDark(Given.measured(share * dark.value(), share * dark.error()));
  }

  /** The same for each pixel, and 0 if they are free. */
  double givenDark(Detector detector) {
    return detector.dark().isFree() ? 0 : detector.dark().value() / size();
  }

  /** For a block of a map, of which nothing is told but its numbers. */
  Likelihood ofItsLight(Detector detector) {
    if (size() == 1) {
      return withoutOutliers().likelihood(detector, new double[] {1}, 0);
    }
    LitPixels lit = lit(givenDark(detector));
    SpotSeries spot =
        (lit.background().isKnown() ? withDark(lit.background()) : this).without(lit.unlit());
    return spot.withoutOutliers()
        .likelihood(inShare(detector, (double) spot.size() / size()), lit.shares(), 0);
  }
}
