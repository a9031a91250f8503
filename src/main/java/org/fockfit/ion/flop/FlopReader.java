package org.fockfit.ion.flop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fockfit.inference.DataSet;
import org.fockfit.inference.Homogeneity;
import org.fockfit.inference.ModelCheck;
import org.fockfit.io.table.Column;
import org.fockfit.io.table.Columns;
import org.fockfit.io.table.Dividers;
import org.fockfit.io.table.MemoryTable;
import org.fockfit.io.table.Reading;
import org.fockfit.io.table.Role;
import org.fockfit.io.table.Row;
import org.fockfit.io.table.Table;
import org.fockfit.io.table.TableReader;
import org.fockfit.text.InputException;
import org.fockfit.value.Drive;
import org.fockfit.value.Progress;
import org.fockfit.value.PulseTimeUnit;

/** Reads sideband scans in any of the forms that labs keep. */
public final class FlopReader implements TableReader<DataSet> {
  /**
   * One sideband given for a column of at most so many numbers asks to pool them, if they agree.
   */
  private static final int FEW_SCANS = 5;

  /** Repetitions are compared if they visit each pulse length at least so often, on average. */
  private static final double COMPARABLE = 1.5;

  private final Drive drive;
  private final PulseUnit unit;
  private List<Integer> sidebands = Collections.emptyList();
  private String column;
  private String time;
  private long shots;
  private boolean pooling;

  /** A table's scans, with their sidebands and units settled. */
  private final class Plan {
    final FlopColumns columns;
    final List<List<Trace>> scans;
    final Map<Trace, ToIntFunction<Row>> sidebandOf = new HashMap<>();

    Plan(FlopColumns columns) {
      this.columns = columns;
      scans = columns.scans(sidebands);
      scans.stream()
          .flatMap(List::stream)
          .forEach(
              trace -> {
                trace.describe(unit, columns.remarks(), columns.reading);
                sidebandOf.put(trace, RowSidebands.of(columns, trace, sidebands));
              });
    }

    /** The chance that the repetitions among some rows would differ as much as they do. */
    double agreement(Table rows, Function<Row, Object> repetition) {
      Homogeneity test = new Homogeneity();
      for (Trace trace : scans.stream().flatMap(List::stream).collect(Collectors.toList())) {
        Trace.Sink sink =
            (row, microseconds, value, beside) -> {
              Object point =
                  Arrays.asList(trace, sidebandOf.get(trace).applyAsInt(row), microseconds);
              if (trace.hasErrors()) {
                test.addMean(point, repetition.apply(row), value, beside);
              } else if (trace.kind == Trace.Signal.PMT) {
                test.addShots(point, repetition.apply(row), value, beside);
              } else {
                test.addShots(point, repetition.apply(row), 1, value);
                test.addShots(point, repetition.apply(row), 0, beside - value);
              }
            };
        rows.read(
            row -> {
              trace.read(row, sink);
              return true;
            });
      }
      return test.pValue();
    }
  }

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

  /** The column of pulse lengths, by heading or place. */
  public FlopReader time(String value) {
    time = value;
    return this;
  }

  /** The shots of each row, for a table that does not hold them. */
  public FlopReader shots(long value) {
    shots = value;
    return this;
  }

  /** Whether rows of one pulse length are pooled even if they disagree. */
  public FlopReader pooling(boolean value) {
    pooling = value;
    return this;
  }

  /** The pulse lengths in µs that a table lists, in its order. It tells what it assumes. */
  public static double[] times(Table table, PulseTimeUnit unit, Consumer<String> notes) {
    Columns columns = new Columns(table);
    List<Column> found = TimeColumns.of(columns, null, Optional.empty());
    if (found.get(0).role != Role.TIME
        && columns.numeric(Role.OTHER).stream().filter(own -> !own.countsRows()).count() > 1) {
      throw new InputException(
          "The file must have one column of pulse lengths, or a column headed t_us.");
    }
    Column time = TimeColumns.only(found);
    double scale = PulseUnit.of(unit).of(time, table.remarks(), notes).microseconds;
    table.notes().forEach(notes);
    DoubleStream.Builder times = DoubleStream.builder();
    table.read(
        row -> {
          if (!(row.number(time.index) >= 0)) {
            throw row.mistake("The pulse length is missing or negative.");
          }
          times.add(scale * row.number(time.index));
          return true;
        });
    return times.build().toArray();
  }

