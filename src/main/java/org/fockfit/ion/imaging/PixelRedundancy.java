package org.fockfit.ion.imaging;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How much of an ion's evidence is counted twice. The score adds its pixels as if their noise were
 * independent, but a real camera smears charge and shifts whole frames. That shows as a score which
 * varies more, among frames of one state, than its pixels' own variances add up to.
 */
final class PixelRedundancy {
  /** A state with fewer frames does not tell its variance. */
  private static final int FEWEST_FRAMES = 30;

  private PixelRedundancy() {}

  /**
   * By ion, the factor of at least 1 by which its scores are too sure. The sample is by pixel and
   * frame, and the labels by ion and frame.
   */
  static double[] of(
      IonApertures windows, PixelResponse response, float[][] sample, double[][] bright) {
    double[] factors = new double[bright.length];
    for (int ion = 0; ion < factors.length; ion++) {
      int own = ion;
      int[] pixels =
          IntStream.range(0, windows.pixels.length)
              .filter(p -> windows.nearest[p] == own)
              .toArray();
      double[] ratios =
          IntStream.range(0, 2)
              .mapToDouble(
                  state ->
                      ratio(
                          windows,
                          response,
                          sample,
                          bright,
                          pixels,
                          IntStream.range(0, bright[own].length)
                              .filter(f -> (bright[own][f] > 0.5) == (state == 1))
                              .toArray()))
              .toArray();
      factors[ion] =
          Math.max(Arrays.stream(ratios).filter(Double::isFinite).average().orElse(1), 1);
    }
    return factors;
  }

  private static double ratio(
      IonApertures windows,
      PixelResponse response,
      float[][] sample,
      double[][] bright,
      int[] pixels,
      int[] frames) {
    if (frames.length < FEWEST_FRAMES) {
      return Double.NaN;
    }
    double[] scores = new double[frames.length];
    double[] terms = new double[frames.length];
    double[] states = new double[4];
    double separate = 0;
    for (int p : pixels) {
      for (int i = 0; i < frames.length; i++) {
        Arrays.fill(states, 0);
        response.addLogChances(p, sample[p][frames[i]], states);
        int beside = windows.second[p] >= 0 && bright[windows.second[p]][frames[i]] > 0.5 ? 2 : 0;
        terms[i] = states[beside + 1] - states[beside];
        scores[i] += terms[i];
      }
      separate += StatUtils.variance(terms);
    }
    return StatUtils.variance(scores) / separate;
  }
}
