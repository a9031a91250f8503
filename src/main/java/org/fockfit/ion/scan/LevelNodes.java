package org.fockfit.ion.scan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.model.Populations;
import org.fockfit.model.Sums;

/**
 * The few levels that stand for all in a sum over P(n), with their weights, so that a hot ion costs
 * little more than a cold one. For one thread.
 */
final class LevelNodes {
  /** Within a block of levels, the flop is the polynomial through so many of them. */
  private static final int ORDER = 12;

  /** That misses by under 1e-6 while the flop's phase varies by less than this over the block. */
  private static final double SPAN = 6;

  private static final int LEAST_BLOCK = 32;

  private static final List<Block> BLOCKS =
      IntStream.rangeClosed(
              0, Integer.numberOfTrailingZeros(LevelFlops.MAX_LEVELS / LEAST_BLOCK / 2))
          .mapToObj(doublings -> new Block(LEAST_BLOCK << doublings))
          .collect(Collectors.toList());

  int count;
  int[] levels = new int[0];

  /** What stands for P(n), and for each of its slopes. */
  double[] weights;

  double[][] slopes;

  /** How much the flop's phase varies over some levels, in radians. */
  interface Phase {
    /** Their rates go up and down by a variation in all, and come this near to 0. */
    double over(int first, int length, double variation, double leastRate);
  }

  /** Chebyshev's nodes among so many levels, with Lagrange's polynomials at each level. */
  private static final class Block {
    final int length;
    final int[] nodes = new int[ORDER];
    final double[][] shares = new double[ORDER][];

    Block(int length) {
      this.length = length;
      Arrays.setAll(
          nodes,
          j -> (int) Math.round((length - 1) * (1 - Math.cos(Math.PI * j / (ORDER - 1))) / 2));
      for (int j = 0; j < ORDER; j++) {
        shares[j] = new double[length];
        Arrays.fill(shares[j], 1);
        for (int k = 0; k < ORDER; k++) {
          for (int n = 0; k != j && n < length; n++) {
            shares[j][n] *= (n - nodes[k]) / (double) (nodes[j] - nodes[k]);
          }
        }
      }
    }

    boolean isSmooth(double[] rates, int first, Phase phase) {
      double variation = 0;
      double least = Math.abs(rates[first]);
      for (int j = 1; j < ORDER; j++) {
        double rate = rates[first + nodes[j]];
        variation += Math.abs(rate - rates[first + nodes[j - 1]]);
        least = rate * rates[first] > 0 ? Math.min(least, Math.abs(rate)) : 0;
      }
      return phase.over(first, length, variation, least) < SPAN;
    }

    void project(double[] byLevel, int first, int filled, double[] out, int at) {
      for (int j = 0; j < ORDER; j += 4) {
        Sums.four(shares, j, byLevel, first, filled, out, at + j);
      }
    }
  }

  /** How many levels' rates the blocks over so many levels may ask for. */
  static int reach(int levels) {
    return levels <= LEAST_BLOCK
        ? levels
        : Math.min(2 * Integer.highestOneBit(levels - 1), LevelFlops.MAX_LEVELS + 1);
  }

  private void clear(Populations populations, int total) {
    count = 0;
    if (levels.length < total + ORDER) {
      levels = new int[2 * total + ORDER];
      weights = new double[levels.length];
      slopes = new double[populations.slopes().length][levels.length];
    }
  }

  /** A few levels stand for each block that is smooth. */
  void interpolate(Populations populations, int total, double[] rates, Phase phase) {
    clear(populations, total);
    int told = Math.min(total, LevelFlops.MAX_LEVELS);
    for (int n = 0; n < total; ) {
      int size =
          n < LEAST_BLOCK || told - n <= ORDER
              ? -1
              : Integer.numberOfTrailingZeros(n / LEAST_BLOCK);
      while (size >= 0 && !BLOCKS.get(size).isSmooth(rates, n, phase)) {
        size--;
      }
      if (size < 0) {
        for (int end = Math.min(n + LEAST_BLOCK, total); n < end; n++) {
          keep(populations, n);
        }
        continue;
      }
      Block block = BLOCKS.get(size);
      int filled = Math.min(block.length, told - n);
      block.project(populations.values(), n, filled, weights, count);
      for (int j = 0; j < slopes.length; j++) {
        block.project(populations.slopes()[j], n, filled, slopes[j], count);
      }
      for (int node : block.nodes) {
        levels[count++] = n + node;
      }
      n += block.length;
    }
  }

  /** Every level stands for itself. */
  void each(Populations populations, int total) {
    clear(populations, total);
    for (int n = 0; n < total; n++) {
      keep(populations, n);
    }
  }

  private void keep(Populations populations, int level) {
    weights[count] = populations.values()[level];
    for (int j = 0; j < slopes.length; j++) {
      slopes[j][count] = populations.slopes()[j][level];
    }
    levels[count++] = level;
  }
}
