package org.fockfit.ion.flop;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.fockfit.io.table.Column;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.value.PulseTimeUnit;

/** The spellings of each unit of time, and which of them a column of pulse lengths has. */
enum PulseUnit {
  /** As the heading says, and else µs. */
  AUTO(Double.NaN, "", "(?!)"),
  NS(1e-3, "ns", "ns|nsecs?|nano ?seconds?"),
  US(1, "µs", "[uµ] ?s|[uµ]secs?|mus|micro ?s(ec|econd)?s?"),
  MS(1e3, "ms", "ms|msecs?|milli ?seconds?"),
  S(1e6, "s", "s|secs?|seconds?");

  /** A scan whose times all stay below this is more likely in ms or s than in µs. */
  private static final double SHORTEST_SCAN = 2;

  final double microseconds;
  final String symbol;

  private final String spellings;

  PulseUnit(double microseconds, String symbol, String spellings) {
    this.microseconds = microseconds;
    this.symbol = symbol;
    this.spellings = spellings;
  }

  static PulseUnit of(PulseTimeUnit unit) {
    return valueOf(unit.name());
  }

  /** The unit of a column. It notes an assumption, and asks where one would be unsafe. */
  PulseUnit of(Column times, Consumer<String> notes) {
    String word = times.heading.unit;
    Optional<PulseUnit> stated =
        Arrays.stream(values()).filter(unit -> word.matches(unit.spellings)).findFirst();
    if (this != AUTO) {
      if (stated.isPresent() && stated.get() != this) {
        notes.accept("unit=" + Keywords.of(this) + " overrules the heading " + times.label() + ".");
      }
      return this;
    }
    if (stated.isPresent()) {
      return stated.get();
    }
    if (!word.isEmpty() || times.max() < SHORTEST_SCAN) {
      throw new InputException(
          "The unit of "
              + times.label()
              + " is not "
              + (word.isEmpty() ? "stated" : "one of time that is known")
              + ". Give unit=ns, us, ms or s, or head the column t_us.");
    }
    notes.accept("The times have no unit, and were assumed to be in µs; unit gives another.");
    return US;
  }
}
