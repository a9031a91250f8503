package org.fockfit.ion.flop;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.fockfit.state.Populations;

/**
 * The chance that each point of a scan reads bright, with its derivatives. Each level's damped
 * oscillation is a complex number, which evenly spaced times advance by one multiplication in place
 * of a cosine and an exponential. For one thread.
 */
final class FlopModel {
  /** Times within this share of the longest pulse count as evenly spaced. */
  private static final double EVEN = 1e-7;

  private final List<Sweep> sweeps;
  private final boolean[] startsBright;
  private final double[] bright;
  private final Map<Setting, double[]> bySetting = new EnumMap<>(Setting.class);
  private final double[][] byDirection;
  private double[] real = new double[0];
  private double[] imaginary = real;
  private double[] turnReal = real;
  private double[] turnImaginary = real;

  FlopModel(List<Sweep> sweeps, boolean[] startsBright) {
    this.sweeps = sweeps;
    this.startsBright = startsBright;
    Sweep last = sweeps.get(sweeps.size() - 1);
    bright = new double[last.offset + last.times.length];
    Arrays.stream(Setting.values())
        .forEach(setting -> bySetting.put(setting, new double[bright.length]));
    byDirection = new double[Populations.MAX_DIRECTIONS][bright.length];
  }

  /** The derivatives of the last prediction along a direction of the populations. */
  double[] along(int direction) {
    return byDirection[direction];
  }

  double[] by(Setting setting) {
    return bySetting.get(setting);
  }

  /** Predicts into an array that the next call reuses. */
  double[] predict(Populations populations, SettingValues settings) {
    int levels = populations.computeUntil(Sweep.NEGLIGIBLE, Sweep.MAX_LEVELS);
    if (real.length < levels) {
      real = new double[2 * levels];
      imaginary = new double[2 * levels];
      turnReal = new double[2 * levels];
      turnImaginary = new double[2 * levels];
    }
    for (int i = 0; i < sweeps.size(); i++) {
      predict(sweeps.get(i), startsBright[i] ? 0.5 : -0.5, populations, levels, settings);
    }
    return bright;
  }

  private void predict(
      Sweep sweep, double sign, Populations populations, int levels, SettingValues settings) {
    double rabi = settings.rabi;
    double gamma = settings.gamma;
    double darkLevel = settings.darkLevel;
    double contrast = settings.brightLevel - darkLevel;
    double[] p = populations.values();
    Arrays.fill(real, 0, levels, 1);
    Arrays.fill(imaginary, 0, levels, 0);
    double reached = 0;
    double gap = Double.NaN;
    for (int point = 0; point < sweep.times.length; point++) {
      double ms = settings.acting(sweep.times[point]);
      if (ms > reached) {
        if (!(Math.abs(reached + gap - ms) < EVEN * sweep.longest() / 1000)) {
          gap = ms - reached;
          setTurn(sweep, levels, 2 * Math.PI * rabi * gap, gamma * gap);
        }
        turn(levels);
        reached += gap;
      }
      double coherence = 0;
      double quadrature = 0;
      double fading = 0;
      for (int n = 0; n < levels; n++) {
        double weighted = p[n] * real[n];
        coherence += weighted;
        fading += weighted * sweep.decays[n];
        quadrature += p[n] * sweep.rates[n] * imaginary[n];
      }
      int i = sweep.offset + point;
      double ideal = 0.5 + sign * coherence;
      double gain = sign * contrast;
      bright[i] = darkLevel + contrast * ideal;
      by(Setting.RABI)[i] = -gain * 2 * Math.PI * ms * quadrature;
      by(Setting.GAMMA)[i] = -gain * ms * fading;
      by(Setting.DARK_LEVEL)[i] = 1 - ideal;
      by(Setting.BRIGHT_LEVEL)[i] = ideal;
      by(Setting.DEAD_TIME)[i] =
          ms > 0 ? gain * (gamma * fading + 2 * Math.PI * rabi * quadrature) / 1000 : 0;
      for (int j = 0; j < populations.directions(); j++) {
        byDirection[j][i] = gain * dot(populations.slopes()[j], levels);
      }
    }
  }

  private void setTurn(Sweep sweep, int levels, double phase, double decay) {
    for (int n = 0; n < levels; n++) {
      double size = Math.exp(-decay * sweep.decays[n]);
      turnReal[n] = size * Math.cos(phase * sweep.rates[n]);
      turnImaginary[n] = size * Math.sin(phase * sweep.rates[n]);
    }
  }

  private void turn(int levels) {
    for (int n = 0; n < levels; n++) {
      double x = real[n];
      double y = imaginary[n];
      real[n] = x * turnReal[n] - y * turnImaginary[n];
      imaginary[n] = x * turnImaginary[n] + y * turnReal[n];
    }
  }

  private double dot(double[] slope, int levels) {
    double sum = 0;
    for (int n = 0; n < levels; n++) {
      sum += slope[n] * real[n];
    }
    return sum;
  }
}
