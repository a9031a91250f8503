package org.fockfit.light.camera;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.text.Numbers;

/** The distinct values among many readings, in rising order, and how often each came. */
public final class ReadingTally {
  /** So many gaps show a lattice, to this share of a step. Printed values hide it in a long gap. */
  private static final int LATTICE_GAPS = 5;

  private static final double OFF_LATTICE = 0.1;
  private static final double LONG_GAP = 8;

  /** No peak rises by this factor from one value to the next. */
  private static final double PILED = 4;

  final double[] values;
  final double[] counts;

  private ReadingTally(double[] values, double[] counts) {
    this.values = values;
    this.counts = counts;
  }

  /** Readings are rounded to multiples of the resolution, unless that is 0. */
  public static ReadingTally of(float[] readings, double resolution) {
    float[] sorted = readings.clone();
    Arrays.sort(sorted);
    double[] values = new double[sorted.length];
    double[] counts = new double[sorted.length];
    int size = 0;
    for (float reading : sorted) {
      double value = resolution > 0 ? resolution * Math.rint(reading / resolution) : reading;
      if (size == 0 || value != values[size - 1]) {
        values[size++] = value;
      }
      counts[size - 1]++;
    }
    return new ReadingTally(Arrays.copyOf(values, size), Arrays.copyOf(counts, size));
  }

  /** From a spectrum, whose values rise. */
  public static ReadingTally of(double[] values, double[] counts) {
    int[] filled = IntStream.range(0, values.length).filter(i -> counts[i] > 0).toArray();
    return new ReadingTally(
        Arrays.stream(filled).mapToDouble(i -> values[i]).toArray(),
        Arrays.stream(filled).mapToDouble(i -> counts[i]).toArray());
  }

  /** With the values rounded to the first one plus multiples of a width. */
  public ReadingTally rounded(double width) {
    NavigableMap<Double, Double> bins = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      bins.merge(
          values[0] + width * Math.rint((values[i] - values[0]) / width), counts[i], Double::sum);
    }
    return new ReadingTally(
        bins.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        bins.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** With every value multiplied by a factor, which may be negative. */
  public ReadingTally times(double factor) {
    IntUnaryOperator place = i -> factor < 0 ? values.length - 1 - i : i;
    return new ReadingTally(
        IntStream.range(0, values.length).map(place).mapToDouble(i -> factor * values[i]).toArray(),
        IntStream.range(0, values.length).map(place).mapToDouble(i -> counts[i]).toArray());
  }

  /** The spacing of the lattice on which the values lie, or 0 if there is none. */
  public double step() {
    double[] gaps =
        IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]).toArray();
    if (gaps.length >= LATTICE_GAPS) {
      double usual = StatUtils.percentile(gaps, 25);
      if (Arrays.stream(gaps)
          .map(gap -> gap / usual)
          .allMatch(
              gap ->
                  gap > LONG_GAP || (gap > 0.5 && Math.abs(gap - Math.rint(gap)) < OFF_LATTICE))) {
        return Arrays.stream(gaps)
            .filter(gap -> Math.rint(gap / usual) == 1)
            .average()
            .orElse(usual);
      }
    }
    return Arrays.stream(values).allMatch(Numbers::isWhole) ? 1 : 0;
  }

  /** The mean of a function over the readings. */
  public double mean(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += function.applyAsDouble(values[i]) * counts[i];
    }
    return sum / total();
  }

  /** How many lie in each of some bins of one width from a start. The rest are left out. */
  public double[] binned(double start, double width, int bins) {
    double[] binned = new double[bins];
    for (int i = 0; i < values.length; i++) {
      double bin = Math.floor((values[i] - start) / width);
      if (bin >= 0 && bin < bins) {
        binned[(int) bin] += counts[i];
      }
    }
    return binned;
  }

  /** The highest value if the readings pile up there as at the end of a range, or else infinity. */
  public double pileUp() {
    int last = values.length - 1;
    double before =
        last < LATTICE_GAPS ? Double.NaN : StatUtils.max(counts, last - LATTICE_GAPS, LATTICE_GAPS);
    return counts[last] > PILED * (before + 1) ? values[last] : Double.POSITIVE_INFINITY;
  }

  /** Whole counts as they are, and other readings on a grid far finer than a noise of sigma. */
  public static ReadingTally fine(float[] readings, double sigma) {
    return of(readings, areWhole(readings) ? 0 : grid(sigma));
  }

  /** That grid's spacing: a power of two, so that whole counts lie on it. */
  static double grid(double sigma) {
    return Math.min(Math.scalb(1.0, Math.getExponent(sigma / 16)), 0.5);
  }

  public static boolean areWhole(float[] readings) {
    for (float reading : readings) {
      if (reading != Math.rint(reading)) {
        return false;
      }
    }
    return true;
  }

  /** Only the readings below a value. */
  public ReadingTally below(double ceiling) {
    int size = 0;
    while (size < values.length && values[size] < ceiling) {
      size++;
    }
    return new ReadingTally(Arrays.copyOf(values, size), Arrays.copyOf(counts, size));
  }

  /** The least gap between two values. */
  double spacing() {
    return IntStream.range(1, values.length)
        .mapToDouble(i -> values[i] - values[i - 1])
        .min()
        .orElse(1);
  }

  public double total() {
    return StatUtils.sum(counts);
  }

  public double mean() {
    return mean(value -> value);
  }

  /** The least value with at least this share of the readings at or below it. */
  public double quantile(double share) {
    double left = share * total();
    int i = 0;
    while (i < values.length - 1 && left > counts[i]) {
      left -= counts[i++];
    }
    return values[i];
  }
}
