package org.fockfit.ion.scan;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.model.Comparison;
import org.fockfit.random.Multinomial;
import org.fockfit.random.RandomStream;
import org.fockfit.text.Numbers;

/**
 * Shots sorted into classes by what the detector saw. A class has one chance from a dark ion and
 * another from a bright one, so an uncertain readout enters the likelihood as it is. A plain bright
 * or dark verdict is the case of two classes, and gives the binomial likelihood.
 */
final class ShotCounts implements Brightness {
  /** A class that is expected less often than this is taken as this in the curvature. */
  private static final double LEAST_EXPECTED = 0.01;

  /** How closely a point's own share is found. */
  private static final double CLOSE = 1e-7;

  private final double[] ifDark;
  private final double[] ifBright;

  /** By point and class. */
  private final double[][] counts;

  private final double[] shots;
  private final double[] estimates;

  ShotCounts(double[] ifDark, double[] ifBright, double[][] counts) {
    this.ifDark = ifDark;
    this.ifBright = ifBright;
    this.counts = counts;
    shots = new double[counts.length];
    estimates = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      for (double count : counts[i]) {
        shots[i] += count;
      }
      estimates[i] = likeliest(ifDark, ifBright, counts[i]);
    }
  }

  /** From the dark and the bright count of each point. */
  static ShotCounts verdicts(double[][] counts) {
    return new ShotCounts(new double[] {1, 0}, new double[] {0, 1}, counts);
  }

  /** The share of bright shots in [0, 1] that explains these counts best. */
  static double likeliest(double[] ifDark, double[] ifBright, double[] counts) {
    if (counts.length == 2 && ifDark[1] == 0 && ifBright[0] == 0) {
      return counts[1] / (counts[0] + counts[1]);
    }
    double low = 0;
    double high = 1;
    double p = 0.5;
    while (high - low > CLOSE) {
      double slope = 0;
      double bend = 0;
      for (int c = 0; c < counts.length; c++) {
        if (counts[c] > 0) {
          double score = (ifBright[c] - ifDark[c]) / (ifDark[c] + p * (ifBright[c] - ifDark[c]));
          slope += counts[c] * score;
          bend += counts[c] * score * score;
        }
      }
      low = slope > 0 ? p : low;
      high = slope > 0 ? high : p;
      // Newton's step, or where that leaves the bracket, most of the way to its end.
      double next = p + slope / bend;
      if (Math.abs(next - p) < CLOSE * p * (1 - p)) {
        return next;
      }
      p = next > low && next < high ? next : slope > 0 ? (p + 7 * high) / 8 : (p + 7 * low) / 8;
    }
    return (low + high) / 2;
  }

  /**
   * Each class's chance from a dark ion. The shots of each class over all points fix that, together
   * with how much likelier each is from a bright ion.
   */
  static double[] darkChances(double[] totals, double[] ratios) {
    double[] chances = new double[totals.length];
    Arrays.fill(chances, 1);
    double share = likeliest(chances, ratios, totals);
    Arrays.setAll(chances, c -> totals[c] / (1 - share + share * ratios[c]));
    return MathArrays.normalizeArray(chances, 1);
  }

  private double chance(int c, double p) {
    return Math.max(ifDark[c] + p * (ifBright[c] - ifDark[c]), 1e-100);
  }

  @Override
  public double shots() {
    return Arrays.stream(shots).sum();
  }

  @Override
  public double estimate(int point) {
    return estimates[point];
  }

  @Override
  public double information(int point, double p) {
    return shots[point] * moment(2, p);
  }

  /** The second or the fourth moment of one shot's score. */
  private double moment(int order, double p) {
    double sum = 0;
    for (int c = 0; c < ifDark.length; c++) {
      double chance = Math.max(chance(c, p), 1e-12);
      double score = (ifBright[c] - ifDark[c]) / chance;
      double square = score * score;
      sum += chance * (order == 2 ? square : square * square);
    }
    return sum;
  }

  @Override
  public double score(double[] p, double[] slopes, double[] weights) {
    double sum = 0;
    for (int i = 0; i < counts.length; i++) {
      double slope = 0;
      double weight = 0;
      double floor = LEAST_EXPECTED / shots[i];
      for (int c = 0; c < ifDark.length; c++) {
        double change = ifBright[c] - ifDark[c];
        double chance = chance(c, p[i]);
        double count = counts[i][c];
        double inverse = 1 / (count == 0 && chance < floor ? floor : chance);
        slope += count * change * inverse;
        weight += change * change * inverse;
        sum += count > 0 ? count * Math.log(chance(c, estimates[i]) * inverse) : 0;
      }
      slopes[i] = -2 * slope;
      weights[i] = 2 * shots[i] * weight;
    }
    return 2 * sum;
  }

  @Override
  public double excessVariance(int point, double p) {
    double second = moment(2, p);
    return (moment(4, p) / (second * second) - 3) / shots[point];
  }

  @Override
  public double[] expectedCounts(double[] p) {
    double[] expected = new double[counts.length * ifDark.length];
    for (int i = 0; i < counts.length; i++) {
      for (int c = 0; c < ifDark.length; c++) {
        expected[i * ifDark.length + c] = shots[i] * chance(c, p[i]);
      }
    }
    return expected;
  }

  @Override
  public Brightness draw(double[] p, RandomStream random) {
    double[][] drawn = new double[counts.length][ifDark.length];
    double[] chances = new double[ifDark.length];
    for (int i = 0; i < counts.length; i++) {
      for (int c = 0; c < chances.length; c++) {
        chances[c] = chance(c, p[i]);
      }
      long[] whole = new Multinomial(chances).draw(Math.max(Math.round(shots[i]), 1), random);
      Arrays.setAll(drawn[i], c -> (double) whole[c]);
    }
    return new ShotCounts(ifDark, ifBright, drawn);
  }

  @Override
  public void addTo(Comparison comparison, String series, double time, int point, double fitted) {
    double deviance = 0;
    for (int c = 0; c < ifDark.length; c++) {
      deviance += 2 * counts[point][c] * Math.log(chance(c, estimates[point]) / chance(c, fitted));
    }
    // The number of perfect verdicts that would be as good as these shots.
    double p = Numbers.clamp(estimates[point], 0.1, 0.9);
    double worth = Math.max(information(point, p) * p * (1 - p), 1e-9);
    double residual = Math.copySign(Math.sqrt(Math.max(deviance, 0)), estimates[point] - fitted);
    comparison.addShare(series, time, estimates[point] * worth, worth, fitted, residual);
  }
}
