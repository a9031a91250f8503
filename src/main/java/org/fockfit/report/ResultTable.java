package org.fockfit.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Rows of output under common columns. The rows may come from disk each time they are walked. */
public final class ResultTable {
  private final List<String> columns;
  private final Iterable<ResultRow> rows;

  public ResultTable(List<String> columns, Iterable<ResultRow> rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** With each column that any row has. */
  public static ResultTable of(Iterable<ResultRow> rows) {
    Set<String> columns = new LinkedHashSet<>();
    rows.forEach(row -> columns.addAll(row.columns()));
    return new ResultTable(new ArrayList<>(columns), rows);
  }

  public List<String> columns() {
    return columns;
  }

  public Iterable<ResultRow> rows() {
    return rows;
  }

  public Stream<ResultRow> stream() {
    return StreamSupport.stream(rows.spliterator(), false);
  }
}
