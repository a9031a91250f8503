package org.fockfit.inference;

/** Hoare's selection. Commons Math's takes quadratic time on the ties that pile up on a bound. */
public final class OrderStatistic {
  private OrderStatistic() {}

  /** The value that sorting would put at an index. Reorders the values. */
  public static double select(double[] values, int index) {
    int from = 0;
    int to = values.length - 1;
    while (from < to) {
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
