package org.fockfit.io.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table with more that is known of it. */
final class AnnotatedTable implements Table {
  private final Table table;
  private final List<String> notes;
  private final List<String> remarks;

  /** These come before its own. */
  AnnotatedTable(Table table, List<String> notes, List<String> remarks) {
    this.table = table;
    this.notes = Stream.concat(notes.stream(), table.notes().stream()).collect(Collectors.toList());
    this.remarks =
        Stream.concat(remarks.stream(), table.remarks().stream()).collect(Collectors.toList());
  }

  @Override
  public List<String> names() {
    return table.names();
  }

  @Override
  public void read(Predicate<Row> visitor) {
    table.read(visitor);
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public List<String> remarks() {
    return remarks;
  }
}
