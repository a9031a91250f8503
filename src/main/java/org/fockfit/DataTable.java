package org.fockfit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fockfit.io.table.MemoryTable;
import org.fockfit.io.table.Table;
import org.fockfit.io.table.Tables;
import org.fockfit.ion.flop.FlopReader;
import org.fockfit.text.InputException;
import org.fockfit.text.Internal;
import org.fockfit.value.FileFormat;

/**
 * A table of counts or of a scan, to be fitted.
 *
 * <pre>{@code
 * DataTable saved = DataTable.read(Paths.get("run 7.csv"));
 * DataTable made = DataTable.of(Arrays.asList("t_us", "p_bright", "shots"), times, shares, shots);
 * }</pre>
 */
public final class DataTable {
  final String name;
  final Table table;

  /** From a table that a host has open. */
  @Internal
  public DataTable(String name, Table table) {
    this.name = name;
    this.table = table;
  }

  /** From columns of numbers, with a heading for each. */
  public static DataTable of(List<String> headings, double[]... columns) {
    if (columns.length == 0 || headings.size() != columns.length) {
      throw new InputException(
          "There are " + headings.size() + " headings for " + columns.length + " columns.");
    }
    return new DataTable("table", MemoryTable.ofColumns(new ArrayList<>(headings), columns));
  }

  /** From a file, whose form is told from what it holds. */
  public static DataTable read(Path file) {
    return read(file, FileFormat.AUTO);
  }

  /** From a file that can be read in several ways. */
  public static DataTable read(Path file, FileFormat format) {
    return new DataTable(
        file.toString(), InputException.during(file.toString(), () -> Tables.open(file, format)));
  }

  /** The same data, with the name that results and messages call them by. */
  public DataTable named(String source) {
    return new DataTable(source, table);
  }

  /** The pulse lengths in µs that it lists, in its order. */
  public double[] pulseLengths() {
    return InputException.during(name, () -> FlopReader.times(table));
  }
}
