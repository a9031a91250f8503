package org.fockfit.chart;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.fockfit.io.write.Sheet;

/** Diagrams that belong together, with a few lines of text beside them. */
public final class Figure {
  static final int CELL_WIDTH = 410;
  static final int CELL_HEIGHT = 320;

  /** How many characters of text fit across a cell. */
  public static final int TEXT_WIDTH = 53;

  private final String title;
  private final Supplier<List<Diagram>> maker;
  private final List<String> text;
  private final Sheet numbers;
  private List<Diagram> diagrams;

  /** The diagrams are made when they are first needed. The numbers are those of the text. */
  public Figure(String title, Supplier<List<Diagram>> maker, List<String> text, Sheet numbers) {
    this.title = title;
    this.maker = maker;
    this.text = text;
    this.numbers = numbers;
  }

  /** One without text. */
  public static Figure of(String title, List<Diagram> diagrams) {
    return new Figure(
        title, () -> diagrams, Collections.emptyList(), Sheet.of(Collections.emptyList()));
  }

  public String title() {
    return title;
  }

  synchronized List<Diagram> diagrams() {
    if (diagrams == null) {
      diagrams = maker.get();
    }
    return diagrams;
  }

  List<String> text() {
    return text;
  }

  Sheet numbers() {
    return numbers;
  }

  int cells() {
    return diagrams().size() + (text.isEmpty() ? 0 : 1);
  }

  int columns() {
    return cells() == 4 ? 2 : cells() > 9 ? 4 : Math.min(cells(), 3);
  }

  int rows() {
    return (cells() + columns() - 1) / columns();
  }
}
