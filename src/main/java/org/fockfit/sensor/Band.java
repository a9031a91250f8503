package org.fockfit.sensor;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/** A function of the photon number that is 0 outside a range: values times e^logScale. */
public final class Band {
  private static final double NEGLIGIBLE = 1e-14;

  private static final double[] LOG_FACTORIAL =
      IntStream.range(0, 256).mapToDouble(n -> Gamma.logGamma(n + 1.0)).toArray();

  public final int first;
  public final double[] values;
  public final double logScale;

  public Band(int first, double[] values, double logScale) {
    this.first = first;
    this.values = values;
    this.logScale = logScale;
  }

  public int end() {
    return first + values.length;
  }

  /** Without the factor e^logScale. */
  public double at(int n) {
    return n >= first && n < end() ? values[n - first] : 0;
  }

  /** With that factor. */
  public double scaled(int n) {
    return at(n) * Math.exp(logScale);
  }

  /** With a share of another in place of as much of this one. */
  Band mixed(Band other, double share) {
    int from = Math.min(first, other.first);
    double scale = Math.max(logScale, other.logScale);
    double own = (1 - share) * Math.exp(logScale - scale);
    double theirs = share * Math.exp(other.logScale - scale);
    double[] sum = new double[Math.max(end(), other.end()) - from];
    Arrays.setAll(sum, i -> own * at(from + i) + theirs * other.at(from + i));
    return new Band(from, sum, scale);
  }

  /** Σ values(n) weights(n), without the factor e^logScale. */
  public double dot(double[] weights) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * weights[first + i];
    }
    return sum;
  }

  /** Without its negligible ends, and scaled to a peak of 1. */
  Band trimmed() {
    double peak = Double.MIN_NORMAL;
    for (double value : values) {
      peak = value > peak ? value : peak;
    }
    int from = 0;
    int to = values.length;
    while (from < to - 1 && values[from] < NEGLIGIBLE * peak) {
      from++;
    }
    while (to > from + 1 && values[to - 1] < NEGLIGIBLE * peak) {
      to--;
    }
    double[] kept = new double[to - from];
    for (int i = from; i < to; i++) {
      kept[i - from] = values[i] / peak;
    }
    return new Band(first + from, kept, logScale + Math.log(peak));
  }

  /** Each value times (meanⁿ / n!)^power, where the power is 1 or −1. */
  public Band weighted(double mean, int power) {
    double[] weighted = new double[values.length];
    double factor = 1;
    double log =
        first == 0
            ? 0
            : first * Math.log(mean)
                - (first < LOG_FACTORIAL.length
                    ? LOG_FACTORIAL[first]
                    : Gamma.logGamma(first + 1.0));
    double scale = logScale + power * log;
    for (int i = 0; i < values.length; i++) {
      weighted[i] = values[i] * factor;
      factor *= power > 0 ? mean / (first + i + 1) : (first + i + 1) / mean;
      factor = Math.min(factor, 1e250);
    }
    return new Band(first, weighted, scale).trimmed();
  }

  /** The product of the two as polynomials. */
  public Band times(Band other) {
    double[] product = new double[values.length + other.values.length - 1];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < other.values.length; j++) {
        product[i + j] += values[i] * other.values[j];
      }
    }
    return new Band(first + other.first, product, logScale + other.logScale).trimmed();
  }

  /** (other − this) / step, over this one's range and on its scale. */
  public Band slopeTo(Band other, double step) {
    double ratio = Math.exp(other.logScale - logScale);
    double[] slope = new double[values.length];
    for (int i = 0; i < slope.length; i++) {
      slope[i] = (other.at(first + i) * ratio - values[i]) / step;
    }
    return new Band(first, slope, logScale);
  }
}
