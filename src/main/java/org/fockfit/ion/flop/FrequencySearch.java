package org.fockfit.ion.flop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Populations;
import org.fockfit.value.Detector;
import org.fockfit.value.Drive;
import org.fockfit.value.Model;
import org.fockfit.value.Start;

/**
 * The likelihood has an optimum for each way of lining up the fringes. This tries every frequency
 * that the scan can resolve with a few coarse states and decays, by least squares, so that local
 * fits can start in the right valleys. It also tells whether each sweep starts dark or bright.
 */
final class FrequencySearch {
  private static final double[] MEANS = {0.03, 0.3, 1, 2.5, 6, 15, 40};

  /** How far the flop fades over the longest pulse, as an exponent. */
  private static final double[] FADES = {0.3, 1.5, 5};

  private static final int LEVELS = 256;
  private static final int MAX_CYCLES = 400;
  private static final int SAMPLES_PER_CYCLE = 48;
  private static final int FREQUENCIES_PER_CYCLE = 16;
  private static final int MAX_CANDIDATES = 5;

  // The coarse model misses a point by about this, and the flop's middle and half height by those.
  private static final double MISS = 0.07;
  private static final double MIDDLE_SPREAD = 0.05;
  private static final double HEIGHT = 0.47;
  private static final double HEIGHT_SPREAD = 0.08;

  private final List<Sweep> sweeps;
  private final Start start;
  private final double[] measured;
  private final double[] weights;
  private final double[] frequencies;
  private final List<GaussianState> states = new ArrayList<>();

  /** The best decay's trial, by state and frequency. */
  private final Trial[][] trials;

  /** A frequency with a coarse state and decay, and how well they did. */
  static final class Trial {
    final GaussianState state;
    final double rabi;
    final double gamma;
    final boolean[] startsBright;
    double misfit;

    Trial(GaussianState state, double rabi, double gamma, int sweeps) {
      this.state = state;
      this.rabi = rabi;
      this.gamma = gamma;
      startsBright = new boolean[sweeps];
    }
  }

  FrequencySearch(List<Sweep> sweeps, Brightness seen, int points, Drive drive) {
    this.sweeps = sweeps;
    start = drive.start();
    measured = new double[points];
    Arrays.setAll(measured, seen::estimate);
    double[] information = new double[points];
    Arrays.setAll(information, i -> seen.information(i, 0.5) + 1e-12);
    weights = MathArrays.normalizeArray(information, points / (MISS * MISS));
    double given = drive.given(Setting.RABI);
    frequencies = Double.isNaN(given) ? grid(sweeps) : new double[] {given};
    for (double mean : MEANS) {
      for (Model shape : Arrays.asList(Model.THERMAL, Model.SQUEEZED_VACUUM, Model.COHERENT)) {
        states.addAll(shape.spread(mean));
      }
    }
    trials = new Trial[states.size()][frequencies.length];
    List<double[][]> tables = new ArrayList<>();
    for (Sweep sweep : sweeps) {
      tables.add(tabulate(sweep));
    }
    for (double fade : FADES) {
      tryAll(tables, fade);
    }
  }

  /** The highest rabi, in kHz, at which every sweep samples its lowest flop twice a period. */
  static double highestFrequency(List<Sweep> sweeps) {
    double highest = Double.POSITIVE_INFINITY;
    for (Sweep sweep : sweeps) {
      double[] times = sweep.times;
      double[] gaps =
          IntStream.range(1, times.length)
              .mapToDouble(i -> times[i] - times[i - 1])
              .filter(gap -> gap > 0)
              .sorted()
              .toArray();
      if (gaps.length > 2) {
        highest = Math.min(highest, 500 / (gaps[gaps.length / 4] * sweep.lowestRate()));
      }
    }
    return Math.min(highest, MAX_CYCLES * oneCycle(sweeps));
  }

  /** The rabi at which the longest flop completes one period. */
  static double oneCycle(List<Sweep> sweeps) {
    return 1000
        / sweeps.stream()
            .mapToDouble(sweep -> sweep.longest() * sweep.lowestRate())
            .max()
            .getAsDouble();
  }

  private static double[] grid(List<Sweep> sweeps) {
    double spacing = oneCycle(sweeps) / FREQUENCIES_PER_CYCLE;
    double[] grid = new double[Math.max((int) (highestFrequency(sweeps) / spacing), 1)];
    Arrays.setAll(grid, i -> (i + 1) * spacing);
    return grid;
  }

