package org.fockfit.light.histogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fockfit.io.table.Column;
import org.fockfit.io.table.Columns;
import org.fockfit.io.table.Reading;
import org.fockfit.io.table.Role;
import org.fockfit.text.InputException;
import org.fockfit.value.Layout;

/** Decides which columns of a table are n, data and errors, and whether rows are bins or shots. */
final class HistogramColumns {
  /** With more columns of counts, none is looked for among the others' sums or errors. */
  private static final int FEW_COLUMNS = 30;

  /** No counts rise through more rows than this without a step back, but a clock does. */
  private static final int LONGEST_RISE = 30;

  /** A share was a whole count if it is so near to one, which allows for its rounding. */
  private static final double NEARLY_WHOLE = 0.1;

  final Reading reading;
  final List<Part> parts = new ArrayList<>();
  final Layout layout;

  private final Columns columns;
  private final Layout asked;
  private final List<Column> keys;
  private final List<Column> errors;
  private final long givenShots;

  /** One data set's columns. Each but the values may be missing. */
  static final class Part {
    Column values;
    Optional<Column> fock = Optional.empty();
    Optional<Column> error = Optional.empty();
    Optional<Column> total = Optional.empty();

    /** Behind its probabilities, or 0 if that is not known. */
    long shots;

    List<Column> all() {
      List<Column> all = new ArrayList<>(Collections.singletonList(values));
      Stream.of(fock, error, total).forEach(column -> column.ifPresent(all::add));
      return all;
    }
  }

  /** The column is null unless it was chosen, and the shots are 0 unless they were given. */
  HistogramColumns(Columns columns, Layout asked, String column, long givenShots) {
    this.columns = columns;
    this.asked = asked;
    this.givenShots = givenShots;
    reading = new Reading(columns);
    errors = columns.numeric(Role.ERROR);
    Optional<Column> chosen =
        Optional.ofNullable(column).map(name -> columns.chosen("column", name));
    List<Column> rest = candidates(columns);
    chosen.filter(own -> !rest.contains(own)).ifPresent(rest::add);
    requireNoScan();
    if (rest.isEmpty()) {
      throw noCounts();
    }
    keys = new FockColumns(columns, asked, rest, chosen).find();
    if (chosen.isPresent() && keys.contains(chosen.get())) {
      throw new InputException(
          "column="
              + column
              + " holds the Fock numbers. Choose a column of counts; places count all columns from"
              + " 1.");
    }
    rest.removeAll(keys);
    if (rest.size() > 1) {
      rest.removeIf(own -> (own.rises() && own.values.length > LONGEST_RISE) || own.countsRows());
    }
    // What is left may be n itself, beside columns that are no data.
    boolean onlyLevels =
        keys.isEmpty()
            && rest.size() == 1
            && !chosen.isPresent()
            && FockColumns.areAllLevels(rest.get(0))
            && (rest.get(0).rises()
                || columns.where(own -> own.isNumeric() && !own.countsRows()).size() > 1);
    if (rest.isEmpty() || onlyLevels) {
      throw noCounts();
    }
    boolean shots =
        asked == Layout.SHOTS
            || (asked == Layout.AUTO
                && keys.isEmpty()
                && areShots(chosen.map(Collections::singletonList).orElse(rest)));
    List<Column> data =
        chosen
            .map(Collections::singletonList)
            .orElseGet(() -> shots ? shotLists(rest) : histograms(rest));
    data.forEach(values -> parts.add(part(values, rest, shots)));
    layout =
        shots
            ? Layout.SHOTS
            : asked == Layout.POPULATIONS || parts.stream().allMatch(part -> part.error.isPresent())
                ? Layout.POPULATIONS
                : Layout.HISTOGRAM;
    parts.forEach(this::describe);
    if (keys.isEmpty() && !shots) {
      noteTheFirstRow();
    }
  }

  /**
   * The columns of numbers that may be n or data. A constant is neither, unless it stands alone.
   */
  static List<Column> candidates(Columns columns) {
    List<Column> found =
        columns.numeric(
            Role.FOCK,
            Role.COUNTS,
            Role.SHOTS,
            Role.PROBABILITY,
            Role.BRIGHT,
            Role.DARK,
            Role.SETTING,
            Role.OTHER);
    found.removeIf(
        column ->
            column
                .label()
                .matches("(?i).*(bin|edge)[ _]?(end|right|stop)|(right|upper)[ _]?edges?"));
    if (found.size() == 1
        && FockColumns.areLevels(found.get(0))
        && (found.get(0).rises() || FockColumns.areAllLevels(found.get(0)))) {
      // Beside n alone, "times seen", or the "shot" that pandas has counted, are not what they
      // sound.
      columns.numeric(Role.TIME, Role.INDEX, Role.REPEAT, Role.CLOCK).stream()
          .filter(
              column ->
                  column.isWhole()
                      && !column.isNameless()
                      && ColumnShape.looksLikeCounts(column.values)
                      && !column.rises()
                      && !column.isStepped())
          .forEach(found::add);
      found.sort(Comparator.comparingInt(column -> column.index));
    }
    // An empty detector, or the vacuum, is all 0.
    Predicate<Column> idle =
        column ->
            column.isConstant()
                && columns.rows.size() > 1
                && !(column.heading.exact && column.role == Role.COUNTS)
                && !(namesPhotons(column) && column.max() == 0);
    if (!found.stream()
        .allMatch(
            column ->
                idle.test(column)
                    || (column.rises() && found.stream().anyMatch(other -> other.max() == 0)))) {
      found.removeIf(idle);
    }
    return found;
  }

