package org.fockfit.ion.chain;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.value.Chain;
import org.fockfit.work.Checkpoint;

/**
 * The outcomes of a pulse on a chain, for each level that it may start from. They depend only on
 * the pulse's area Ω t and its phase δ t, so they are worked out once on a grid of those, as far as
 * fits ask. Safe for threads.
 */
public final class ChainKernel {
  /** Levels above this are taken as one. Each has a table of its own. */
  public static final int MAX_LEVELS = 120;

  /** Past so many stored numbers the tables are dropped and made again: 64 MB. */
  private static final long BUDGET = 16_000_000;

  /** What an array costs beside its numbers, in numbers. */
  private static final int OVERHEAD = 16;

  private final Chain chain;
  private final Patterns patterns;
  private final int sideband;
  private final double[] rates;
  private final Outcomes outcomes;
  private final Map<Integer, Level> levels = new ConcurrentHashMap<>();
  private final AtomicLong stored = new AtomicLong();

  /** The rates are those of one ion alone, for so many levels. */
  public ChainKernel(Chain chain, int sideband, IntFunction<double[]> rates, Outcomes outcomes) {
    this.chain = chain;
    this.sideband = sideband;
    this.rates = rates.apply(MAX_LEVELS + chain.count() + 1);
    this.outcomes = outcomes;
    patterns = new Patterns(chain);
  }

  /** The outcomes at one pulse, with their derivatives. For one thread. */
  public static final class Sample {
    public final double[] chance;
    public final double[] byArea;
    public final double[] byAreaVariance;
    public final double[] byPhase;
    public final double[] byPhaseVariance;
    private final GridWeights areas = new GridWeights();
    private final GridWeights phases = new GridWeights();

    Sample(int size) {
      chance = new double[size];
      byArea = new double[size];
      byAreaVariance = new double[size];
      byPhase = new double[size];
      byPhaseVariance = new double[size];
    }

    private void clear() {
      for (double[] sums :
          new double[][] {chance, byArea, byAreaVariance, byPhase, byPhaseVariance}) {
        Arrays.fill(sums, 0);
      }
    }

    private void add(float[] node, int i, int j, boolean detuned) {
      double value = areas.value[i] * phases.value[j];
      double area = areas.byPlace[i] * phases.value[j];
      double spread = areas.byVariance[i] * phases.value[j];
      for (int c = 0; c < node.length; c++) {
        chance[c] += value * node[c];
        byArea[c] += area * node[c];
        byAreaVariance[c] += spread * node[c];
      }
      for (int c = 0; detuned && c < node.length; c++) {
        byPhase[c] += areas.value[i] * phases.byPlace[j] * node[c];
        byPhaseVariance[c] += areas.value[i] * phases.byVariance[j] * node[c];
      }
    }
  }

  /** One level's tables. The outcomes are even in the area and in the phase. */
  private final class Level {
    final ChainEvolution evolution;
    final double areaStep;
    final double phaseStep;
    final double[] dephased;
    private final double[] amplitudes;
    private final Map<Integer, float[][]> detuned = new ConcurrentHashMap<>();
    private float[][] resonant = new float[0][];

    Level(int n) {
      evolution = new ChainEvolution(chain, sideband, rates, n);
      areaStep = GridWeights.FINENESS / Math.max(evolution.bandwidth(), 1);
      phaseStep = GridWeights.FINENESS / Math.max(evolution.mostFlips(), 1);
      amplitudes = evolution.start();
      double[] reachable =
          IntStream.range(0, patterns.size())
              .mapToDouble(
                  c -> patterns.flips(c) <= evolution.mostFlips() ? patterns.members(c) : 0)
              .toArray();
      dephased = outcomes.of(patterns, MathArrays.normalizeArray(reachable, 1));
    }

    private float[] node(double[] chances) {
      double[] observed = outcomes.of(patterns, chances);
      float[] node = new float[observed.length];
      for (int c = 0; c < node.length; c++) {
        node[c] = (float) observed[c];
      }
      stored.addAndGet(node.length + OVERHEAD);
      return node;
    }

    /** On resonance each node follows from the one before. */
    synchronized float[][] resonant(int last) {
      if (resonant.length <= last) {
        int done = resonant.length;
        resonant = Arrays.copyOf(resonant, last + last / 8 + 1);
        for (int i = done; i < resonant.length; i++) {
          resonant[i] = node(evolution.chances(amplitudes));
          evolution.advance(amplitudes, areaStep);
        }
      }
      return resonant;
    }

    /** At one phase, with the nodes from one area to another filled in. */
    synchronized float[][] detuned(int phase, int first, int last) {
      float[][] row = detuned.getOrDefault(phase, new float[0][]);
      if (row.length <= last) {
        stored.addAndGet(last + 1 - row.length);
        row = Arrays.copyOf(row, last + 1);
        detuned.put(phase, row);
      }
      for (int i = first; i <= last; i++) {
        row[i] = row[i] != null ? row[i] : node(evolution.after(i * areaStep, phase * phaseStep));
      }
      return row;
    }
  }

  private Level level(int n) {
    if (stored.get() > BUDGET) {
      stored.set(0);
      levels.clear();
    }
    return levels.computeIfAbsent(n, Level::new);
  }

  public Sample newSample() {
    return new Sample(unflipped().length);
  }

  /** The outcomes before any pulse. */
  public double[] unflipped() {
    double[] chances = new double[patterns.size()];
    chances[0] = 1;
    return outcomes.of(patterns, chances);
  }

  /** The outcomes once every pattern that a level can reach is as likely. */
  public double[] dephased(int n) {
    return level(n).dephased;
  }

  /** The first outcome at the node next to an area, on resonance. */
  public double roughly(int n, double area) {
    Level level = level(n);
    int node = (int) Math.round(area / level.areaStep);
    return level.resonant(node)[node][0];
  }

  /** The outcomes from level n, averaged over Gaussians in the area and in the phase. */
  public void sample(
      int n, double area, double areaVariance, double phase, double phaseVariance, Sample out) {
    Checkpoint.pass();
    Level level = level(n);
    boolean detuned = phase != 0 || phaseVariance > 0;
    out.clear();
    out.areas.set(level.areaStep, area, areaVariance);
    if (detuned) {
      out.phases.set(level.phaseStep, phase, phaseVariance);
    } else {
      out.phases.setToOrigin();
    }
    int last = out.areas.first + out.areas.count - 1;
    for (int j = 0; j < out.phases.count; j++) {
      float[][] row =
          detuned
              ? level.detuned(Math.abs(out.phases.first + j), Math.max(out.areas.first, 0), last)
              : level.resonant(last);
      for (int i = 0; i < out.areas.count; i++) {
        out.add(row[Math.abs(out.areas.first + i)], i, j, detuned);
      }
    }
  }
}
