package org.fockfit.io.table;

import com.opencsv.CSVParserBuilder;
import com.opencsv.ICSVParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fockfit.text.InputException;

/** What stands between the cells of a line. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  /** Any run of white space. */
  SPACE(' ');

  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[\\d.+\"] +[-+.\\d\"nN]");

  /** Between spaces, a unit in brackets belongs to the name before it. */
  private static final Pattern UNIT = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*\\]");

  private static final Pattern NAME = Pattern.compile("\\p{L}[^()\\[\\]]*");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** The separator of a file that starts with these lines, none of them empty or a comment. */
  static Separator of(List<String> lines) {
    // Titles hold any punctuation, so only lines made mostly of digits are asked.
    List<String> data =
        lines.stream()
            .filter(Separator::isMostlyNumbers)
            .map(line -> line.length() > 2000 ? line.substring(0, 2000) : line)
            .collect(Collectors.toList());
    List<String> asked = data.isEmpty() ? lines : data;
    for (Separator separator : Arrays.asList(TAB, SEMICOLON, BAR)) {
      Predicate<String> holds =
          line -> (separator == TAB ? line.trim() : line).indexOf(separator.mark) >= 0;
      if (inHalf(asked, holds)) {
        return separator == TAB && inHalf(asked, line -> line.contains(",\t")) ? COMMA : separator;
      }
    }
    boolean spaced = inHalf(asked, line -> BETWEEN_NUMBERS.matcher(line).find());
    boolean commas = asked.stream().anyMatch(line -> line.indexOf(',') >= 0);
    boolean commaHeader =
        lines.stream()
            .anyMatch(
                line ->
                    !isMostlyNumbers(line)
                        && COMMA.split(line).size() > 1
                        && COMMA.split(line).size()
                            == COMMA.split(asked.get(asked.size() - 1)).size());
    return spaced && !(commas && commaHeader) ? SPACE : COMMA;
  }

  private static boolean inHalf(List<String> lines, Predicate<String> test) {
    return 2 * lines.stream().filter(test).count() >= lines.size();
  }

  private static boolean isMostlyNumbers(String line) {
    int balance = 0;
    for (int i = 0; i < Math.min(line.length(), 200); i++) {
      balance +=
          Character.isDigit(line.charAt(i)) ? 1 : Character.isLetter(line.charAt(i)) ? -1 : 0;
    }
    return balance > 0;
  }

  /** The cells of a line, trimmed and without their quotes. */
  List<String> split(String line) {
    String text = this == SPACE ? line.replace('\t', ' ').trim() : line;
    List<String> cells = new ArrayList<>(2);
    for (String cell : text.indexOf('"') < 0 ? plain(text) : quoted(text)) {
      String before = cells.isEmpty() ? "(" : cells.get(cells.size() - 1);
      if (this == SPACE && UNIT.matcher(cell).matches() && NAME.matcher(before).matches()) {
        cells.set(cells.size() - 1, before + " " + cell);
      } else if (this != SPACE || !cell.isEmpty()) {
        cells.add(trimmed(cell));
      }
    }
    return cells;
  }

  private List<String> plain(String text) {
    List<String> cells = new ArrayList<>(2);
    int from = 0;
    for (int to = text.indexOf(mark); to >= 0; to = text.indexOf(mark, from)) {
      cells.add(text.substring(from, to));
      from = to + 1;
      if (cells.size() > Table.MAX_COLUMNS) {
        throw new InputException(
            "A line has more than "
                + Table.MAX_COLUMNS
                + " cells, which is the limit. Put one value on each line.");
      }
    }
    cells.add(text.substring(from));
    return cells;
  }

  private List<String> quoted(String text) {
    try {
      return Arrays.asList(
          new CSVParserBuilder()
              .withSeparator(mark)
              .withEscapeChar(ICSVParser.NULL_CHARACTER)
              .build()
              .parseLine(text));
    } catch (IOException unbalanced) {
      return plain(text);
    }
  }

  /** Also without no-break spaces, and the apostrophe with which spreadsheets mark text. */
  private static String trimmed(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        || c == '\u00a0'
        || c == '\u202f'
        || c == '\u200b'
        || c == '\ufeff'
        || c == '\'';
  }
}
