package org.fockfit.light.histogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.fockfit.inference.DataSet;
import org.fockfit.io.table.Columns;
import org.fockfit.io.table.Role;
import org.fockfit.io.table.Row;
import org.fockfit.io.table.Table;
import org.fockfit.model.Detection;
import org.fockfit.model.Likelihood;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.text.Numbers;
import org.fockfit.value.Layout;
import org.fockfit.value.Overflow;
import org.fockfit.value.Progress;

/** Reads histograms, lists of shots and populations with errors. */
public final class HistogramReader {
  private final Detection detection;
  private Layout layout = Layout.AUTO;
  private String column;
  private Overflow overflow;
  private int resolved;
  private long shots;

  public HistogramReader(Detection detection) {
    this.detection = detection;
  }

  public HistogramReader layout(Layout value) {
    layout = value;
    return this;
  }

  /** Only the column of this heading or place. */
  public HistogramReader column(String value) {
    column = value;
    return this;
  }

  public HistogramReader overflow(Overflow value) {
    overflow = value;
    return this;
  }

  /** Pools all of n from this one up. */
  public HistogramReader resolved(int value) {
    resolved = value;
    return this;
  }

  /** The number of shots behind a table of probabilities. */
  public HistogramReader shots(long value) {
    shots = value;
    return this;
  }

  /** One measurement for each data column. */
  public List<DataSet> read(Table table, Progress progress) {
    Columns columns = new Columns(table);
    HistogramColumns plan = new HistogramColumns(columns, layout);
    List<Integer> chosen = new ArrayList<>(plan.data);
    if (plan.layout == Layout.POPULATIONS) {
      chosen.removeIf(c -> errorColumn(columns, plan, c) < 0);
    }
    if (column != null) {
      chosen = Collections.singletonList(columns.chosen(column));
      if (chosen.get(0) == plan.fock) {
        throw new InputException(
            "column="
                + column
                + " holds the Fock numbers. Choose a column of counts; places count all columns"
                + " from 1.");
      }
    }
    List<String> notes = new ArrayList<>(table.notes());
    notes.addAll(plan.notes);
    if (plan.layout == Layout.SHOTS) {
      return shotLists(columns, chosen, notes, progress);
    }
    HistogramRows rows = new HistogramRows(columns, plan.fock);
    if (chosen.isEmpty()) {
      throw new InputException(
          "layout=populations needs a column of errors after that of the populations, as in"
              + " n,p,error.");
    }
    List<DataSet> all = new ArrayList<>();
    for (int c : chosen) {
      try {
        all.add(
            plan.layout == Layout.POPULATIONS
                ? populations(columns, rows, c, errorColumn(columns, plan, c), notes)
                : histogram(columns, rows, c, notes));
      } catch (InputException e) {
        throw chosen.size() > 1
            ? new InputException(
                columns.label(c) + ": " + e.getMessage() + " To fit one column only, give column.",
                e)
            : e;
      }
    }
    return all;
  }

  /** The column of a population's errors: the only one so named, or the one that follows it. */
  private static int errorColumn(Columns columns, HistogramColumns plan, int column) {
    int place = plan.data.indexOf(column);
    boolean named = columns.first(Role.ERROR) >= 0;
    if (place < 0 || columns.role(column) == Role.ERROR || (!named && place % 2 == 1)) {
      return -1;
    }
    int next = place + 1 < plan.data.size() ? plan.data.get(place + 1) : -1;
    return named && plan.data.size() == 2
        ? columns.first(Role.ERROR)
        : next >= 0 && (!named || columns.role(next) == Role.ERROR) ? next : -1;
  }

