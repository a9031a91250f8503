package org.fockfit.light.camera;

import java.util.function.ToDoubleFunction;
import org.fockfit.model.Parameter;
import org.fockfit.model.Point;
import org.fockfit.model.State;
import org.fockfit.sensor.Pixel;

/** The mean offset, gain and noise of a spot's pixels, with which each pixel's own moves. */
final class MeanCalibration {
  static final Parameter OFFSET =
      new Parameter("offset", "counts", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
          .alwaysListed();
  static final Parameter GAIN =
      new Parameter("gain", "counts/e⁻", 0, Double.POSITIVE_INFINITY).alwaysListed();
  static final Parameter NOISE =
      new Parameter("noise", "e⁻", 0, Double.POSITIVE_INFINITY).alwaysListed();

  private final double offset;
  private final double gain;
  private final double noise;

  MeanCalibration(ToDoubleFunction<Parameter> value) {
    offset = value.applyAsDouble(OFFSET);
    gain = value.applyAsDouble(GAIN);
    noise = value.applyAsDouble(NOISE);
  }

  double get(Parameter parameter) {
    return parameter.name().equals(OFFSET.name())
        ? offset
        : parameter.name().equals(GAIN.name()) ? gain : noise;
  }

  /** A change of one of the three that is small beside its scale. */
  double smallStep(Parameter parameter) {
    return 1e-6 * (parameter.name().equals(OFFSET.name()) ? noise * gain : get(parameter));
  }

  MeanCalibration stepped(Parameter moved) {
    return new MeanCalibration(
        parameter ->
            get(parameter) + (parameter.name().equals(moved.name()) ? smallStep(moved) : 0));
  }

  boolean isAt(MeanCalibration other) {
    return offset == other.offset && gain == other.gain && noise == other.noise;
  }

  /** A spot with its pixels moved to this mean. */
  Spot appliedTo(Spot spot) {
    return spot.adjusted(
        offset - spot.typical(Pixel::offset).value(),
        gain / spot.typical(Pixel::gain).value(),
        noise * gain / spot.typical(Pixel::sigma).value());
  }

  Point at(State state) {
    return Point.of(state).with(OFFSET, offset).with(GAIN, gain).with(NOISE, noise);
  }
}
