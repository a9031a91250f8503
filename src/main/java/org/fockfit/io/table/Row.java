package org.fockfit.io.table;

import java.util.BitSet;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;

/** One row of a table. A cell is a number, a text, or blank. */
public final class Row {
  private final String unit;
  private final long place;
  private final double[] numbers;

  /** Null if no cell is a text, and else null for each cell that is not. */
  private final String[] texts;

  /** The cells that were written as percentages, or null. */
  private BitSet percentages;

  /** The place is what a message calls it by, such as "line" and 7. Blank numbers are NaN. */
  public Row(String unit, long place, double[] numbers, String[] texts) {
    this.unit = unit;
    this.place = place;
    this.numbers = numbers;
    this.texts = texts;
  }

  public boolean isText(int column) {
    return texts != null && column < texts.length && texts[column] != null;
  }

  public boolean isBlank(int column) {
    return Double.isNaN(numberOrNaN(column)) && !isText(column);
  }

  /** NaN for a text as well. */
  public double numberOrNaN(int column) {
    return column < numbers.length ? numbers[column] : Double.NaN;
  }

  /** NaN for a blank. A text is refused. */
  public double number(int column) {
    if (isText(column)) {
      throw mistake(
          "'"
              + text(column)
              + "' in column "
              + (column + 1)
              + " is not a number. Mend it or remove the "
              + unit
              + ".");
    }
    return numberOrNaN(column);
  }

  /** Any cell as text, shortened for a message. */
  public String text(int column) {
    if (isText(column)) {
      return texts[column].length() > 60 ? texts[column].substring(0, 60) + "…" : texts[column];
    }
    return isBlank(column) ? "" : Numbers.exact(numbers[column]);
  }

  String fullText(int column) {
    return isText(column) ? texts[column] : text(column);
  }

  /** A cell as an object that equals those of the same number or text. */
  public Object cell(int column) {
    return isText(column) ? texts[column] : (Object) (numberOrNaN(column) + 0.0);
  }

  Row withPercentages(BitSet cells) {
    percentages = cells;
    return this;
  }

  /** Whether a cell was written as a percentage, and so is a share already. */
  public boolean hasPercentSign(int column) {
    return percentages != null && percentages.get(column);
  }

  public String where() {
    return unit + " " + place;
  }

  /** A mistake in this row. */
  public InputException mistake(String message) {
    return new InputException(where() + ": " + message);
  }
}
