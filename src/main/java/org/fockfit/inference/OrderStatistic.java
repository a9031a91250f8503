package org.fockfit.inference;

/**
 * Hoare's selection, with Floyd and Rivest's pivots. Commons Math's takes quadratic time on the
 * ties that pile up on a bound.
 */
public final class OrderStatistic {
  /** In a longer range it pays to take the pivot from a sample. */
  private static final int SAMPLED_FROM = 2000;

  /** The sample is the one in so many values that lie around the index. */
  private static final int SAMPLED_SHARE = 32;

  private OrderStatistic() {}

  /** The value that sorting would put at an index. Reorders the values. */
  public static double select(double[] values, int index) {
    return select(values, index, 0, values.length - 1);
  }

  private static double select(double[] values, int index, int from, int to) {
    while (from < to) {
      if (to - from > SAMPLED_FROM) {
        // The pivot errs towards the middle, so that the index falls into the smaller part.
        int lean =
            ((int) Math.sqrt((to - from) / (double) SAMPLED_SHARE))
                * Integer.signum(from + (to - from) / 2 - index);
        select(
            values,
            index,
            Math.max(index - (index - from) / SAMPLED_SHARE - lean, from),
            Math.min(index + (to - index) / SAMPLED_SHARE - lean, to));
      }
      double pivot = values[index];
      int i = from;
      int j = to;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      from = j < index ? i : from;
      to = index < i ? j : to;
    }
    return values[index];
  }
}
