package org.fockfit.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fockfit.io.FileErrors;
import org.fockfit.io.Source;
import org.fockfit.text.InputException;
import org.fockfit.value.DecimalMark;

/** A table in a text file, whose form is told from its first lines. The rest is streamed. */
final class TextTable implements Table {
  private static final int SNIFFED_LINES = 500;
  private static final int SNIFFED_CHARACTERS = 200_000;
  private static final int SNIFFED_CELLS = 20_000;
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(total|sum|summe)s?:?");
  private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\"?sep=.\"?");

  private final Source file;
  private final Separator separator;
  private final NumberReader numbers;
  private final long firstLine;
  private final List<String> names;
  private final int width;
  private final List<String> notes = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  /** The separator is told from the file unless it is given. */
  TextTable(Source file, DecimalMark mark, Optional<Separator> given) throws IOException {
    this.file = file;
    List<String> lines = new ArrayList<>();
    List<Long> places = new ArrayList<>();
    SortedMap<Long, String> comments = new TreeMap<>();
    try (Lines in = new Lines(file)) {
      long characters = 0;
      for (String line = in.next();
          line != null && lines.size() < SNIFFED_LINES;
          line = in.next()) {
        if (isComment(line) && lines.size() < 20 && comments.size() < SNIFFED_LINES) {
          comments.put(in.number(), line);
        } else if (!isEmpty(line) && !isComment(line) && !SEPARATOR_HINT.matcher(line).matches()) {
          lines.add(line);
          places.add(in.number());
          characters += line.length();
        }
        if (characters > SNIFFED_CHARACTERS && lines.size() > 2) {
          break;
        }
      }
    }
    if (lines.isEmpty()) {
      throw new InputException("The file is empty.");
    }
    separator = given.orElseGet(() -> Separator.of(lines));
    List<List<String>> cells = lines.stream().map(this::cells).collect(Collectors.toList());
    Preamble preamble = new Preamble(cells, Heading::isKnown);
    firstLine = places.get(preamble.first);
    width = preamble.width;
    // NumPy writes its header as the last comment, with any separator.
    SortedMap<Long, String> above = comments.headMap(firstLine);
    String marked = above.isEmpty() ? "" : above.get(above.lastKey());
    String comment = marked.replaceFirst("^[\\s#%/\"]+", "");
    names =
        preamble.names(
            Arrays.asList(
                separator.split(comment),
                Separator.COMMA.split(comment),
                Separator.TAB.split(comment.replaceAll("\\s{2,}", "\t")),
                Separator.SPACE.split(comment),
                // The mark may itself be the heading of the row numbers.
                separator.split(marked)));
    remarks.addAll(above.values());
    remarks.addAll(lines.subList(0, preamble.first));
    // The headings speak for themselves.
    remarks.removeIf(line -> hasHeader() && names.stream().allMatch(line::contains));
    if (preamble.first > 0 && !hasHeader()) {
      notes.add("The text above line " + firstLine + " was taken as a title.");
    }
    List<String> sample =
        cells.stream()
            .skip(preamble.first)
            .flatMap(line -> line.stream().limit(SNIFFED_CELLS / 10))
            .limit(SNIFFED_CELLS)
            .collect(Collectors.toList());
    numbers =
        mark == DecimalMark.AUTO
            ? NumberReader.suiting(sample, separator == Separator.COMMA && width > 1)
            : new NumberReader(mark);
  }

  private List<String> cells(String line) {
    int remark = line.indexOf(" #");
    boolean remarked =
        remark > 0 && Character.isDigit(line.charAt(remark - 1)) && line.startsWith(" # ", remark);
    return separator.split(remarked ? line.substring(0, remark) : line);
  }

  private static boolean isComment(String line) {
    String text = line.trim();
    return (text.startsWith("#") && !text.matches("#(N/A|NV|[A-Z/0]+[!?]).*"))
        || text.startsWith("\"#")
        || text.startsWith("%")
        || text.startsWith("//");
  }

  /** Spreadsheets save an empty row as its separators. */
  private static boolean isEmpty(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) > ' ' && ",;|\"\u00a0".indexOf(line.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public List<String> remarks() {
    return remarks;
  }

  @Override
  public void read(Predicate<Row> visitor) {
    try (Lines in = new Lines(file)) {
      for (String line = in.next(); line != null; line = in.next()) {
        if (in.number() >= firstLine
            && !isEmpty(line)
            && !isComment(line)
            && !show(in.number(), cells(line), visitor)) {
          return;
        }
      }
    } catch (IOException e) {
      throw FileErrors.reading(e);
    }
  }

  private boolean show(long line, List<String> cells, Predicate<Row> visitor) {
    Row row = numbers.row("line", line, cells);
    int first = 0;
    while (first < cells.size() - 1 && cells.get(first).isEmpty()) {
      first++;
    }
    if (row.isText(first) && TOTAL.matcher(cells.get(first)).matches()) {
      return true;
    }
    // Only tabs are commonly left off the end of a row. Otherwise a cell is lost, or one was split.
    if (Preamble.filled(cells) > names.size()
        || (cells.size() < width && separator != Separator.TAB)) {
      throw row.mistake(
          "There are "
              + Preamble.filled(cells)
              + " cell(s), where other lines have "
              + width
              + ". Complete the line or start it with #; if its numbers hold commas or spaces,"
              + " quote them.");
    }
    return visitor.test(row);
  }
}