  private DataSet populations(
      Columns columns, HistogramRows rows, int values, int errors, List<String> notes) {
    if (errors < 0) {
      throw new InputException("column=" + column + " has no column of errors after it.");
    }
    if (rows.labelledOverflow || resolved > 0 || (overflow != null && overflow != Overflow.NONE)) {
      throw new InputException(
          "Populations with errors are fitted level by level. Leave out overflow, resolved and any"
              + " row such as 21+.");
    }
    Likelihood populations =
        UnfoldedPopulations.of(
            rows.byLevel(values, Double.NaN), rows.byLevel(errors, Double.NaN), detection);
    return new DataSet(columns.label(values), populations, notes);
  }

  private DataSet histogram(Columns columns, HistogramRows rows, int c, List<String> shared) {
    if (rows.labelledOverflow && overflow != null && overflow != Overflow.LAST) {
      throw new InputException(
          "The last row's label says that it holds all higher n, but overflow="
              + Keywords.of(overflow)
              + ". Leave the option out.");
    }
    List<String> notes = new ArrayList<>(shared);
    double[] values = rows.byLevel(c, 0);
    // Columns of unlike lengths end in blanks. A blank among the counts is a value that was lost.
    int length = values.length;
    while (length > 0
        && Double.isNaN(values[length - 1])
        && columns.table.names().size() > (rows.hasColumn() ? 2 : 1)) {
      length--;
    }
    for (int n = 0; n < length; n++) {
      if (!(values[n] >= 0)) {
        throw rows.row(n)
            .mistake(
                (values[n] < 0
                        ? "The count " + Numbers.exact(values[n]) + " is negative"
                        : "The count is missing")
                    + ". Give a number of shots, or 0; for unfolded populations add a column named"
                    + " error.");
      }
    }
    if (rows.lowest() > 0) {
      notes.add(
          "The table starts at n = " + rows.lowest() + ", and lower n were taken as never seen.");
    }
    long[] counts =
        WholeCounts.of(
            Arrays.copyOf(values, length), shots, overflow == Overflow.DISCARDED, rows, notes);
    Overflow rule = rows.labelledOverflow && length == values.length ? Overflow.LAST : overflow;
    boolean assumed = rule == null && length > 0 && counts[length - 1] > 0;
    return labelled(columns.label(c), counts, rule, notes, assumed);
  }

  private DataSet labelled(
      String label, long[] counts, Overflow rule, List<String> notes, boolean assumed) {
    FockHistogram histogram =
        FockHistogram.of(counts, rule == null ? Overflow.NONE : rule, detection);
    boolean openEnded = rule == null && (resolved == 0 || resolved >= counts.length);
    DataSet data =
        new DataSet(label, resolved > 0 ? histogram.pooledFrom(resolved) : histogram, notes);
    return openEnded ? data.reviewedBy(result -> OpenEnd.review(histogram, result, assumed)) : data;
  }

  private List<DataSet> shotLists(
      Columns columns, List<Integer> chosen, List<String> notes, Progress progress) {
    int[] places = chosen.stream().mapToInt(Integer::intValue).toArray();
    long[][] counts = new long[places.length][0];
    long[] read = {0};
    Predicate<Row> tally =
        row -> {
          for (int i = 0; i < places.length; i++) {
            if (!row.isBlank(places[i])) {
              int n = HistogramRows.level(row, row.number(places[i]));
              counts[i] = n < counts[i].length ? counts[i] : Arrays.copyOf(counts[i], n + 1);
              counts[i][n]++;
            }
          }
          if (++read[0] % 100_000 == 0) {
            progress.check();
          }
          return true;
        };
    columns.table.read(tally);
    List<DataSet> all = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      long total = Arrays.stream(counts[i]).sum();
      if (shots > 0 && shots != total) {
        throw new InputException(
            "shots=" + shots + ", but the list has " + total + ". Leave the option out.");
      }
      List<String> own = new ArrayList<>(notes);
      if (total < read[0]) {
        own.add(read[0] - total + " blank or NaN cell(s) were left out.");
      }
      all.add(labelled(columns.label(places[i]), counts[i], overflow, own, false));
    }
    return all;
  }
}
