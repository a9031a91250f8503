package org.fockfit.light.histogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fockfit.io.table.Columns;
import org.fockfit.io.table.Role;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Layout;

/** Decides which columns of a table are n, data and errors, and whether rows are bins or shots. */
final class HistogramColumns {
  /** The column of Fock numbers, or −1 if the rows count from n = 0 or are shots. */
  final int fock;

  final List<Integer> data;
  final Layout layout;
  final List<String> notes = new ArrayList<>();

  private final Columns columns;

  HistogramColumns(Columns columns, Layout asked) {
    this.columns = columns;
    data = columns.numeric();
    boolean pandasIndex = columns.isRowNumbers(0) && columns.countsFrom(0, 0);
    if (data.size() > 1) {
      data.removeIf(c -> columns.role(c) == Role.INDEX || columns.isRowNumbers(c));
    }
    if (data.stream().anyMatch(c -> columns.role(c) == Role.TIME) && asked != Layout.SHOTS) {
      throw new InputException(
          "The table has a column of times. For a sideband scan use Fit Sideband Flops; for a list"
              + " of shots give layout=shots.");
    }
    data.removeIf(c -> columns.role(c) == Role.TIME || columns.label(c).matches("(?i)bin[ _]?end"));
    if (data.isEmpty()) {
      throw new InputException("The table has no column of counts.");
    }
    fock = asked == Layout.SHOTS ? -1 : fockColumn(asked);
    data.remove((Integer) fock);
    layout = asked == Layout.AUTO ? guess() : asked;
    if (asked == Layout.SHOTS
        && data.size() > 1
        && columns.rows.size() > 2
        && (columns.countsFrom(data.get(0), 0) || columns.countsFrom(data.get(0), 1))) {
      notes.add("The first column was taken to number the shots.");
      data.remove(0);
    }
    if (fock < 0 && layout != Layout.SHOTS && !pandasIndex) {
      notes.add("The rows were taken as n = 0, 1, 2, ….");
    }
  }

  private int fockColumn(Layout asked) {
    if (data.size() < 2) {
      return -1;
    }
    // Of n and N, or of n and value, the first is the Fock number.
    Optional<Integer> named = data.stream().filter(c -> columns.role(c) == Role.FOCK).findFirst();
    if (named.isPresent()) {
      return named.get();
    }
    int first = data.get(0);
    double[] values = columns.values(first);
    double[] sorted = Arrays.stream(values).filter(Numbers::isWhole).sorted().distinct().toArray();
    if (columns.role(first) != Role.OTHER
        || sorted.length < values.length
        || sorted.length == 0
        || sorted[0] < 0) {
      return -1;
    }
    boolean dense = sorted[sorted.length - 1] < sorted[0] + 4 * sorted.length;
    boolean rising = Arrays.equals(values, sorted) && sorted.length > 2;
    if (sorted[0] == 1 && columns.countsFrom(first, 1) && asked == Layout.AUTO) {
      throw new InputException(
          "The first column counts from 1, so it may be n or the row's number. Head it n or index,"
              + " or give layout=histogram to take it as n.");
    }
    if (!(rising || (dense && sorted[0] == 0))) {
      return -1;
    }
    if (asked == Layout.AUTO
        && (!columns.complete || ColumnShape.looksLikeShots(columns.values(data.get(1))))) {
      throw ambiguous();
    }
    notes.add("The first column was taken as n.");
    return first;
  }

  private Layout guess() {
    if (data.stream().anyMatch(c -> columns.role(c) == Role.ERROR)) {
      return Layout.POPULATIONS;
    }
    if (fock >= 0) {
      return Layout.HISTOGRAM;
    }
    String name = columns.table.names().get(data.get(0));
    if (data.size() == 1
        && columns.role(data.get(0)) == Role.FOCK
        && name.matches("(?i)n|.*(pho[tn]on|fock).*")
        && !name.equals("N")) {
      return Layout.SHOTS;
    }
    List<double[]> series = data.stream().map(columns::values).collect(Collectors.toList());
    if (series.stream().anyMatch(values -> !Arrays.stream(values).allMatch(Numbers::isWhole))
        && columns.complete) {
      return Layout.HISTOGRAM;
    }
    boolean shots =
        series.stream().anyMatch(ColumnShape::looksLikeShots)
            || columns.rows.size() > FockHistogram.MAX_N + 1;
    boolean counts = series.stream().anyMatch(ColumnShape::looksLikeCounts) && columns.complete;
    if (shots == counts) {
      throw ambiguous();
    }
    if (shots) {
      notes.add("Each row was taken as one shot.");
    }
    return shots ? Layout.SHOTS : Layout.HISTOGRAM;
  }

  private static InputException ambiguous() {
    return new InputException(
        "These numbers may be a count for each Fock number, or a photon number for each shot."
            + " Give layout=histogram or layout=shots.");
  }
}
