package org.fockfit.ion.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.io.table.Columns;
import org.fockfit.io.table.Row;
import org.fockfit.ion.scan.Pulse;

/** The zeros at the end of a table, where a program had made room for a scan that was aborted. */
final class ZeroPadding {
  /** No flop falls from this share, at two points running, to nothing for three more. */
  private static final double ABRUPT = 0.15;

  private static final int FEWEST_POINTS = 3;

  /** The zeros must be so many events short of the points before them, which chance never is. */
  private static final double MISSING = 15;

  /** For a table that tells only errors. */
  private static final double USUAL_SHOTS = 50;

  private ZeroPadding() {}

  /** Consecutive rows of one pulse. */
  private static final class Stretch {
    final Pulse pulse;
    int rows;
    double shots;
    double events;

    Stretch(Pulse pulse) {
      this.pulse = pulse;
    }

    double share() {
      return events / shots;
    }
  }

  /** How many of a trace's last rows with data are padding. */
  static int rows(Columns columns, Trace trace, Function<Row, Optional<Pulse>> pulseOf) {
    // Where rows count how often each result came, those of 0 may well stand last.
    if (!columns.complete || (trace.kind == Trace.Signal.PMT && !trace.isPerShot())) {
      return 0;
    }
    List<Stretch> all = new ArrayList<>();
    for (Row row : columns.rows) {
      trace.read(
          row,
          (own, value, beside) ->
              pulseOf
                  .apply(own)
                  .ifPresent(
                      pulse -> {
                        boolean zero = own.number(trace.signal.index) == 0;
                        // Rows that pad the scanned column too are all one pulse, which may also be
                        // the last real one.
                        if (all.isEmpty() || !all.get(all.size() - 1).pulse.equals(pulse)) {
                          all.add(new Stretch(pulse));
                        }
                        Stretch last = all.get(all.size() - 1);
                        double shots = trace.hasErrors() ? USUAL_SHOTS : beside;
                        last.rows++;
                        last.shots += shots;
                        last.events += zero ? 0 : shots * trace.writtenShare(value, beside);
                      }));
    }
    int first = all.size();
    while (first > 0
        && all.get(first - 1).events == 0
        && all.get(first - 1).pulse.sideband == all.get(all.size() - 1).pulse.sideband) {
      first--;
    }
    List<Stretch> zeros = all.subList(first, all.size());
    return first >= 2 && !zeros.isEmpty() && arePadding(all.subList(0, first), zeros)
        ? zeros.stream().mapToInt(stretch -> stretch.rows).sum()
        : 0;
  }

  private static boolean arePadding(List<Stretch> measured, List<Stretch> zeros) {
    Pulse pulse = zeros.get(0).pulse;
    Stretch last = measured.get(measured.size() - 1);
    if (zeros.size() == 1) {
      // The scanned column is 0 too, in more rows than any measured point has.
      return (pulse.isOfSpectrum() ? pulse.kilohertz : pulse.microseconds) == 0
          && zeros.get(0).rows
              > measured.stream().mapToInt(stretch -> stretch.rows).max().getAsInt();
    }
    double before = Math.min(last.share(), measured.get(measured.size() - 2).share());
    // A line does fall to nothing, so only a spectrum's background can show that zeros are false.
    double due =
        pulse.isOfSpectrum()
            ? StatUtils.percentile(measured.stream().mapToDouble(Stretch::share).toArray(), 50)
            : before >= ABRUPT ? before : 0;
    return last.pulse.sideband == pulse.sideband
        && zeros.size() >= FEWEST_POINTS
        && due * zeros.stream().mapToDouble(stretch -> stretch.shots).sum() > MISSING;
  }
}
