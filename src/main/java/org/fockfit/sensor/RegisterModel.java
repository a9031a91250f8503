package org.fockfit.sensor;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.random.RandomStream;

/**
 * An EMCCD's register gives each photoelectron an exponential signal. A charge that arises inside
 * it has a part of the gain, uniform in the logarithm. At most one is taken to arise in a reading.
 */
final class RegisterModel extends ReadingModel {
  /** Charge with less than this part of the gain is lost in the read noise. */
  private static final double LEAST_PART = 0.01;

  /**
   * Gregory's rule over that logarithm. Its steps are wider than a factor 2, which keeps the
   * recurrence stable.
   */
  private static final double[] WEIGHTS =
      MathArrays.normalizeArray(new double[] {9, 28, 23, 24, 23, 28, 9}, 1);

  private static final int STEPS = WEIGHTS.length - 1;

  private static final double[] PARTS =
      IntStream.rangeClosed(0, STEPS)
          .mapToDouble(j -> Math.pow(LEAST_PART, (double) j / STEPS))
          .toArray();

  /** Further below the offset than so many σ, a density would round to 0. */
  private static final double LOWEST = -25;

  private final double charge;

  RegisterModel(double gain, double sigma, Flaws flaws) {
    super(gain, sigma, flaws);
    charge = flaws.value(Flaw.REGISTER_CHARGE);
  }

  @Override
  Band density(double reading, double readNoise) {
    double x = Math.max(reading, LOWEST * readNoise);
    double photons = Math.max(x / gain, 0);
    int levels = (int) (photons + 8 * Math.sqrt(photons) + 14 + 10 * readNoise / gain);
    Band plain = ExponentialSums.densities(x, gain, readNoise, levels);
    if (charge == 0) {
      return plain.trimmed();
    }
    DoubleUnaryOperator alone =
        mean ->
            plain.logScale != 0 ? 0 : ExponentialSums.densities(x, mean, readNoise, 2).scaled(1);
    return new Band(0, withCharge(plain.values, alone), plain.logScale).trimmed();
  }

  @Override
  double[] above(double x, double readNoise, int levels) {
    double[] plain = ExponentialSums.above(x, gain, readNoise, levels + 1);
    return charge == 0
        ? plain
        : withCharge(plain, mean -> ExponentialSums.above(x, mean, readNoise, 2)[1]);
  }

  /**
   * Densities or tails, for one level less. By partial fractions, adding an exponential of a part a
   * of the gain gives h(k) = (f(k) − a h(k−1)) / (1 − a).
   *
   * @param alone h(0), by the exponential's mean
   */
  private double[] withCharge(double[] plain, DoubleUnaryOperator alone) {
    double[] mixed = new double[plain.length - 1];
    Arrays.setAll(mixed, k -> (1 - charge) * plain[k] + charge * WEIGHTS[0] * plain[k + 1]);
    for (int j = 1; j <= STEPS; j++) {
      double weight = charge * WEIGHTS[j];
      double h = alone.applyAsDouble(PARTS[j] * gain);
      for (int k = 0; k < mixed.length; k++) {
        mixed[k] += weight * h;
        h = Math.max((plain[k + 1] - PARTS[j] * h) / (1 - PARTS[j]), 0);
      }
    }
    return mixed;
  }

  @Override
  double draw(long photons, double readNoise, RandomStream random) {
    double electrons = random.erlang(photons);
    if (charge > 0 && random.uniform() < charge) {
      electrons += Math.pow(LEAST_PART, random.uniform()) * random.erlang(1);
    }
    return gain * electrons + readNoise * random.gaussian();
  }
}