  private InputException noCounts() {
    return new InputException(
        "The table has no column of counts: its headings and values speak of other things. If one"
            + " of "
            + Columns.labels(columns.all())
            + " holds them, give column.");
  }

  private void requireNoScan() {
    // Beside a histogram, or a list of photons with a time for each, the times are not a scan's.
    boolean counted =
        columns.numeric(Role.FOCK).stream()
            .anyMatch(column -> column.rises() || FockColumns.areAllLevels(column));
    boolean listed =
        columns.numeric(Role.FOCK).stream()
            .anyMatch(column -> namesPhotons(column) && ColumnShape.looksLikeShots(column.values));
    boolean scanned =
        columns.numeric(Role.TIME).stream()
            .anyMatch(time -> !time.isConstant() && !(listed && time.rises()));
    if (scanned && !counted && asked != Layout.SHOTS) {
      throw new InputException(
          "The table has a column of times. For a sideband scan use Fit Sideband Flops; for a list"
              + " of shots give layout=shots.");
    }
  }

  static InputException ambiguous() {
    return new InputException(
        "These numbers may be a count for each Fock number, or a photon number for each shot. Give"
            + " layout=histogram or layout=shots.");
  }

  private static boolean namesPhotons(Column column) {
    return FockColumns.isNamed(column)
        && column.heading.text.matches("n|(?i:.*(pho[tn]on|fock).*)");
  }

  private boolean areShots(List<Column> data) {
    if (data.stream()
        .anyMatch(
            column ->
                namesPhotons(column)
                    && (data.size() == 1 || ColumnShape.looksLikeShots(column.values)))) {
      return true;
    }
    List<Column> whole = data.stream().filter(Column::isWhole).collect(Collectors.toList());
    boolean shots =
        whole.stream().anyMatch(column -> ColumnShape.looksLikeShots(column.values))
            || columns.rows.size() > FockHistogram.MAX_N + 1;
    if (!shots && columns.complete && (whole.size() < data.size() || !errors.isEmpty())) {
      return false;
    }
    if (shots
        == (whole.stream().anyMatch(column -> ColumnShape.looksLikeCounts(column.values))
            && columns.complete)) {
      throw ambiguous();
    }
    return shots;
  }

  /** Those of a kind, if there are any, and else all. */
  private static List<Column> preferring(List<Column> all, Predicate<Column> kind) {
    List<Column> some = all.stream().filter(kind).collect(Collectors.toList());
    return some.isEmpty() ? all : some;
  }

  private List<Column> shotLists(List<Column> rest) {
    List<Column> whole = preferring(rest, column -> column.isWhole() && column.min() >= 0);
    return preferring(
        whole,
        column -> asked == Layout.AUTO && (column.role == Role.FOCK || column.role == Role.COUNTS));
  }

  private static boolean holdsCounts(Column column) {
    return column.isWhole()
        && !column.heading.percent
        && !(column.role == Role.PROBABILITY && column.max() <= 1);
  }

  private List<Column> histograms(List<Column> rest) {
    List<Column> counts =
        rest.stream().filter(HistogramColumns::holdsCounts).collect(Collectors.toList());
    List<Column> shares = new ArrayList<>(rest);
    shares.removeAll(counts);
    if (counts.isEmpty() || (asked == Layout.POPULATIONS && !shares.isEmpty())) {
      return probabilities(shares);
    }
    List<Column> own = counts.size() > FEW_COLUMNS ? counts : withoutDerived(counts);
    for (Column share : shares) {
      boolean copy =
          own.stream()
              .limit(FEW_COLUMNS)
              .anyMatch(column -> DerivedColumns.isProportional(share, column));
      reading.skip(share, copy ? "the counts as shares" : "not whole counts");
      if (!copy && keys.isEmpty() && asked == Layout.AUTO && !share.role.isResult()) {
        throw new InputException(
            "No column holds Fock numbers, and "
                + share.label()
                + " may say where each row belongs. If the rows are n = 0, 1, 2, …, give"
                + " layout=histogram.");
      }
      if (!copy
          && share.role.isResult()
          && asked == Layout.AUTO
          && columns
              .partner(share, errors, 1)
              .filter(error -> error.max() < share.max() && error.max() < 1)
              .isPresent()) {
        return probabilities(shares);
      }
      if (!copy
          && share.role.isResult()
          && own.stream()
              .noneMatch(column -> column.role == Role.COUNTS || column.role == Role.SHOTS)) {
        throw new InputException(
            "Both "
                + share.label()
                + " and "
                + own.get(0).label()
                + " may hold the data. Give column.");
      }
    }
    return own;
  }

