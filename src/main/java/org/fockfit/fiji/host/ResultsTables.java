package org.fockfit.fiji.host;

import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.io.table.MemoryTable;
import org.fockfit.io.table.Row;
import org.fockfit.io.table.Table;
import org.fockfit.report.Cell;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;

/** Between ImageJ's tables and ours. */
final class ResultsTables {
  static final String RESULTS = "Results";

  private ResultsTables() {}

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

  static ResultsTable of(ResultTable sheet) {
    ResultsTable table = new ResultsTable();
    table.setNaNEmptyCells(true);
    table.setPrecision(6);
    table.showRowNumbers(false);
    for (ResultRow row : sheet.rows()) {
      table.incrementCounter();
      for (String column : sheet.columns()) {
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

  /**
   * Whether a table holds our own findings, which a new run may replace and never takes as data.
   */
  static boolean isFindings(ResultsTable table) {
    return table.columnExists("version") || table.columnExists("ion");
  }
}
