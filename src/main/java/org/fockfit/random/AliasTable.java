package org.fockfit.random;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Draws from a fixed distribution in one step, by Walker's alias method. */
final class AliasTable {
  private final int first;

  /** For each column, its own share of 2³¹ and then the outcome that fills the rest. */
  private final int[] columns;

  /** The weights are those of the outcomes first, first + 1, and so on. */
  AliasTable(int first, double[] weights) {
    this.first = first;
    int size = weights.length;
    columns = new int[2 * size];
    double[] heights = MathArrays.scale(size / StatUtils.sum(weights), weights);
    // Short columns are stacked from the front of one array, and tall ones from its back.
    int[] waiting = new int[size];
    int low = 0;
    int high = size;
    for (int i = 0; i < size; i++) {
      columns[2 * i + 1] = i;
      waiting[heights[i] < 1 ? low++ : --high] = i;
    }
    while (low > 0 && high < size) {
      int filled = waiting[--low];
      int donor = waiting[high];
      columns[2 * filled] = (int) (heights[filled] * 0x1p31);
      columns[2 * filled + 1] = donor;
      heights[donor] -= 1 - heights[filled];
      if (heights[donor] < 1) {
        waiting[low++] = waiting[high++];
      }
    }
  }

  /** A Poisson distribution, as far as its tails matter in 31 bits. */
  static AliasTable poisson(double mean) {
    int first = (int) Math.max(mean - 7 * Math.sqrt(mean), 0);
    double[] weights = new double[(int) (mean + 7 * Math.sqrt(mean)) + 10 - first];
    weights[0] = 1;
    for (int i = 1; i < weights.length; i++) {
      weights[i] = weights[i - 1] * mean / (first + i);
    }
    return new AliasTable(first, weights);
  }

  int draw(RandomStream random) {
    long bits = random.bits();
    int column = (int) (((bits >>> 31) * (columns.length / 2)) >>> 33);
    int other = columns[2 * column + 1];
    // All ones if the column's own outcome is taken: a branch here would be mispredicted often.
    int own = (((int) bits & Integer.MAX_VALUE) - columns[2 * column]) >> 31;
    return first + other + ((column - other) & own);
  }
}
