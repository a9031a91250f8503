package org.fockfit.io.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.text.InputException;

/** A table's first rows, and what they and the headings tell of each column. */
public final class Columns {
  /** The most rows that are looked at. It must be more than any histogram has. */
  private static final int HEAD = 100_002;

  /** The most columns that are each fitted. */
  private static final int MAX_FITS = 10_000;

  public final Table table;
  public final List<Row> rows;

  /** Whether those are all the rows. */
  public final boolean complete;

  private final List<Role> roles;

  public Columns(Table table) {
    this.table = table;
    if (table.names().size() > MAX_FITS) {
      throw new InputException(
          "The table has "
              + table.names().size()
              + " columns, and the limit is "
              + MAX_FITS
              + ". If its data lie in rows, give orientation=rows.");
    }
    int limit = table.affordable(HEAD);
    rows = table.head(limit);
    complete = rows.size() < limit;
    if (rows.isEmpty()) {
      throw new InputException("The table has no rows of data.");
    }
    roles = table.names().stream().map(Role::of).collect(Collectors.toList());
  }

  public Role role(int column) {
    return roles.get(column);
  }

  /** The first column of a role, or −1. */
  public int first(Role role) {
    return roles.indexOf(role);
  }

  /** The columns that hold numbers. A column of remarks, or an empty one, does not. */
  public List<Integer> numeric() {
    return IntStream.range(0, roles.size())
        .filter(
            c ->
                rows.stream().anyMatch(row -> !Double.isNaN(row.numberOrNaN(c)))
                    || (role(c) != Role.OTHER && role(c) != Role.INDEX && role(c) != Role.TIME))
        .boxed()
        .collect(Collectors.toList());
  }

  /** The numbers of a column's first rows, without blanks and texts. */
  public double[] values(int column) {
    return rows.stream()
        .mapToDouble(row -> row.numberOrNaN(column))
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  /** Whether a column counts its rows from this number. */
  public boolean countsFrom(int column, int first) {
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).numberOrNaN(column) == first + i);
  }

  /** Whether it is the nameless first column in which ImageJ, R and pandas number the rows. */
  public boolean isRowNumbers(int column) {
    return column == 0
        && table.hasHeader()
        && table.names().get(0).isEmpty()
        && (countsFrom(0, 0) || countsFrom(0, 1));
  }

  public String label(int column) {
    String name = table.names().get(column);
    return name.isEmpty() ? "column " + (column + 1) : name;
  }

  /** The column that the option names, by heading or by its place from 1. */
  public int chosen(String option) {
    return chosen("column", option);
  }

  int chosen(String key, String option) {
    for (int c = 0; c < roles.size(); c++) {
      if (table.names().get(c).equalsIgnoreCase(option.trim())) {
        return c;
      }
    }
    int[] withUnit =
        IntStream.range(0, roles.size())
            .filter(
                c ->
                    table
                        .names()
                        .get(c)
                        .replaceFirst("\\s*[(\\[].*", "")
                        .equalsIgnoreCase(option.trim()))
            .toArray();
    if (withUnit.length == 1 && !option.trim().matches("\\d*")) {
      return withUnit[0];
    }
    int place = option.trim().matches("\\d{1,9}") ? Integer.parseInt(option.trim()) : 0;
    if (place < 1 || place > roles.size()) {
      String known =
          IntStream.range(0, Math.min(roles.size(), 12))
              .mapToObj(this::label)
              .collect(Collectors.joining(", "));
      throw new InputException(
          key
              + "="
              + option
              + " is not in the table. Give a place from 1 to "
              + roles.size()
              + ", or one of: "
              + known
              + ".");
    }
    return place - 1;
  }
}
