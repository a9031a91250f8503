package org.fockfit.light.camera;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fockfit.model.Derivatives;
import org.fockfit.model.Nuisance;
import org.fockfit.random.RandomStream;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.ValueWithError;

/**
 * How the true calibration may differ from the nominal one: a shift of all offsets, factors on all
 * gains and sigmas, and a change of the dark rate. Each that is not known exactly is a nuisance.
 */
final class CalibrationUncertainty {
  static final int OFFSET = 0;
  static final int GAIN = 1;
  static final int SIGMA = 2;
  static final int DARK = 3;

  private static final String[] NAMES = {
    "offset shift", "gain factor", "sigma factor", "dark shift"
  };
  private static final double[] NEUTRAL = {0, 1, 1, 0};

  /** An error below this share of what the frames themselves could tell changes nothing. */
  private static final double IRRELEVANT = 0.1;

  final List<Nuisance> nuisances = new ArrayList<>();

  /** For each nuisance, which of the four it is. */
  final int[] kinds;

  private final Spot nominal;
  private final double[] errors;
  private final double[] centres;

  /** A noise that was given in photoelectrons stays so when the gain is fitted. */
  private final boolean sigmaFollowsGain;

  CalibrationUncertainty(Spot nominal, ValueWithError dark, double frames) {
    this.nominal = nominal;
    ValueWithError gain = nominal.typical(Pixel::gain);
    ValueWithError sigma = nominal.typical(Pixel::sigma);
    errors =
        new double[] {
          nominal.typical(Pixel::offset).error(),
          gain.error() / gain.value(),
          sigma.error() / sigma.value(),
          dark.error()
        };
    centres = NEUTRAL;
    sigmaFollowsGain = sigma.error() == 0;
    double own = 1 / Math.sqrt(frames * nominal.size());
    double[] scales = {sigma.value() * own, 0.1 * own, own, 1 / frames};
    double[] lower = {-gain.value() / 2, 0.2, 0.2, -dark.value()};
    double[] upper = {gain.value() / 2, 5, 5, Math.min(10 * dark.error(), 0.5)};
    kinds =
        IntStream.range(0, NAMES.length)
            .filter(kind -> errors[kind] > IRRELEVANT * scales[kind])
            .toArray();
    for (int kind : kinds) {
      nuisances.add(Nuisance.of(NAMES[kind], lower[kind], upper[kind]));
    }
  }

  private CalibrationUncertainty(CalibrationUncertainty other, double[] centres) {
    nuisances.addAll(other.nuisances);
    kinds = other.kinds;
    nominal = other.nominal;
    errors = other.errors;
    sigmaFollowsGain = other.sigmaFollowsGain;
    this.centres = centres;
  }

  /** As if the calibration had been measured again, where the truth is these nuisances. */
  CalibrationUncertainty remeasured(double[] truth, RandomStream random) {
    double[] drawn = all(truth);
    for (int kind : kinds) {
      drawn[kind] += Double.isFinite(errors[kind]) ? errors[kind] * random.gaussian() : 0;
    }
    return new CalibrationUncertainty(this, drawn);
  }

  Spot nominal() {
    return nominal;
  }

  /** The nuisances that leave the calibration as it is. */
  double[] neutral() {
    return Arrays.stream(kinds).mapToDouble(kind -> NEUTRAL[kind]).toArray();
  }

  /** How many nuisances only the frames themselves tell. */
  int unconstrained() {
    return (int) Arrays.stream(kinds).filter(kind -> Double.isInfinite(errors[kind])).count();
  }

  /** All four values, from those of the nuisances. */
  double[] all(double[] values) {
    double[] all = NEUTRAL.clone();
    for (int j = 0; j < kinds.length; j++) {
      all[kinds[j]] = values[j];
    }
    return all;
  }

  Spot spot(double[] values) {
    double[] all = all(values);
    return nominal.adjusted(all[OFFSET], all[GAIN], sigmaFollowsGain ? all[GAIN] : all[SIGMA]);
  }

  /** A change of a nuisance that is small beside its scale. */
  double smallStep(int nuisance) {
    return 1e-6 * (kinds[nuisance] == OFFSET ? nominal.typical(Pixel::sigma).value() : 1);
  }

  /** Adds the χ² of the nuisances against their calibration, and returns it. */
  double constrain(double[] values, int firstParameter, Derivatives out) {
    double sum = 0;
    for (int j = 0; j < kinds.length; j++) {
      sum += out.addConstraint(firstParameter + j, values[j] - centres[kinds[j]], errors[kinds[j]]);
    }
    return sum;
  }
}
