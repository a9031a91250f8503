package org.fockfit.ion.flop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.fockfit.inference.DataSet;
import org.fockfit.io.table.Columns;
import org.fockfit.io.table.Role;
import org.fockfit.io.table.Row;
import org.fockfit.io.table.Table;
import org.fockfit.text.InputException;
import org.fockfit.value.Drive;
import org.fockfit.value.Progress;
import org.fockfit.value.PulseTimeUnit;

/** Reads a sideband scan in any of the forms that labs keep. */
public final class FlopReader {
  private static final Pattern SIDEBAND_IN_HEADING =
      Pattern.compile("(?i)(?<![a-z])(red|rsb|blue|bsb|carrier)(?![a-z])");

  private final Drive drive;
  private final PulseUnit unit;
  private List<Integer> sidebands = Collections.emptyList();
  private String column;
  private long shots;

  public FlopReader(Drive drive, PulseTimeUnit unit) {
    this.drive = drive;
    this.unit = PulseUnit.of(unit);
  }

  /** The scan's sideband, or one for each value of a column that divides the table into scans. */
  public FlopReader sidebands(List<Integer> value) {
    sidebands = value;
    return this;
  }

  /** The column of results, by heading or place. */
  public FlopReader column(String value) {
    column = value;
    return this;
  }

  /** The shots of each row, for a table that does not hold them. */
  public FlopReader shots(long value) {
    shots = value;
    return this;
  }

  /** The pulse lengths in µs that a file lists, in its order. */
  public static double[] times(Table table) {
    Columns columns = new Columns(table);
    List<Integer> numeric = columns.numeric();
    numeric.removeIf(c -> columns.role(c) == Role.INDEX || columns.isRowNumbers(c));
    if (columns.first(Role.TIME) < 0 && numeric.size() != 1) {
      throw new InputException(
          "The file must have one column of pulse lengths, or a column headed t_us.");
    }
    int time = columns.first(Role.TIME) >= 0 ? columns.first(Role.TIME) : numeric.get(0);
    double scale = PulseUnit.AUTO.of(columns, time, new ArrayList<>());
    DoubleStream.Builder times = DoubleStream.builder();
    table.read(
        row -> {
          if (!(row.number(time) >= 0)) {
            throw row.mistake("The pulse length is missing or negative.");
          }
          times.add(scale * row.number(time));
          return true;
        });
    return times.build().toArray();
  }

  public DataSet read(Table table, Progress progress) {
    Columns columns = new Columns(table);
    FlopColumns plan = new FlopColumns(columns, column, shots);
    List<String> notes = new ArrayList<>(table.notes());
    notes.addAll(plan.notes);
    double scale = unit.of(columns, plan.time, notes);
    ToIntFunction<Row> sideband = sidebandOf(columns, plan);
    boolean counted = plan.shots >= 0 || shots > 0;
    if (plan.kind != FlopColumns.Signal.PMT
        && !counted
        && (plan.error < 0 || plan.kind == FlopColumns.Signal.BRIGHT)) {
      throw new InputException(
          "The table does not tell how many shots each point has. Give shots, or add a column of"
              + " shots or of errors.");
    }
    BrightDarkCounts verdicts = new BrightDarkCounts();
    PmtCounts pmt = new PmtCounts();
    ProbabilitiesWithErrors estimates = new ProbabilitiesWithErrors();
    int extra =
        plan.shots >= 0
            ? plan.shots
            : counted || plan.kind == FlopColumns.Signal.PMT ? -1 : plan.error;
    long[] gaps = {0};
    table.read(
        row -> {
          progress.check();
          double value = row.number(plan.signal) / (plan.percent ? 100 : 1);
          double beside =
              extra >= 0
                  ? row.number(extra)
                  : plan.kind == FlopColumns.Signal.PMT ? 1 : (double) shots;
          if (Double.isNaN(row.number(plan.time) + value + beside)) {
            gaps[0]++;
            return true;
          }
          try {
            Pulse pulse = new Pulse(sideband.applyAsInt(row), scale * row.number(plan.time));
            double p = plan.kind == FlopColumns.Signal.DARK_PROBABILITY ? 1 - value : value;
            if (plan.kind == FlopColumns.Signal.PMT) {
              pmt.add(pulse, value, beside);
            } else if (counted) {
              verdicts.add(
                  pulse,
                  plan.kind == FlopColumns.Signal.BRIGHT ? value : nearlyWhole(p * beside),
                  beside);
            } else {
              estimates.add(pulse, p, beside / (plan.percent ? 100 : 1));
            }
          } catch (InputException e) {
            throw e.in(row.where());
          }
          return true;
        });
    if (gaps[0] > 0) {
      notes.add(gaps[0] + " row(s) with a blank or NaN were left out.");
    }
    SidebandScan scan =
        plan.kind == FlopColumns.Signal.PMT
            ? pmt.scan(drive)
            : counted ? verdicts.scan(drive) : estimates.scan(drive);
    return new DataSet(columns.label(plan.signal), scan, notes);
  }

  /** A share that was rounded for the file gives back its count. */
  private static double nearlyWhole(double count) {
    return Math.abs(count - Math.rint(count)) < 0.06 ? Math.rint(count) : count;
  }

  private ToIntFunction<Row> sidebandOf(Columns columns, FlopColumns plan) {
    if (plan.sideband >= 0) {
      if (!sidebands.isEmpty()) {
        throw new InputException(
            "The table has a sideband column, so leave the option sideband out.");
      }
      return row -> Sidebands.parse(row.text(plan.sideband));
    }
    if (plan.group < 0 && sidebands.size() <= 1) {
      String heading = columns.label(plan.signal);
      Matcher named = SIDEBAND_IN_HEADING.matcher(heading);
      if (named.find()
          && Integer.signum(sidebands.isEmpty() ? 1 : sidebands.get(0))
              != Sidebands.parse(named.group())) {
        throw new InputException(
            "The column "
                + heading
                + " names another sideband than would be fitted. Give sideband="
                + named.group().toLowerCase(Locale.ROOT)
                + ", or rename the column.");
      }
      return row -> sidebands.isEmpty() ? 1 : sidebands.get(0);
    }
    if (plan.group < 0) {
      throw new InputException(
          "The option sideband lists several, but no column divides the table into scans. Add a"
              + " column named sideband.");
    }
    double[] groups = Arrays.stream(columns.values(plan.group)).sorted().distinct().toArray();
    if (sidebands.size() != groups.length && sidebands.size() != 1) {
      throw new InputException(
          "The column "
              + columns.label(plan.group)
              + " divides the table into "
              + groups.length
              + " scans. Give their sidebands in its rising order, as in sideband=blue,red, or one"
              + " sideband to pool them.");
    }
    return row -> {
      int place = Arrays.binarySearch(groups, row.number(plan.group));
      if (place < 0) {
        throw new InputException(
            "The value in " + columns.label(plan.group) + " belongs to none of the scans.");
      }
      return sidebands.get(place % sidebands.size());
    };
  }
}
