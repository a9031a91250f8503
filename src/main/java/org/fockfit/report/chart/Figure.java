package org.fockfit.report.chart;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.fockfit.report.ResultTable;

/** Diagrams that belong together, with a few lines of text beside them. */
public final class Figure {
  public static final int CELL_WIDTH = 410;
  public static final int CELL_HEIGHT = 320;

  /** How many characters of text fit across a cell. */
  public static final int TEXT_WIDTH = 53;

  private final String title;
  private final Supplier<List<ChartSpec>> maker;
  private final List<String> text;
  private final ResultTable numbers;
  private List<ChartSpec> diagrams;

  /** The diagrams are made when they are first needed. The numbers are those of the text. */
  public Figure(
      String title, Supplier<List<ChartSpec>> maker, List<String> text, ResultTable numbers) {
    this.title = title;
    this.maker = maker;
    this.text = text;
    this.numbers = numbers;
  }

  /** One without text. */
  public static Figure of(String title, List<ChartSpec> diagrams) {
    return new Figure(
        title, () -> diagrams, Collections.emptyList(), ResultTable.of(Collections.emptyList()));
  }

  public String title() {
    return title;
  }

  public synchronized List<ChartSpec> diagrams() {
    if (diagrams == null) {
      diagrams = maker.get();
    }
    return diagrams;
  }

  public List<String> text() {
    return text;
  }

  ResultTable numbers() {
    return numbers;
  }

  int cells() {
    return diagrams().size() + (text.isEmpty() ? 0 : 1);
  }

  public int columns() {
    return cells() == 4 ? 2 : cells() > 9 ? 4 : Math.min(cells(), 3);
  }

  public int rows() {
    return (cells() + columns() - 1) / columns();
  }
}
