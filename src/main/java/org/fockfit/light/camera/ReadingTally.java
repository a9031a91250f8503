package org.fockfit.light.camera;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The distinct values among many readings, in rising order, and how often each came. */
public final class ReadingTally {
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
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * counts[i];
    }
    return sum / total();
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
