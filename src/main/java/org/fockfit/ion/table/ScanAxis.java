package org.fockfit.ion.table;

import java.util.List;
import java.util.Optional;
import org.fockfit.io.table.Column;
import org.fockfit.io.table.Columns;
import org.fockfit.io.table.Reading;
import org.fockfit.io.table.Row;
import org.fockfit.ion.scan.Pulse;

/** What a table's scans go over: the pulse's length, or its frequency. */
public interface ScanAxis {
  /** The columns that may hold it, of which each column of results has one. */
  List<Column> find(Columns columns, Optional<Column> results);

  /** Settles the units of one of those, and tells the reading what it is. */
  Pulses describe(Columns columns, Column scanned, List<String> remarks, Reading reading);

  /** Makes a row's pulse. */
  interface Pulses {
    Pulse of(Row row, int sideband);
  }
}
