package org.fockfit.ion.flop;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fockfit.io.table.Columns;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.value.PulseTimeUnit;

/** The spellings of each unit of time, and which of them a column of pulse lengths has. */
enum PulseUnit {
  /** As the heading says, and else µs. */
  AUTO(Double.NaN, "(?!)"),
  NS(1e-3, "ns|nsec|nanoseconds?"),
  US(1, "[uµμ\ufffd]s|[uµμ]sec|mus|microseconds?"),
  MS(1e3, "ms|msec|milliseconds?"),
  S(1e6, "s|sec|seconds?");

  private final double microseconds;
  private final String spellings;

  PulseUnit(double microseconds, String spellings) {
    this.microseconds = microseconds;
    this.spellings = spellings;
  }

  static PulseUnit of(PulseTimeUnit unit) {
    return valueOf(unit.name());
  }

  /** The µs in one unit of a column. Adds a note if that is a guess, and refuses an unsafe one. */
  double of(Columns columns, int column, List<String> notes) {
    String heading = columns.table.names().get(column).toLowerCase(Locale.ROOT);
    Optional<PulseUnit> stated =
        Arrays.stream(values())
            .filter(
                unit ->
                    heading.length() < 100
                        && heading.matches(
                            "(t|time|.*[^a-zµμ\ufffd])(" + unit.spellings + ")[^a-z]*")
                        && !heading.equals("times"))
            .findFirst();
    if (this != AUTO && stated.isPresent() && stated.get() != this) {
      throw new InputException(
          "unit="
              + Keywords.of(this)
              + ", but the heading says "
              + heading
              + ". Leave the option out.");
    }
    if (this != AUTO || stated.isPresent()) {
      return stated.orElse(this).microseconds;
    }
    if (Arrays.stream(columns.values(column)).allMatch(time -> time < 2)
        || heading.matches(".*[(\\[].*")) {
      throw new InputException(
          "The unit of the times is not clear. Head the column t_us, t_ms or t_s. Fit Sideband"
              + " Flops also takes unit=us, ms or s.");
    }
    notes.add("The times were taken as µs.");
    return 1;
  }
}