  /** Without decay, Σ P(n) cos depends on rabi × time alone: a table by state, up to the most. */
  private double[][] tabulate(Sweep sweep) {
    double most = frequencies[frequencies.length - 1] * sweep.longest() / 1000;
    int samples =
        2
            + (int)
                Math.min(
                    most * sweep.lowestRate() * SAMPLES_PER_CYCLE + 100,
                    MAX_CYCLES * SAMPLES_PER_CYCLE);
    double[][] table = new double[states.size()][samples + 1];
    List<double[]> populations = new ArrayList<>();
    for (GaussianState state : states) {
      populations.add(Populations.of(state, Detector.IDEAL).allBut(1e-3, LEVELS));
    }
    double[] wave = new double[samples + 1];
    for (int n = Math.max(0, -sweep.sideband); n < LEVELS; n++) {
      wave[0] = 1;
      wave[1] = Math.cos(2 * Math.PI * sweep.rates[n] * most / (samples - 1));
      for (int k = 2; k < wave.length; k++) {
        wave[k] = 2 * wave[1] * wave[k - 1] - wave[k - 2];
      }
      for (int s = 0; s < table.length; s++) {
        double p = n < populations.get(s).length ? populations.get(s)[n] : 0;
        for (int k = 0; p > 0 && k < wave.length; k++) {
          table[s][k] += p * wave[k];
        }
      }
    }
    return table;
  }

  private void tryAll(List<double[][]> tables, double fade) {
    double longest = sweeps.stream().mapToDouble(Sweep::longest).max().getAsDouble();
    double[] envelope = new double[measured.length];
    for (Sweep sweep : sweeps) {
      for (int i = 0; i < sweep.times.length; i++) {
        envelope[sweep.offset + i] = Math.exp(-fade * sweep.times[i] / longest);
      }
    }
    for (int s = 0; s < states.size(); s++) {
      GaussianState state = states.get(s);
      double[] unmoved = new double[sweeps.size()];
      Arrays.setAll(
          unmoved,
          w ->
              StatUtils.sum(
                  Populations.of(state, Detector.IDEAL)
                      .first(Math.max(0, -sweeps.get(w).sideband))));
      for (int f = 0; f < frequencies.length; f++) {
        Trial trial = new Trial(state, frequencies[f], 1000 * fade / longest, sweeps.size());
        for (int w = 0; w < sweeps.size(); w++) {
          regress(trial, w, tables.get(w)[s], unmoved[w], envelope);
        }
        trials[s][f] =
            trials[s][f] == null || trial.misfit < trials[s][f].misfit ? trial : trials[s][f];
      }
    }
  }

  /** Fits middle + height × coherence to one sweep, with both held loosely to their ideals. */
  private void regress(Trial trial, int w, double[] table, double unmoved, double[] envelope) {
    Sweep sweep = sweeps.get(w);
    double scale =
        trial.rabi
            / frequencies[frequencies.length - 1]
            * (table.length - 2)
            / Math.max(sweep.longest(), 1e-300);
    double prior = 1 / (HEIGHT_SPREAD * HEIGHT_SPREAD);
    double ones = 1 / (MIDDLE_SPREAD * MIDDLE_SPREAD);
    double ks = 0;
    double kks = prior;
    double ys = 0;
    double yks = 0;
    for (int point = 0; point < sweep.times.length; point++) {
      int i = sweep.offset + point;
      double place = scale * sweep.times[point];
      int below = (int) place;
      double k =
          unmoved
              + envelope[i] * (table[below] + (place - below) * (table[below + 1] - table[below]));
      double weighted = weights[i] * k;
      ones += weights[i];
      ks += weighted;
      kks += weighted * k;
      ys += weights[i] * (measured[i] - 0.5);
      yks += weighted * (measured[i] - 0.5);
    }
    double pull = yks - ks * ys / ones;
    boolean bright = start == Start.AUTO ? pull > 0 : start == Start.BRIGHT;
    pull += (bright ? HEIGHT : -HEIGHT) * prior;
    trial.startsBright[w] = bright;
    // The sum of squares, less the part that is the same for every trial.
    trial.misfit -= ys * ys / ones + pull * pull / (kks - ks * ks / ones);
  }

  /** The best trial in each of the deepest valleys of frequency, for states of a model. */
  List<Trial> candidates(Model model) {
    Trial[] best = new Trial[frequencies.length];
    for (int s = 0; s < states.size(); s++) {
      for (int f = 0; model.contains(states.get(s)) && f < best.length; f++) {
        best[f] = best[f] == null || trials[s][f].misfit < best[f].misfit ? trials[s][f] : best[f];
      }
    }
    List<Trial> valleys = new ArrayList<>();
    for (int f = 0; f < best.length; f++) {
      boolean left = f == 0 || best[f].misfit <= best[f - 1].misfit;
      if (left && (f == best.length - 1 || best[f].misfit < best[f + 1].misfit)) {
        valleys.add(best[f]);
      }
    }
    valleys.sort(Comparator.comparingDouble(trial -> trial.misfit));
    double hopeless = valleys.get(0).misfit + 3.0 * measured.length;
    valleys.removeIf(trial -> trial.misfit > hopeless);
    return valleys.subList(0, Math.min(valleys.size(), MAX_CANDIDATES));
  }
}