  @Override
  public Optional<Column> divider(Columns columns, Progress progress) {
    FlopColumns found = new FlopColumns(columns, column, time, shots);
    List<Column> dividers = new ArrayList<>(found.dividers);
    RowSidebands.listedBy(found, sidebands).ifPresent(dividers::remove);
    for (Column divider : dividers) {
      boolean repeats =
          Dividers.countsRepeats(divider)
              || (sidebands.size() == 1
                  && divider.role == Role.OTHER
                  && divider.isNumeric()
                  && divider.distinct() <= FEW_SCANS);
      // Where each row is one shot, a column that tells a point's rows apart only numbers them.
      boolean numbersShots =
          divider.role != Role.SETTING
              && divider.isNumeric()
              && Dividers.combinations(columns, Arrays.asList(divider, found.time()))
                  == columns.rows.size()
              && found.scans(sidebands).get(0).get(0).isPerShot();
      if (numbersShots
          || (divider.role == Role.INDEX && found.scans(sidebands).get(0).get(0).isPerShot())) {
        continue;
      }
      if (sidebands.isEmpty() && !found.sideband.isPresent()) {
        RowSidebands.requireNone(divider);
      }
      // Runs that have few pulse lengths in common cannot be seen to agree.
      boolean comparable =
          divider.distinct() == 1
              || Dividers.combinations(columns, Arrays.asList(divider, found.time()))
                  >= COMPARABLE * found.time().distinct();
      if (!repeats
          || !comparable
          || new Plan(found).agreement(columns.table, row -> row.cell(divider.index))
              < Homogeneity.DOUBTFUL) {
        return Optional.of(divider);
      }
    }
    return Optional.empty();
  }

  @Override
  public Reading reading(Columns columns) {
    return plan(columns).columns.reading;
  }

  private Plan plan(Columns columns) {
    Plan plan = new Plan(new FlopColumns(columns, column, time, shots));
    plan.columns.dividers.forEach(
        divider ->
            plan.columns.reading.skip(
                divider, pooling ? "pooled as asked" : "repetitions, which were pooled"));
    return plan;
  }

  /** One for each ion whose results stand side by side. */
  @Override
  public List<DataSet> read(Columns columns, Progress progress) {
    Plan plan = plan(columns);
    boolean summed = plan.scans.get(0).get(0).kind != Trace.Signal.PMT;
    double agreement =
        pooling || !summed
            ? 1
            : plan.agreement(
                new MemoryTable(columns.table.names(), columns.rows, Collections.emptyList()),
                Row::where);
    if (agreement < Homogeneity.REFUTED) {
      throw new InputException(
          "Rows with the same pulse length disagree ("
              + ModelCheck.describe(agreement)
              + "), so they may be different scans. Give group, the column that tells them apart,"
              + " or group=none to pool them.");
    }
    return plan.scans.stream()
        .map(traces -> read(columns.table, plan, traces, progress))
        .collect(Collectors.toList());
  }

  private DataSet read(Table table, Plan plan, List<Trace> traces, Progress progress) {
    Trace first = traces.get(0);
    if (traces.stream()
        .anyMatch(
            trace ->
                trace.hasErrors() != first.hasErrors()
                    || (trace.kind == Trace.Signal.PMT) != (first.kind == Trace.Signal.PMT))) {
      throw new InputException(
          "The sidebands' columns hold results of unlike kinds. Give each its shots, or fit one"
              + " with column.");
    }
    BrightDarkCounts verdicts = new BrightDarkCounts();
    PmtCounts pmt = new PmtCounts();
    ProbabilitiesWithErrors estimates = new ProbabilitiesWithErrors();
    List<Column> own = new ArrayList<>(plan.columns.dividers);
    plan.columns.sideband.ifPresent(own::add);
    AtomicLong gaps = new AtomicLong();
    for (Trace trace : traces) {
      own.addAll(trace.columns());
      Trace.Sink sink =
          (row, microseconds, value, beside) -> {
            Pulse pulse = new Pulse(plan.sidebandOf.get(trace).applyAsInt(row), microseconds);
            if (trace.kind == Trace.Signal.PMT) {
              pmt.add(pulse, value, beside);
            } else if (trace.hasErrors()) {
              estimates.add(pulse, value, beside);
            } else {
              verdicts.add(pulse, value, beside);
            }
          };
      table.read(
          row -> {
            progress.check();
            gaps.addAndGet(trace.read(row, sink) ? 0 : 1);
            return true;
          });
    }
    List<String> notes = plan.columns.reading.sentences(own);
    if (gaps.get() > 0) {
      notes.add(gaps + " row(s) with a blank or NaN were left out.");
    }
    SidebandScan scan =
        first.kind == Trace.Signal.PMT
            ? pmt.scan(drive)
            : first.hasErrors() ? estimates.scan(drive) : verdicts.scan(drive);
    return new DataSet(
        traces.stream().map(trace -> trace.signal.label()).collect(Collectors.joining(" and ")),
        scan,
        notes);
  }
}
