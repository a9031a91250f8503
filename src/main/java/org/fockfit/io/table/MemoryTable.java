package org.fockfit.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.fockfit.text.InputException;

/** A table that is held whole. */
public final class MemoryTable implements Table {
  private final List<String> names;
  private final List<Row> rows;
  private final List<String> notes;

  public MemoryTable(List<String> names, List<Row> rows, List<String> notes) {
    this.names = names;
    this.rows = rows;
    this.notes = notes;
  }

  /** From columns of numbers, which must be equally long. */
  public static MemoryTable ofColumns(List<String> names, double[]... columns) {
    List<Row> rows = new ArrayList<>();
    for (int c = 0; c < columns.length; c++) {
      if (columns[c].length != columns[0].length) {
        throw new InputException(
            names.get(0)
                + " has "
                + columns[0].length
                + " values, but "
                + names.get(c)
                + " has "
                + columns[c].length
                + ".");
      }
    }
    for (int i = 0; i < columns[0].length; i++) {
      int index = i;
      rows.add(
          new Row(
              "row",
              i + 1L,
              Arrays.stream(columns).mapToDouble(column -> column[index]).toArray(),
              null));
    }
    return new MemoryTable(names, rows, Collections.emptyList());
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public void read(Predicate<Row> visitor) {
    for (Row row : rows) {
      if (!visitor.test(row)) {
        return;
      }
    }
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}
