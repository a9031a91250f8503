package org.fockfit.light.histogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.io.table.Column;
import org.fockfit.io.table.Columns;
import org.fockfit.io.table.Role;
import org.fockfit.io.table.Row;
import org.fockfit.io.table.Table;
import org.fockfit.model.ResponseMatrix;
import org.fockfit.text.InputException;

/** Reads a detector's measured response from a table. */
public final class ResponseTable {
  private ResponseTable() {}

  /**
   * By number of photons and outcome. Each photon number may have a row or a column: its chances
   * add up to 1. A first column that numbers the rows is skipped.
   */
  public static double[][] read(Table table) {
    Columns columns = new Columns(table);
    List<Column> all = columns.where(column -> !column.isText());
    if (!columns.complete || all.size() < 2 || columns.rows.size() < 2) {
      throw new InputException(
          "A response is a matrix, with a row for each photon number and a column for each"
              + " outcome.");
    }
    Column first = all.get(0);
    boolean numbered = first.max() > 1 || (first.countsFrom(0) && all.size() > 2);
    List<Row> rows = new ArrayList<>(columns.rows);
    List<Column> chances = all.subList(numbered ? 1 : 0, all.size());
    // pandas writes the outcomes 0, 1, 2 as a first line.
    if (chances.size() > 2
        && IntStream.range(0, chances.size())
            .allMatch(k -> rows.get(0).number(chances.get(k).index) == k)) {
      rows.remove(0);
    }
    if (numbered
        && IntStream.range(0, rows.size()).anyMatch(n -> rows.get(n).number(first.index) != n)) {
      throw new InputException(
          first.label()
              + " is neither chances nor the numbers 0, 1, 2 and so on. Give chances from 0"
              + " to 1, and start at no photons and at the outcome 0.");
    }
    double[][] byRow =
        rows.stream()
            .map(row -> chances.stream().mapToDouble(column -> chance(row, column)).toArray())
            .toArray(double[][]::new);
    double[][] byColumn = new Array2DRowRealMatrix(byRow, false).transpose().getData();
    if (isComplete(byRow)
        && isComplete(byColumn)
        && !Arrays.deepEquals(byRow, byColumn)
        && !(numbered && first.role == Role.FOCK)) {
      throw new InputException(
          "Both the rows and the columns add up to 1. Give each photon number a row, and number"
              + " them in a first column named n.");
    }
    return !isComplete(byRow)
            && (isComplete(byColumn) || (!isPossible(byRow) && isPossible(byColumn)))
        ? byColumn
        : byRow;
  }

  private static double chance(Row row, Column column) {
    if (row.isBlank(column.index)) {
      throw row.mistake("The chance in " + column.label() + " is missing. Give a number, or 0.");
    }
    return row.number(column.index);
  }

  private static boolean isComplete(double[][] rows) {
    return Arrays.stream(rows)
        .allMatch(row -> Math.abs(StatUtils.sum(row) - 1) <= ResponseMatrix.ROUNDING);
  }

  private static boolean isPossible(double[][] rows) {
    return Arrays.stream(rows).allMatch(row -> StatUtils.sum(row) <= 1 + ResponseMatrix.ROUNDING);
  }
}
