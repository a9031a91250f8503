package org.fockfit.ion.flop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fockfit.model.Jacobian;
import org.fockfit.model.Populations;
import org.fockfit.model.Slot;
import org.fockfit.model.Slots;

/**
 * The chance that each point of a scan reads bright, with its derivatives. The spin has flipped
 * with the chance
 *
 * <pre>Σ P(n) ½ [1 − exp(−γ (n + 1)^power t) cos(2π rabi rate(n) t)]</pre>
 *
 * Each level's damped oscillation is a complex number, which evenly spaced times advance by one
 * multiplication in place of a cosine and an exponential. For one thread.
 */
final class FlopModel {
  /** Levels above this count as dephased. r = 2.26 needs about a thousand. */
  static final int MAX_LEVELS = 4096;

  /** The weight of the levels that are left out. */
  private static final double NEGLIGIBLE = 1e-9;

  /** Times within this share of the longest pulse count as evenly spaced. */
  private static final double EVEN = 1e-7;

  private final List<Sweep> sweeps;
  private final boolean[] startsBright;
  private final List<LevelRates> tables = new ArrayList<>();
  private final Slot rabi;
  private final Slot gamma;
  private final Slot darkLevel;
  private final Slot brightLevel;
  private final Slot deadTime;
  private final Slot power;

  /** Null in the Lamb-Dicke limit. */
  private final Slot eta;

  private final double[] bright;
  private final Jacobian jacobian;
  private int levels;
  private double[] real = new double[0];
  private double[] imaginary;
  private double[] turnReal;
  private double[] turnImaginary;

  FlopModel(List<Sweep> sweeps, boolean[] startsBright, Slots slots) {
    this.sweeps = sweeps;
    this.startsBright = startsBright;
    rabi = slots.of(DriveParameters.RABI);
    gamma = slots.of(DriveParameters.GAMMA);
    darkLevel = slots.of(DriveParameters.DARK_LEVEL);
    brightLevel = slots.of(DriveParameters.BRIGHT_LEVEL);
    deadTime = slots.of(DriveParameters.DEAD_TIME);
    power = slots.of(DriveParameters.POWER);
    eta = slots.find(DriveParameters.ETA.name()).orElse(null);
    sweeps.forEach(sweep -> tables.add(new LevelRates(sweep.sideband, eta, power)));
    Sweep last = sweeps.get(sweeps.size() - 1);
    bright = new double[last.offset + last.times.length];
    jacobian = new Jacobian(slots, bright.length);
  }

  /** The derivatives of the last prediction. */
  Jacobian jacobian() {
    return jacobian;
  }

  /** Predicts into an array that the next call reuses. */
  double[] predict(Populations populations) {
    levels = populations.computeUntil(NEGLIGIBLE, MAX_LEVELS);
    if (real.length < levels) {
      real = new double[2 * levels];
      imaginary = new double[2 * levels];
      turnReal = new double[2 * levels];
      turnImaginary = new double[2 * levels];
    }
    for (int i = 0; i < sweeps.size(); i++) {
      tables.get(i).update(levels);
      predict(sweeps.get(i), tables.get(i), startsBright[i] ? 0.5 : -0.5, populations);
    }
    return bright;
  }

  /** How a point's chance of reading bright moves with one level's population, the others held. */
  double response(int sweep, int point, int n) {
    LevelRates table = tables.get(sweep);
    table.update(n + 1);
    double ms = acting(sweeps.get(sweep).times[point]);
    double flipped =
        (1
                - Math.exp(-gamma.value() * table.decays[n] * ms)
                    * Math.cos(2 * Math.PI * rabi.value() * table.rates[n] * ms))
            / 2;
    return (startsBright[sweep] ? -1 : 1) * (brightLevel.value() - darkLevel.value()) * flipped;
  }

  /** For how long a pulse of so many µs acts, in ms. */
  private double acting(double microseconds) {
    return Math.max(microseconds - deadTime.value(), 0) / 1000;
  }

  private void predict(Sweep sweep, LevelRates table, double sign, Populations populations) {
    double angular = 2 * Math.PI * rabi.value();
    double contrast = brightLevel.value() - darkLevel.value();
    double gain = sign * contrast;
    double[] p = populations.values();
    double[][] slopes = populations.slopes();
    Arrays.fill(real, 0, levels, 1);
    Arrays.fill(imaginary, 0, levels, 0);
    double reached = 0;
    double gap = Double.NaN;
    for (int point = 0; point < sweep.times.length; point++) {
      double ms = acting(sweep.times[point]);
      if (ms > reached) {
        if (!(Math.abs(reached + gap - ms) < EVEN * sweep.longest() / 1000)) {
          gap = ms - reached;
          setTurn(table, angular * gap, gamma.value() * gap);
        }
        turn();
        reached += gap;
      }
      double coherence = 0;
      double quadrature = 0;
      double fading = 0;
      for (int n = 0; n < levels; n++) {
        double weighted = p[n] * real[n];
        coherence += weighted;
        fading += weighted * table.decays[n];
        quadrature += p[n] * table.rates[n] * imaginary[n];
      }
      int i = sweep.offset + point;
      double ideal = 0.5 + sign * coherence;
      bright[i] = darkLevel.value() + contrast * ideal;
      jacobian.by(rabi)[i] = -gain * 2 * Math.PI * ms * quadrature;
      jacobian.by(gamma)[i] = -gain * ms * fading;
      jacobian.by(darkLevel)[i] = 1 - ideal;
      jacobian.by(brightLevel)[i] = ideal;
      jacobian.by(deadTime)[i] =
          ms > 0 ? gain * (gamma.value() * fading + angular * quadrature) / 1000 : 0;
      if (power.varies()) {
        jacobian.by(power)[i] = -gain * gamma.value() * ms * sum(p, table.decaysByPower, real);
      }
      if (eta != null && eta.varies()) {
        jacobian.by(eta)[i] = -gain * angular * ms * sum(p, table.ratesByEta, imaginary);
      }
      for (int j = 0; j < slopes.length; j += 2) {
        followPair(slopes, j, i, gain);
      }
    }
  }

  private void setTurn(LevelRates table, double phase, double decay) {
    for (int n = 0; n < levels; n++) {
      double size = Math.exp(-decay * table.decays[n]);
      turnReal[n] = size * Math.cos(phase * table.rates[n]);
      turnImaginary[n] = size * Math.sin(phase * table.rates[n]);
    }
  }

  private void turn() {
    for (int n = 0; n < levels; n++) {
      double x = real[n];
      double y = imaginary[n];
      real[n] = x * turnReal[n] - y * turnImaginary[n];
      imaginary[n] = x * turnImaginary[n] + y * turnReal[n];
    }
  }

  /**
   * Two directions in one pass, where the sums do not wait for each other. An odd last is taken
   * twice.
   */
  private void followPair(double[][] slopes, int direction, int point, double gain) {
    int next = Math.min(direction + 1, slopes.length - 1);
    double[] one = slopes[direction];
    double[] other = slopes[next];
    double first = 0;
    double second = 0;
    for (int n = 0; n < levels; n++) {
      first += one[n] * real[n];
      second += other[n] * real[n];
    }
    jacobian.along(direction)[point] = gain * first;
    jacobian.along(next)[point] = gain * second;
  }

  private double sum(double[] p, double[] factors, double[] wave) {
    double sum = 0;
    for (int n = 0; n < levels; n++) {
      sum += p[n] * factors[n] * wave[n];
    }
    return sum;
  }
}
