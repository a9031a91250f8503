package org.fockfit.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns that divide a table's rows into data sets. */
public final class Dividers {
  /** A data set has at least so many rows, or so many different keys. */
  private static final int LEAST_ROWS = 3;

  /** How labs write the outcome of a shot, which is a result and divides nothing. */
  private static final Pattern OUTCOME =
      Pattern.compile("(?i)bright|dark|up|down|excited|ground|yes|no|[bdesg]");

  private Dividers() {}

  /** Whether a column has a few values that each fill some rows, and a role that allows it. */
  private static boolean mayDivide(Columns columns, Column column) {
    boolean labels =
        column.isText()
            || EnumSet.of(Role.SETTING, Role.REPEAT, Role.INDEX, Role.OTHER).contains(column.role);
    if (!labels
        || column.hasBlanks()
        || (column.isText()
            && column.texts().stream().allMatch(text -> OUTCOME.matcher(text).matches())
            && column.role != Role.SETTING
            && !column.isRegular())) {
      return false;
    }
    int distinct = column.distinct();
    // In a long table it may change after the rows that were looked at.
    return distinct == 1
        ? !columns.complete && column.role != Role.INDEX
        : distinct * LEAST_ROWS <= columns.rows.size();
  }

  private static boolean isNamed(Column column) {
    return column.role == Role.SETTING || column.role == Role.REPEAT;
  }

  /** Repetitions come last, since they can only be compared within one setting. */
  private static List<Column> inOrder(List<Column> found) {
    found.sort(
        Comparator.comparing(Dividers::countsRepeats)
            .thenComparing(column -> column.role != Role.SETTING)
            .thenComparingInt(Column::distinct));
    return found;
  }

  public static boolean countsRepeats(Column column) {
    return column.role == Role.REPEAT || column.role == Role.INDEX;
  }

  /** For a list of shots, in which nothing but a name, a text or blocks show a division. */
  public static List<Column> ofShots(Columns columns, Predicate<Column> among) {
    return inOrder(
        columns.where(
            column ->
                among.test(column)
                    && column.role != Role.INDEX
                    && mayDivide(columns, column)
                    && (isNamed(column)
                        || column.isText()
                        || (column.isRegular() && !(column.isConstant() && column.isNameless())))));
  }

  /**
   * For rows that run along a key, such as n or a time. A column divides them if its values each go
   * over the keys anew, and are not merely stretches of one pass.
   *
   * @param beside the columns which, with the key, tell the rows of one data set apart
   */
  public static List<Column> along(
      Columns columns, Column key, List<Column> beside, Predicate<Column> among) {
    List<Column> keys = new ArrayList<>(beside);
    keys.add(key);
    long alone = combinations(columns, keys);
    return inOrder(
        columns.where(
            column -> {
              if (keys.contains(column) || !among.test(column) || !mayDivide(columns, column)) {
                return false;
              }
              if (column.distinct() == 1) {
                return true;
              }
              List<Column> both = new ArrayList<>(keys);
              both.add(column);
              long together = combinations(columns, both);
              if (combinations(columns, Arrays.asList(key, column))
                  < (long) LEAST_ROWS * column.distinct()) {
                return false;
              }
              if (together == alone) {
                return startsAnew(columns, key, column)
                    || (column.role == Role.SETTING && beside.isEmpty());
              }
              return isNamed(column)
                  || column.isText()
                  || column.isRegular()
                  || together == columns.rows.size();
            }));
  }

  /** How many different rows there are, as far as these columns tell. */
  public static long combinations(Columns columns, List<Column> among) {
    return columns.rows.stream()
        .map(
            row ->
                among.stream().map(column -> row.cell(column.index)).collect(Collectors.toList()))
        .distinct()
        .count();
  }

  /** Whether the key rises within each of a column's blocks, and falls back where one starts. */
  private static boolean startsAnew(Columns columns, Column key, Column column) {
    List<Row> rows = columns.rows;
    return IntStream.range(1, rows.size())
        .allMatch(
            i ->
                rows.get(i).cell(column.index).equals(rows.get(i - 1).cell(column.index))
                    == rows.get(i).numberOrNaN(key.index) > rows.get(i - 1).numberOrNaN(key.index));
  }
}
