package org.fockfit.report;

import org.fockfit.text.Numbers;

/** One cell of output: a number, which may be NaN, or a text. */
public final class Cell {
  public static final Cell BLANK = of(Double.NaN);

  private final double number;

  /** Null for a number that is written as a double. */
  private final String text;

  private final boolean numeric;

  private Cell(double number, String text, boolean numeric) {
    this.number = number;
    this.text = text;
    this.numeric = numeric;
  }

  public static Cell of(double number) {
    return new Cell(number, null, true);
  }

  /** Keeps all its digits, though a double would not. */
  public static Cell of(long number) {
    return new Cell((double) number, Long.toString(number), true);
  }

  public static Cell of(String text) {
    return new Cell(Double.NaN, text, false);
  }

  public boolean isNumber() {
    return numeric;
  }

  /** NaN for a text. */
  public double number() {
    return number;
  }

  /** A number has a decimal point and full precision, in every locale. */
  public String text() {
    return text == null ? Numbers.exact(number) : text;
  }

  /** For a reader: a number has at most so many digits, unless it is whole. */
  public String rounded(int digits) {
    return text != null || Numbers.isWhole(number) ? text() : Numbers.rounded(number, digits);
  }
}
