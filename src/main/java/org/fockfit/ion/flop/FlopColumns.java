package org.fockfit.ion.flop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.io.table.Columns;
import org.fockfit.io.table.Role;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;

/** Decides what the columns of a flop table are, from their headings and else from their values. */
final class FlopColumns {
  /** What the column beside the times holds. */
  enum Signal {
    PROBABILITY,
    DARK_PROBABILITY,
    /** How many of a point's shots were bright. */
    BRIGHT,
    /** The PMT's count, of one shot or of as many as the column of shots says. */
    PMT
  }

  // Columns, or −1.
  final int time;
  final int signal;
  final int shots;
  final int error;
  final int sideband;

  /** A column of unknown meaning that divides the rows into scans. */
  final int group;

  final Signal kind;

  /** Whether the heading says that the probabilities are percentages. */
  final boolean percent;

  final List<String> notes = new ArrayList<>();

  private final Columns columns;

  /** The columns of numbers that have not been given a meaning yet. */
  private final List<Integer> left;

  /** The column is null unless it was chosen, and the shots are 0 unless they were given. */
  FlopColumns(Columns columns, String column, long givenShots) {
    this.columns = columns;
    left = columns.numeric();
    left.removeIf(c -> columns.role(c) == Role.INDEX || columns.isRowNumbers(c));
    sideband = take(Role.SIDEBAND);
    int named = take(Role.TIME);
    time = named >= 0 ? named : takeUnnamed("times");
    int chosen = column == null ? -1 : columns.chosen(column);
    left.remove((Integer) chosen);
    int namedShots = take(Role.SHOTS);
    int namedError = take(Role.ERROR);
    signal = chosen >= 0 ? chosen : takeSignal();
    // Beside a probability, n is the number of shots.
    namedShots = namedShots < 0 && kindByName() != Signal.PMT ? take(Role.FOCK) : namedShots;
    boolean third =
        namedShots < 0 && namedError < 0 && left.size() == 1 && !columns.table.hasHeader();
    boolean wholeThird = third && isWhole(left.get(0)) && max(left.get(0)) > 0;
    shots = wholeThird ? takeUnnamed("shots") : namedShots;
    error = third && !wholeThird ? takeUnnamed("errors") : namedError;
    kind = kind(givenShots);
    percent =
        kind != Signal.PMT
            && kind != Signal.BRIGHT
            && columns.label(signal).contains("%")
            && max(signal) > 1.5;
    group = left.stream().filter(this::dividesIntoScans).findFirst().orElse(-1);
    left.remove((Integer) group);
    if (!columns.table.hasHeader() && !left.isEmpty() && chosen < 0) {
      throw new InputException(
          "The table has "
              + columns.table.names().size()
              + " columns and no header. Name them, as in t_us,p_bright,shots.");
    }
    if (chosen < 0
        && columns.role(signal) == Role.OTHER
        && left.stream().anyMatch(c -> columns.role(c) == Role.OTHER)) {
      throw new InputException(
          "Several columns may hold the results, such as "
              + columns.label(signal)
              + " and "
              + columns.label(left.get(0))
              + ". Give column; for a joint fit, list the scans one below the other with a sideband"
              + " column.");
    }
    if (!left.isEmpty() && chosen < 0) {
      notes.add(
          "Not used: "
              + left.stream().limit(5).map(columns::label).collect(Collectors.joining(", "))
              + ".");
    }
  }

  private int take(Role role) {
    int column = left.stream().filter(c -> columns.role(c) == role).findFirst().orElse(-1);
    left.remove((Integer) column);
    return column;
  }

  private int takeUnnamed(String meaning) {
    int column = take(Role.OTHER);
    if (column < 0) {
      throw new InputException(
          "The table has no column of "
              + meaning
              + ". A plain flop table has the columns t_us,p_bright,shots.");
    }
    notes.add("The " + meaning + " were taken from " + columns.label(column) + ".");
    return column;
  }

  private int takeSignal() {
    for (Role role :
        Arrays.asList(Role.PROBABILITY, Role.BRIGHT, Role.DARK_PROBABILITY, Role.COUNTS)) {
      if (columns.first(role) >= 0) {
        return take(role);
      }
    }
    return left.stream().anyMatch(c -> columns.role(c) == Role.OTHER)
            || columns.first(Role.FOCK) < 0
        ? takeUnnamed("results")
        : take(Role.FOCK);
  }

  private Signal kindByName() {
    // Percentages are shares, even when they are whole.
    boolean counted = isWhole(signal) && !columns.label(signal).contains("%");
    switch (columns.role(signal)) {
      case PROBABILITY:
        return Signal.PROBABILITY;
      case DARK_PROBABILITY:
        return Signal.DARK_PROBABILITY;
      case BRIGHT:
        return counted ? Signal.BRIGHT : Signal.PROBABILITY;
      default:
        return counted ? Signal.PMT : Signal.PROBABILITY;
    }
  }

  /** Whole numbers may be bright shots or photons. Photons come with many rows for each time. */
  private Signal kind(long givenShots) {
    double rowsEach =
        (double) columns.rows.size()
            / Math.max(Arrays.stream(columns.values(time)).distinct().count(), 1);
    Signal named = kindByName();
    boolean eachShot =
        shots < 0
            && error < 0
            && rowsEach >= 2
            && isWhole(signal)
            && (givenShots == 0 || (double) givenShots <= rowsEach);
    if (named != Signal.PMT || eachShot) {
      return eachShot
              && named != Signal.DARK_PROBABILITY
              && (named == Signal.PMT || max(signal) <= 1)
          ? Signal.PMT
          : named;
    }
    if (shots < 0 || rowsEach < 2 || Arrays.stream(columns.values(shots)).distinct().count() == 1) {
      return Signal.BRIGHT;
    }
    if (columns.rows.stream().noneMatch(row -> row.numberOrNaN(signal) > row.numberOrNaN(shots))
        && !columns.label(signal).matches("(?i).*pmt.*")) {
      throw new InputException(
          columns.label(signal)
              + " may count bright shots or photons. Head that column bright or pmt.");
    }
    return Signal.PMT;
  }

  private boolean isWhole(int column) {
    return Arrays.stream(columns.values(column)).allMatch(Numbers::isWhole);
  }

  private double max(int column) {
    return Arrays.stream(columns.values(column)).max().orElse(0);
  }

  /** A few values, at each of which the scan goes over the same times again. */
  private boolean dividesIntoScans(int column) {
    long values = Arrays.stream(columns.values(column)).distinct().count();
    long times = Arrays.stream(columns.values(time)).distinct().count();
    long pairs =
        columns.rows.stream()
            .map(row -> row.text(column) + " " + row.text(time))
            .distinct()
            .count();
    return sideband < 0 && values >= 2 && values <= 5 && pairs > 1.5 * times;
  }
}
