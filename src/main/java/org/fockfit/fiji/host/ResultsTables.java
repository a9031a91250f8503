package org.fockfit.fiji.host;

import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.fiji.view.Widgets;
import org.fockfit.io.OutputSignatures;
import org.fockfit.io.table.MemoryTable;
import org.fockfit.io.table.Row;
import org.fockfit.io.table.Table;
import org.fockfit.report.Cell;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;

/** Between ImageJ's tables and ours. */
final class ResultsTables {
  static final String RESULTS = "Results";

  /**
   * Six decimals leave a smaller number than this too few digits, so its column gets an exponent.
   */
  private static final double SMALL = 1e-3;

  private static final int DIGITS = 6;

  /** The hash of the findings that were shown last, by which they are known to be untouched. */
  private static final AtomicLong LAST_SHOWN = new AtomicLong();

  /** The title under which the user's own Results were last kept. */
  private static final AtomicReference<String> KEPT = new AtomicReference<>(RESULTS);

  /** The empty table that stands in place of findings while the next command runs. */
  private static final AtomicReference<ResultsTable> CLEARED = new AtomicReference<>();

  private ResultsTables() {}

  /** Where the data are that were last in Results, so that a line recorded on them replays. */
  static String titleOfResults() {
    ResultsTable now = Analyzer.getResultsTable();
    // Results that the user emptied hold no data, and older ones must not pass for them.
    boolean ours =
        now != null && (now.size() == 0 ? now.equals(CLEARED.get()) : holdsFindings(now));
    return ours ? KEPT.get() : RESULTS;
  }

  /**
   * Makes a table the Results. With windows, what the user has put there is kept under another
   * title.
   */
  static ResultsTable show(ResultTable ours, boolean windows) {
    ResultsTable before = Analyzer.getResultsTable();
    if (windows && before != null && before.size() > 0 && hash(before) != LAST_SHOWN.get()) {
      KEPT.set(unusedTitle());
      ((ResultsTable) before.clone()).show(KEPT.get());
    }
    ResultsTable table = of(ours);
    if (windows) {
      // ImageJ paints the window from the table while it is being replaced.
      Widgets.onEventThread(() -> install(table).show(RESULTS));
    } else {
      install(table);
    }
    LAST_SHOWN.set(holdsFindings(table) ? hash(table) : 0);
    return table;
  }

  static void clearFindings(boolean windows) {
    ResultsTable last = Analyzer.getResultsTable();
    if (last != null && last.size() > 0 && holdsFindings(last)) {
      CLEARED.set(show(ResultTable.of(Collections.emptyList()), windows));
    }
  }

  static String unusedTitle() {
    return IntStream.iterate(1, copy -> copy + 1)
        .mapToObj(copy -> "Data " + copy)
        .filter(title -> WindowManager.getWindow(title) == null)
        .findFirst()
        .get();
  }

  static long hash(ResultsTable table) {
    long hash = Arrays.hashCode(table.getHeadings());
    for (int column = 0; column <= table.getLastColumn(); column++) {
      for (int row = 0; row < table.size() && table.columnExists(column); row++) {
        double value = table.getValueAsDouble(column, row);
        hash =
            1_000_003 * hash
                + (Double.isNaN(value)
                    ? table.getStringValue(column, row).hashCode()
                    : Double.hashCode(value));
      }
    }
    return hash;
  }

  /** ImageJ resets the format of a table that becomes the Results. */
  private static ResultsTable install(ResultsTable table) {
    Analyzer.setResultsTable(table);
    table.setNaNEmptyCells(true);
    table.setPrecision(DIGITS);
    for (int column = 0; column <= table.getLastColumn(); column++) {
      if (Arrays.stream(table.getColumnAsDoubles(column))
          .anyMatch(value -> value != 0 && Math.abs(value) < SMALL)) {
        table.setDecimalPlaces(column, 1 - DIGITS);
      }
    }
    return table;
  }

  static Table read(ResultsTable table) {
    List<String> names = Arrays.asList(table.getHeadings());
    List<Row> rows = new ArrayList<>();
    for (int r = 0; r < table.size(); r++) {
      double[] numbers = new double[names.size()];
      String[] texts = new String[names.size()];
      for (int c = 0; c < numbers.length; c++) {
        int column = table.getColumnIndex(names.get(c));
        boolean label = column == ResultsTable.COLUMN_NOT_FOUND;
        numbers[c] = label ? Double.NaN : table.getValueAsDouble(column, r);
        String text =
            label
                ? table.getLabel(r)
                : Double.isNaN(numbers[c]) ? table.getStringValue(column, r) : null;
        texts[c] = text == null || text.isEmpty() || text.equals("NaN") ? null : text.trim();
      }
      rows.add(new Row("row", r + 1L, numbers, texts));
    }
    return new MemoryTable(
        names.stream().map(String::trim).collect(Collectors.toList()),
        rows,
        Collections.emptyList());
  }

  static ResultsTable of(ResultTable ours) {
    ResultsTable table = new ResultsTable();
    table.setNaNEmptyCells(true);
    for (ResultRow row : ours.rows()) {
      table.incrementCounter();
      for (String column : ours.columns()) {
        Cell value = row.get(column);
        if (value.isNumber()) {
          table.addValue(column, value.number());
        } else {
          table.addValue(column, value.text());
        }
      }
    }
    return table;
  }

  /** Whether a table has the columns of some command's findings, which are never taken as data. */
  static boolean holdsFindings(ResultsTable table) {
    return OutputSignatures.areOurHeadings(Arrays.asList(table.getHeadings()));
  }
}
