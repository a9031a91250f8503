package org.fockfit.command;

import java.util.stream.IntStream;
import org.fockfit.host.Host;
import org.fockfit.io.table.NamedTable;
import org.fockfit.io.table.TableFormat;
import org.fockfit.ion.flop.FlopReader;
import org.fockfit.option.Option;
import org.fockfit.text.InputException;

/** The option times. */
final class Times {
  private static final int MOST = 10_000_000;

  private Times() {}

  /** Pulse lengths in µs, from first:step:last, a list between commas, or a file. */
  static double[] parse(String text, Host host) {
    if (text == null) {
      throw new InputException("times needs a value. " + Help.TIMES);
    }
    if (!text.matches("[-+.,:\\deE\\s]+")) {
      NamedTable table = NamedTable.open(text, host, TableFormat.AUTO);
      return InputException.during(table.name(), () -> FlopReader.times(table.table()));
    }
    if (!text.contains(":")) {
      return Option.numbers("times", text);
    }
    double[] range = Option.numbers("times", text.replace(':', ','));
    if (range.length != 3
        || text.contains(",")
        || Math.min(range[0], range[2]) < 0
        || !((range[2] - range[0]) / range[1] >= 0 && (range[2] - range[0]) / range[1] < MOST)) {
      throw new InputException("times=" + text + " is not first:step:last in µs, as in 0:2.5:250.");
    }
    int steps = (int) Math.floor((range[2] - range[0]) / range[1] + 1e-6);
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> Math.max(range[0] + i * range[1], 0))
        .toArray();
  }
}
