package org.fockfit.ion.table;

import java.util.List;
import java.util.Optional;
import org.fockfit.io.table.Column;
import org.fockfit.io.table.Columns;
import org.fockfit.io.table.Reading;
import org.fockfit.io.table.Role;
import org.fockfit.ion.scan.Pulse;
import org.fockfit.text.InputException;
import org.fockfit.value.PulseTimeUnit;

/** The pulse lengths of flops. */
public final class TimeAxis implements ScanAxis {
  private final String option;
  private final PulseUnit unit;

  /** The option names the column, or is null. */
  public TimeAxis(String option, PulseTimeUnit unit) {
    this.option = option;
    this.unit = PulseUnit.of(unit);
  }

  @Override
  public List<Column> find(Columns columns, Optional<Column> results) {
    if (option == null
        && columns.numeric(Role.TIME).stream()
            .allMatch(column -> column.isConstant() || TimeColumns.isClock(column))) {
      for (Column frequencies : FrequencyAxis.named(columns)) {
        if (frequencies.distinct() >= FrequencyAxis.FEWEST) {
          throw new InputException(
              "The table goes over "
                  + frequencies.label()
                  + ", so it is a spectrum and no flop. Use Fit Sideband Spectrum (spectrum).");
        }
      }
    }
    return TimeColumns.of(columns, option, results);
  }

  @Override
  public Pulses describe(Columns columns, Column scanned, List<String> remarks, Reading reading) {
    PulseUnit found = unit.of(scanned, remarks, reading::note);
    reading.use(scanned, "pulse lengths in " + found.symbol);
    return (row, sideband) -> new Pulse(sideband, found.microseconds * row.number(scanned.index));
  }
}
