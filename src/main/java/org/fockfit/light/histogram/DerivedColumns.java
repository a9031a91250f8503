package org.fockfit.light.histogram;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fockfit.io.table.Column;

/** Tells from its values alone that a column was worked out from another. */
final class DerivedColumns {
  /** Below so many counts in the fullest bin, a real histogram can pass for any of these. */
  private static final int TELLING = 25;

  /** Counting errors lie within this factor of the root of the count, however they are defined. */
  private static final double ROOT_RANGE = 1.5;

  private static final int FILLED = 4;

  private DerivedColumns() {}

  /** What a column of whole numbers is, if it follows from a column of counts. */
  static Optional<String> of(Column column, Column counts) {
    double[] own = column.values;
    double[] base = counts.values;
    double total = counts.sum();
    if (own.length != base.length) {
      return Optional.empty();
    }
    // These hold to the last digit, and so cannot be chance once a few bins are filled.
    boolean filled = Arrays.stream(base).filter(count -> count > 0).count() >= FILLED;
    if (filled
        && column.sum() > total
        && IntStream.range(0, own.length).allMatch(i -> own[i] * total == base[i] * column.sum())) {
      return Optional.of("a multiple of the counts");
    }
    if ((filled || counts.max() >= TELLING) && isRunningSum(own, base)) {
      return Optional.of("a running sum");
    }
    if (counts.max() < TELLING) {
      return Optional.empty();
    }
    if (IntStream.range(0, own.length)
        .allMatch(
            i ->
                own[i] <= Math.sqrt(base[i]) + 1
                    && own[i] >= Math.sqrt(base[i] * (1 - base[i] / total)) - 1)) {
      return Optional.of("errors");
    }
    if (total > 2 * 100
        && IntStream.range(0, own.length)
            .allMatch(i -> Math.abs(own[i] - 100 * base[i] / total) < 1)) {
      return Optional.of("percentages");
    }
    return Optional.empty();
  }

  private static boolean isRunningSum(double[] own, double[] base) {
    boolean summed =
        own.length > 2
            && IntStream.range(0, own.length)
                .allMatch(i -> own[i] == base[i] + (i == 0 ? 0 : own[i - 1]));
    boolean remaining =
        own.length > 2
            && (IntStream.range(1, own.length).allMatch(i -> own[i - 1] - own[i] == base[i - 1])
                || IntStream.range(1, own.length).allMatch(i -> own[i - 1] - own[i] == base[i]));
    return summed || remaining;
  }

  /** Whether it is a multiple of the counts, as far as rounding to two digits lets that be seen. */
  static boolean isProportional(Column column, Column counts) {
    double factor = column.sum() / counts.sum();
    double slack = 0.006 * column.sum();
    return column.values.length == counts.values.length
        && IntStream.range(0, counts.values.length)
            .allMatch(i -> Math.abs(column.values[i] - factor * counts.values[i]) <= slack);
  }

  /** Whether errors are those that counting alone gives. */
  static boolean areCountingErrors(Column errors, Column counts) {
    return errors.values.length != counts.values.length
        || IntStream.range(0, counts.values.length)
            .filter(i -> counts.values[i] >= TELLING)
            .allMatch(i -> errors.values[i] <= ROOT_RANGE * Math.sqrt(counts.values[i]));
  }
}
