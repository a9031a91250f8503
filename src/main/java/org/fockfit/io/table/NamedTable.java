package org.fockfit.io.table;

import java.util.Optional;
import org.fockfit.host.Host;
import org.fockfit.io.FileErrors;
import org.fockfit.text.InputException;

/** An input table, with the name by which results and messages call it. */
public final class NamedTable {
  private final String name;
  private final Table table;

  public NamedTable(String name, Table table) {
    this.name = name;
    this.table = table;
  }

  /** The open table or the file that the option input names; the active table if that is null. */
  public static NamedTable open(String input, Host host, TableFormat format) {
    Optional<NamedTable> open = host.table(input);
    if (open.isPresent()) {
      return open.get();
    }
    if (input == null) {
      throw new InputException(
          "There is no table to fit. Give input, a file or the title of an open table.");
    }
    return InputException.during(
        input, () -> new NamedTable(input, format.open(FileErrors.path("input", input))));
  }

  public String name() {
    return name;
  }

  public Table table() {
    return table;
  }
}
