package org.fockfit.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.text.InputException;

/**
 * Tells a text table's titles and header from its data. A line is only passed over if it cannot be
 * a damaged row of data, since dropping one in silence would change the result.
 */
final class Preamble {
  private final List<List<String>> lines;
  private final Predicate<String> known;

  /** The place of the first line of data among the lines. */
  final int first;

  final int width;

  /** Whether the line above the data is a header though it has numbers. */
  private final boolean numberedHeader;

  /** The lines are not empty and not comments. A name is known if a reader would look for it. */
  Preamble(List<List<String>> lines, Predicate<String> known) {
    this.lines = lines;
    this.known = known;
    int start =
        IntStream.range(0, lines.size())
            .filter(i -> numbers(lines.get(i)) > 0 && texts(lines.get(i)) == 0)
            .findFirst()
            .orElseGet(
                () ->
                    IntStream.range(0, lines.size())
                        .filter(i -> numbers(lines.get(i)) > texts(lines.get(i)))
                        .findFirst()
                        .orElseGet(
                            () ->
                                IntStream.range(0, lines.size())
                                    .filter(i -> numbers(lines.get(i)) > 0)
                                    .findFirst()
                                    .orElse(-1)));
    if (start < 0) {
      throw new InputException("The file holds no numbers.");
    }
    int cells = filled(lines.get(start));
    // A line of this shape with a number in it is data, whatever else is wrong with it.
    while (start > 0
        && numbers(lines.get(start - 1)) > 0
        && (filled(lines.get(start - 1)) == cells
            || NumberReader.isNumber(lines.get(start - 1).get(0)))) {
      start--;
    }
    while (start > 0 && isDamagedValue(start - 1)) {
      start--;
    }
    numberedHeader = isNumberedHeader(start) || isKeyedHeader(start);
    first = numberedHeader ? start + 1 : start;
    width = lines.subList(first, lines.size()).stream().mapToInt(Preamble::filled).max().getAsInt();
  }

  /**
   * Whether a line is 0, 1, 2, … as pandas heads columns that have no names. Without the empty cell
   * above its index, the line must also be out of keeping with those below.
   */
  private boolean isNumberedHeader(int index) {
    List<String> line = lines.get(index);
    int indexed = line.get(0).isEmpty() ? 1 : 0;
    int below = lines.size() - index - 1;
    if (index > 0
        || below < Math.max(line.size(), 3)
        || line.size() < 2
        || !IntStream.range(indexed, line.size())
            .allMatch(c -> line.get(c).equals(Integer.toString(c - indexed)))) {
      return false;
    }
    List<String> firsts =
        lines.stream().skip(1).map(cells -> cells.get(0)).collect(Collectors.toList());
    boolean distinct = firsts.stream().distinct().count() == below;
    return indexed == 1
        ? !firsts.contains("")
        : distinct && firsts.stream().anyMatch(cell -> cell.matches("0|\\d*\\.\\d+(e.*)?"));
  }

  /** Whether a line names the first column and numbers the others, as a pivot table's does. */
  private boolean isKeyedHeader(int index) {
    String name = lines.get(index).get(0);
    return index + 1 < lines.size()
        && known.test(name)
        && name.chars().noneMatch(Character::isDigit)
        && NumberReader.isNumber(lines.get(index + 1).get(0))
        && (index == 0 || !known.test(lines.get(index - 1).get(0)));
  }

  /** A lone NaN or error, or a lone text with a digit in it right below a known heading. */
  private boolean isDamagedValue(int index) {
    List<String> line = lines.get(index);
    if (line.size() > 1 || lines.get(index + 1).size() > 1) {
      return false;
    }
    boolean headed = index > 0 && known.test(lines.get(index - 1).get(0));
    return line.get(0).matches("(?i)nan?|n/a|null|[-+]?inf(inity)?|#.*")
        || (headed && line.get(0).chars().anyMatch(Character::isDigit));
  }

  private static long numbers(List<String> cells) {
    return cells.stream().limit(50).filter(NumberReader::isNumber).count();
  }

  private static long texts(List<String> cells) {
    return cells.stream()
        .limit(50)
        .filter(cell -> !NumberReader.isBlank(cell) && !NumberReader.isNumber(cell))
        .count();
  }

  /** The number of cells, without empty ones at the end. */
  static int filled(List<String> cells) {
    int size = cells.size();
    while (size > 0 && cells.get(size - 1).isEmpty()) {
      size--;
    }
    return size;
  }

  /**
   * The headings: of the last line above the data that has a known name, with a line of units if
   * one follows; or else of the line just above, or of a comment there, if it has the data's width.
   */
  List<String> names(List<List<String>> comments) {
    for (int i = first - 1; i >= Math.max(first - 4, 0) && !numberedHeader; i--) {
      List<String> line = lines.get(i);
      if (line.stream().anyMatch(known)
          && numbers(line) == 0
          && (filled(line) > 1 || line.size() >= width)) {
        boolean hasUnits = i + 1 < first && lines.get(i + 1).size() >= width;
        return sized(line, hasUnits ? lines.get(i + 1) : Collections.emptyList());
      }
    }
    if (first > 0 && filled(lines.get(first - 1)) == width) {
      return sized(lines.get(first - 1), Collections.emptyList());
    }
    return comments.stream()
        .filter(
            comment ->
                filled(comment) == width
                    && comment.stream()
                        .noneMatch(word -> word.matches("(?i)in|of|and|vs|is|the|per"))
                    && comment.stream()
                        .anyMatch(known.or(name -> name.matches(".+[(\\[].{1,4}[)\\]]"))))
        .findFirst()
        .map(comment -> sized(comment, Collections.emptyList()))
        .orElse(Collections.nCopies(width, ""));
  }

  private List<String> sized(List<String> header, List<String> units) {
    List<String> names = new ArrayList<>(header.subList(0, filled(header)));
    boolean numbered =
        IntStream.range(first, lines.size())
            .allMatch(i -> lines.get(i).get(0).equals(Integer.toString(i - first + 1)));
    if (names.size() == width - 1 && numbered) {
      names.add(0, ""); // R and ImageJ write no heading over their row numbers.
    }
    if (names.size() < width && header.size() < width && !numbered) {
      throw new InputException(
          "The header names "
              + names.size()
              + " column(s), but the data have "
              + width
              + ". If the numbers hold commas, quote them or save the file with semicolons.");
    }
    while (names.size() < width) {
      names.add("");
    }
    for (int i = 0; i < Math.min(units.size(), names.size()); i++) {
      names.set(
          i, units.get(i).isEmpty() ? names.get(i) : names.get(i) + " (" + units.get(i) + ")");
    }
    return names;
  }
}
