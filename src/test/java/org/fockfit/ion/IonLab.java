package org.fockfit.ion;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.DataTable;
import org.fockfit.FrameStack;
import org.fockfit.random.RandomStream;
import org.fockfit.text.Numbers;

/**
 * Experiments on ions that owe nothing to the product's model: each shot draws its own Fock number
 * and its own drive, and the ions follow Schrödinger's equation step by step.
 */
public final class IonLab {
  public static final double RABI = 20;
  public static final double ETA = 0.1;
  private static final double DARK = 0.01;
  private static final double BRIGHT = 0.98;

  private IonLab() {}

  /** The chance of a flip in one shot, from level n after so many ms at an angular frequency. */
  public interface Noise {
    double flipped(double omega, double ms, RandomStream random);
  }

  public static final Noise IDEAL = (omega, ms, random) -> Math.pow(Math.sin(omega * ms / 2), 2);

  /** The drive varies by this share from shot to shot. */
  public static Noise jitter(double share) {
    return (omega, ms, random) ->
        IDEAL.flipped(omega * (1 + share * random.gaussian()), ms, random);
  }

  /** Every level's contrast falls alike, to this function of the time in ms. */
  public static Noise envelope(DoubleUnaryOperator contrast) {
    return (omega, ms, random) -> (1 - contrast.applyAsDouble(ms) * Math.cos(omega * ms)) / 2;
  }

  /** Two other modes are thermal, and each lowers the drive by eta² n. The mean drive stays. */
  public static Noise spectators(double eta, double nbar) {
    return (omega, ms, random) ->
        IDEAL.flipped(
            omega * (1 - eta * eta * (thermal(nbar, random) + thermal(nbar, random) - 2 * nbar)),
            ms,
            random);
  }

  public static int thermal(double nbar, RandomStream random) {
    return (int) (Math.log(1 - random.uniform()) / Math.log(nbar / (nbar + 1)));
  }

  /** The angular frequency of n↔n+1 in 1/ms, from the series of the Laguerre polynomial. */
  private static double omega(int n, double eta) {
    double term = n + 1;
    double sum = 0;
    for (int k = 0; k <= n; k++) {
      sum += term;
      term *= -eta * eta * (n - k) / ((k + 1.0) * (k + 2));
    }
    return 2 * Math.PI * RABI * sum / Math.sqrt(n + 1);
  }

  private static double share(int shots, RandomStream random, DoubleSupplier flipped) {
    return IntStream.range(0, shots)
            .filter(shot -> random.uniform() < DARK + (BRIGHT - DARK) * flipped.getAsDouble())
            .count()
        / (double) shots;
  }

  /** Evenly from 0 over so many periods of the 0↔1 flop, in µs. */
  public static double[] times(int points, double periods) {
    return IntStream.range(0, points)
        .mapToDouble(i -> 1000 * periods / RABI * i / (points - 1))
        .toArray();
  }

  /** The bright shares of a blue flop. */
  public static double[] flop(
      ToIntFunction<RandomStream> level,
      double eta,
      Noise noise,
      double[] times,
      int shots,
      RandomStream random) {
    return Arrays.stream(times)
        .map(
            us ->
                share(
                    shots,
                    random,
                    () -> noise.flipped(omega(level.applyAsInt(random), eta), us / 1000, random)))
        .toArray();
  }

  /** The bright shares of a thermal ion's line, at detunings in kHz and with 2% of jitter. */
  public static double[] line(
      double nbar,
      int sideband,
      double microseconds,
      double[] kilohertz,
      int shots,
      RandomStream random) {
    return Arrays.stream(kilohertz)
        .map(
            detuning ->
                share(
                    shots,
                    random,
                    () -> {
                      int lower = thermal(nbar, random) + Math.min(sideband, 0);
                      double omega =
                          lower < 0 ? 0 : omega(lower, ETA) * (1 + 0.02 * random.gaussian());
                      double total = Math.hypot(omega, 2 * Math.PI * detuning) + Double.MIN_NORMAL;
                      return Math.pow(omega / total * Math.sin(total * microseconds / 2000), 2);
                    }))
        .toArray();
  }

  /** A pair of such lines with one centre, at some frequencies in kHz. */
  public static DataTable lines(
      double nbar,
      double microseconds,
      double[] scanned,
      double centre,
      int shots,
      RandomStream random) {
    double[] off = Arrays.stream(scanned).map(f -> f - centre).toArray();
    return DataTable.of(
        Arrays.asList("detuning_khz", "p_red", "p_blue"),
        scanned,
        line(nbar, -1, microseconds, off, shots, random),
        line(nbar, 1, microseconds, off, shots, random));
  }

  /** A pair of such lines of 25 points over three widths each way, each off centre by up to one. */
  public static DataTable spectra(double nbar, double microseconds, RandomStream random) {
    double width = 800 / microseconds;
    double[] scanned = IntStream.rangeClosed(-12, 12).mapToDouble(i -> i * width / 4).toArray();
    IntFunction<double[]> line =
        sideband -> {
          double centre = random.uniform(-width, width);
          return line(
              nbar,
              sideband,
              microseconds,
              Arrays.stream(scanned).map(f -> f - centre).toArray(),
              100,
              random);
        };
    return DataTable.of(
        Arrays.asList("detuning_khz", "p_red", "p_blue"), scanned, line.apply(-1), line.apply(1));
  }

