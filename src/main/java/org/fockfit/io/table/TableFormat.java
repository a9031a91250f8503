package org.fockfit.io.table;

import java.nio.file.Path;
import org.fockfit.text.Keywords;
import org.fockfit.value.DecimalMark;

/** The options that settle how a file is read where it can be read two ways. */
public final class TableFormat {
  public static final TableFormat AUTO = new TableFormat(DecimalMark.AUTO, Orientation.AUTO);

  private final DecimalMark mark;
  private final Orientation orientation;

  /** From the words of the options decimal and orientation. */
  public static TableFormat of(String decimal, String orientation) {
    return new TableFormat(
        Keywords.parse(DecimalMark.class, "decimal", decimal),
        Keywords.parse(Orientation.class, "orientation", orientation));
  }

  private TableFormat(DecimalMark mark, Orientation orientation) {
    this.mark = mark;
    this.orientation = orientation;
  }

  /** The file's table, with its data in columns. */
  public Table open(Path file) {
    return orientation.apply(Tables.open(file, mark, name -> Role.of(name) != Role.OTHER));
  }
}
