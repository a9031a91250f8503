package org.fockfit.ion.chain;

import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fockfit.random.RandomStream;
import org.fockfit.value.Chain;

/**
 * The classes of a chain's patterns. With equal shares all patterns of k ions are one class, k.
 * Else each pattern is its own, with a bit for each ion. Immutable.
 */
public final class Patterns {
  private final int ions;
  private final boolean counts;

  public Patterns(Chain chain) {
    ions = chain.count();
    counts = chain.isEqual();
  }

  public int ions() {
    return ions;
  }

  /** Whether a class is a number of ions. */
  public boolean areCounts() {
    return counts;
  }

  public int size() {
    return counts ? ions + 1 : 1 << ions;
  }

  /** How many ions a class has. */
  public int flips(int kind) {
    return counts ? kind : Integer.bitCount(kind);
  }

  /** How many patterns it has. */
  public double members(int kind) {
    return counts ? CombinatoricsUtils.binomialCoefficientDouble(ions, kind) : 1;
  }

  /** One of a class's patterns, with each as likely. */
  public boolean[] draw(int kind, RandomStream random) {
    boolean[] pattern = new boolean[ions];
    int left = kind;
    for (int ion = 0; ion < ions; ion++) {
      pattern[ion] = counts ? random.uniform() * (ions - ion) < left : (kind >> ion & 1) == 1;
      left -= pattern[ion] ? 1 : 0;
    }
    return pattern;
  }

  /**
   * Each class's likelihood, from each ion's likelihood if it is in the pattern and if it is not.
   */
  public double[] likelihoods(double[] ifIn, double[] ifOut) {
    double[] sums = new double[size()];
    sums[0] = 1;
    for (int ion = 0; ion < ions; ion++) {
      int step = counts ? 1 : 1 << ion;
      for (int c = (counts ? ion + 1 : step) - 1; c >= 0; c--) {
        sums[c + step] += sums[c] * ifIn[ion];
        sums[c] *= ifOut[ion];
      }
    }
    for (int c = 0; counts && c < sums.length; c++) {
      sums[c] /= members(c);
    }
    return sums;
  }
}