  /**
   * For each of some rising times, the running sums of the chances of each pattern, by leapfrog
   * steps of all 2^N amplitudes on the blue sideband.
   */
  private static double[][] evolve(double[] shares, int n, double[] times) {
    // Those with an even number of flips stay real, and the others imaginary.
    double[] amplitudes = new double[1 << shares.length];
    amplitudes[0] = 1;
    double[][] sums = new double[times.length][];
    double reached = 0;
    for (int i = 0; i < times.length; i++) {
      double area = 2 * Math.PI * RABI * (times[i] - reached) / 1000;
      int steps = (int) Math.ceil(area * shares.length * Math.sqrt(n + shares.length) * 10);
      for (int step = 0; step < steps; step++) {
        push(amplitudes, shares, n, 1, area / steps / 2);
        push(amplitudes, shares, n, 0, -area / steps);
        push(amplitudes, shares, n, 1, area / steps / 2);
      }
      reached = times[i];
      sums[i] = Arrays.stream(amplitudes).map(amplitude -> amplitude * amplitude).toArray();
      Arrays.parallelPrefix(sums[i], Double::sum);
    }
    return sums;
  }

  private static void push(double[] amplitudes, double[] shares, int n, int parity, double area) {
    for (int pattern = 0; pattern < amplitudes.length; pattern++) {
      int flips = Integer.bitCount(pattern);
      for (int ion = 0; flips % 2 == parity && ion < shares.length; ion++) {
        amplitudes[pattern] +=
            area
                / 2
                * shares[ion]
                * Math.sqrt(n + flips + 1 - (pattern >> ion & 1))
                * amplitudes[pattern ^ (1 << ion)];
      }
    }
  }

  /** Draws the patterns of thermal ions under one beam, with a bit for each ion. */
  public static final class SharedMode {
    private final double[] shares;
    private final double[] times;
    private final double nbar;
    private final Map<Integer, double[][]> byLevel = new ConcurrentHashMap<>();

    public SharedMode(double[] vector, double nbar, double[] times) {
      shares = MathArrays.scale(1 / Math.sqrt(StatUtils.sumSq(vector) / vector.length), vector);
      this.nbar = nbar;
      this.times = times;
    }

    public int pattern(int point, RandomStream random) {
      double[] sums =
          byLevel.computeIfAbsent(thermal(nbar, random), n -> evolve(shares, n, times))[point];
      int place = Arrays.binarySearch(sums, random.uniform() * sums[sums.length - 1]);
      return place < 0 ? -place - 1 : place;
    }
  }

  /** The pattern of thermal ions in wells of their own, under one noisy beam. */
  public static int apart(
      int ions, double nbar, double jitter, double microseconds, RandomStream random) {
    double drive = 1 + jitter * random.gaussian();
    return IntStream.range(0, ions)
        .map(
            ion ->
                random.uniform()
                        < IDEAL.flipped(
                            drive * omega(thermal(nbar, random), 0), microseconds / 1000, random)
                    ? 1 << ion
                    : 0)
        .sum();
  }

  /** A camera with a noise of 0.3 photons that looks at a row of spots of σ = 1.3 pixels. */
  public static final class Optics {
    public final int ions;
    private final double spacing;
    private final int height;
    private final int width;

    public Optics(int ions, double spacing, int height) {
      this.ions = ions;
      this.spacing = spacing;
      this.height = height;
      width = (int) (spacing * ions) + 16;
    }

    public double x(int ion) {
      return 9.3 + spacing * ion;
    }

    /** With the pattern of each frame in turn. */
    public FrameStack stack(
        int frames, double photons, IntUnaryOperator patternOf, RandomStream random) {
      short[] pixels = new short[frames * width * height];
      for (int frame = 0; frame < frames; frame++) {
        int[] caught = new int[width * height];
        int pattern = patternOf.applyAsInt(frame);
        for (int ion = 0; ion < ions; ion++) {
          for (long left = (pattern >> ion & 1) * random.poisson(photons); left > 0; left--) {
            long column = Math.round(x(ion) + 1.3 * random.gaussian());
            long row = Math.round(height / 2.0 - 0.3 + 1.3 * random.gaussian());
            caught[
                (int)
                    (Numbers.clamp((double) row, 0, height - 1) * width
                        + Numbers.clamp((double) column, 0, width - 1))]++;
          }
        }
        for (int p = 0; p < caught.length; p++) {
          pixels[frame * caught.length + p] =
              (short)
                  Math.round(
                      200
                          + 9
                              * (caught[p]
                                  + (random.uniform() < 0.03 ? 1 : 0)
                                  + 0.3 * random.gaussian()));
        }
      }
      return FrameStack.of(ArrayImgs.unsignedShorts(pixels, width, height, frames));
    }
  }
}
