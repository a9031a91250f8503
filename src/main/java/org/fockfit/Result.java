package org.fockfit;

import java.util.List;
import org.fockfit.report.Cell;
import org.fockfit.report.JsonRows;
import org.fockfit.report.ResultRow;
import org.fockfit.text.InputException;

/** One row of results, with the columns of the Results table. */
public final class Result {
  private final ResultRow row;

  Result(ResultRow row) {
    this.row = row;
  }

  /** The names of the columns, in order. */
  public List<String> columns() {
    return row.columns();
  }

  /**
   * A column's number, such as that of {@code "r"} or {@code "nbar_hi"}. It is NaN where the data
   * do not determine it, so look at {@code text("status")} first.
   *
   * @throws IllegalArgumentException if there is no such column of numbers
   */
  public double number(String column) {
    if (!value(column).isNumber()) {
      throw new InputException(
          "The column " + column + " holds text. Use text(\"" + column + "\").");
    }
    return value(column).number();
  }

  /**
   * A column as text, such as {@code "status"} or {@code "message"}.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public String text(String column) {
    return value(column).text();
  }

  private Cell value(String column) {
    if (!row.has(column)) {
      throw new InputException(
          "There is no column "
              + column
              + ". The columns are: "
              + String.join(", ", columns())
              + ".");
    }
    return row.get(column);
  }

  /** The row as a JSON object. */
  @Override
  public String toString() {
    return JsonRows.line(row, row.columns());
  }
}