  private List<Column> withoutDerived(List<Column> counts) {
    List<Column> own =
        new ArrayList<>(preferring(counts, column -> !column.label().matches("(?i)total|sum")));
    for (Column column : counts) {
      own.stream()
          .filter(base -> !base.equals(column))
          .map(base -> DerivedColumns.of(column, base))
          .filter(Optional::isPresent)
          .findFirst()
          .ifPresent(
              what -> {
                reading.skip(column, what.get());
                own.remove(column);
              });
    }
    return own;
  }

  private List<Column> probabilities(List<Column> shares) {
    if (asked == Layout.POPULATIONS && errors.isEmpty()) {
      return IntStream.range(0, (shares.size() + 1) / 2)
          .mapToObj(pair -> shares.get(2 * pair))
          .collect(Collectors.toList());
    }
    // What was counted is in whole shots, and a curve is not.
    List<Column> counted =
        preferring(shares, column -> isWholeShots(column, shotsOf(total(column))));
    if (counted.size() < shares.size()) {
      return counted;
    }
    List<Column> named =
        preferring(
            preferring(shares, column -> column.role.isResult()),
            column ->
                column.heading.exact
                    && !column.heading.percent
                    && column.heading.subject().isEmpty());
    if (named.size() > 1 && errors.size() == 1) {
      throw new InputException(
          "Several columns may hold the populations that "
              + errors.get(0).label()
              + " belongs to: "
              + Columns.labels(named)
              + ". Give column.");
    }
    return named;
  }

  private Optional<Column> total(Column values) {
    List<Column> totals = columns.numeric(Role.SHOTS, Role.FOCK);
    totals.removeIf(
        column ->
            !column.isConstant()
                || !column.isWhole()
                || column.min() < 1
                || column.equals(values)
                || keys.contains(column));
    return columns.partner(values, totals, 1);
  }

  private long shotsOf(Optional<Column> total) {
    long stated = total.map(column -> (long) column.min()).orElse(0L);
    return givenShots > 0 ? givenShots : stated;
  }

  private static boolean isWholeShots(Column shares, long shots) {
    double scale = shots / WholeCounts.unit(shares);
    return shots > 0
        && Arrays.stream(shares.values)
            .allMatch(
                share ->
                    share >= 0
                        && Math.abs(share * scale - Math.rint(share * scale)) < NEARLY_WHOLE);
  }

  private Part part(Column values, List<Column> rest, boolean shots) {
    Part part = new Part();
    part.values = values;
    part.shots = givenShots;
    if (shots) {
      return part;
    }
    part.fock = keys.size() == 1 ? Optional.of(keys.get(0)) : columns.partner(values, keys, -1);
    Optional<Column> error = columns.partner(values, errors, 1);
    if (holdsCounts(values) && asked != Layout.POPULATIONS) {
      if (asked == Layout.AUTO
          && error.isPresent()
          && !DerivedColumns.areCountingErrors(error.get(), values)) {
        throw new InputException(
            error.get().label()
                + " is larger than the errors of counting, so "
                + values.label()
                + " may not be plain counts. Give layout=histogram if it is. Otherwise divide both"
                + " by the shots, to fit them as populations.");
      }
      return part;
    }
    Optional<Column> total = total(values);
    part.shots = shotsOf(total);
    if (asked == Layout.POPULATIONS && errors.isEmpty()) {
      part.error = rest.stream().filter(column -> column.index > values.index).findFirst();
    } else if (asked == Layout.POPULATIONS
        || (asked == Layout.AUTO && !isWholeShots(values, part.shots))) {
      part.error = error;
    }
    part.total = total.filter(column -> givenShots == 0 && !part.error.isPresent());
    return part;
  }

  private void describe(Part part) {
    part.fock.ifPresent(column -> reading.use(column, "Fock numbers"));
    String shares = part.values.heading.percent ? "percentages" : "probabilities";
    reading.use(
        part.values,
        layout == Layout.SHOTS
            ? "each shot's Fock number"
            : holdsCounts(part.values) ? "counts" : shares);
    part.error.ifPresent(column -> reading.use(column, "errors"));
    part.total.ifPresent(column -> reading.use(column, "the number of shots"));
  }

  private void noteTheFirstRow() {
    reading.note("The rows were assumed to be n = 0, 1, 2, ….");
    if (!columns.table.hasHeader()
        && columns.all().stream()
            .allMatch(column -> columns.rows.get(0).numberOrNaN(column.index) == column.index)) {
      reading.note(
          "If the first line is the heading that pandas gives columns without names, remove it:"
              + " every n is then too high by 1.");
    }
  }
}
