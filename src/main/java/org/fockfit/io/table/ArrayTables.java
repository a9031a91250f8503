package org.fockfit.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.io.array.Candidate;
import org.fockfit.io.array.StoredArray;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;

/** The tables that a file's arrays make: each group's arrays of one length, and each matrix. */
final class ArrayTables {
  /** A matrix beside the times holds single shots if it has so many for each, and not ions. */
  private static final int MANY_SHOTS = 10;

  /**
   * How pandas keeps a data frame in HDF5: blocks of values, each with the names of its columns.
   */
  private static final Pattern PANDAS_BLOCK = Pattern.compile("(.*block\\d+_)values");

  private final Map<String, List<StoredArray>> groups = new LinkedHashMap<>();
  private final Map<String, StoredArray> byName = new HashMap<>();
  private final List<StoredArray> usable = new ArrayList<>();

  ArrayTables(List<StoredArray> arrays) {
    for (StoredArray array : arrays) {
      byName.put(array.name(), array);
      int most = array.isNumeric() ? 2 : 1;
      if ((array.isNumeric() || array.isText())
          && array.count() > 0
          && array.longAxes().length <= most) {
        usable.add(array);
        groups.computeIfAbsent(array.group(), key -> new ArrayList<>()).add(array);
      }
    }
  }

  private static Role role(StoredArray array) {
    return new Heading(array.heading()).role;
  }

  /** Whether it says where or how well the results were measured. */
  static boolean isHelper(StoredArray array) {
    Heading heading = new Heading(array.heading());
    return heading.isScanned()
        || heading.role == Role.ERROR
        || (heading.exact
            && EnumSet.of(Role.FOCK, Role.SHOTS, Role.SIDEBAND, Role.SETTING, Role.REPEAT)
                .contains(heading.role));
  }

  /**
   * Whether a single value of this name is a column: the shots, or the sideband, of a whole scan.
   */
  static boolean isForAllRows(String name) {
    Heading heading = new Heading(name);
    return heading.exact
        && (heading.role == Role.SIDEBAND
            || (heading.role == Role.SHOTS && !heading.words.contains("size")));
  }

  private static boolean isScanned(StoredArray array) {
    return new Heading(array.heading()).isScanned();
  }

  private static boolean isVector(StoredArray array) {
    return array.longAxes().length == 1;
  }

  private static boolean hasAxis(StoredArray array, int length) {
    return Arrays.stream(array.longAxes()).anyMatch(axis -> array.shape()[axis] == length);
  }

  /** Whether it has the edges of so many bins, as NumPy's and MATLAB's histograms give them. */
  static boolean isEdges(String name, long count, int bins) {
    return count == bins + 1L && name.matches("(?i).*(edges?|bins)");
  }

  List<Candidate<Table>> all() {
    List<Candidate<Table>> all = new ArrayList<>();
    groups.forEach((group, members) -> all.addAll(tables(group.isEmpty() ? "/" : group, members)));
    return all;
  }

  private List<Candidate<Table>> tables(String group, List<StoredArray> members) {
    if (byName.containsKey(group + "/block0_items")) {
      return Collections.singletonList(frame(group, members));
    }
    Map<Integer, List<StoredArray>> byLength = new LinkedHashMap<>();
    members.stream()
        .filter(ArrayTables::isVector)
        .forEach(
            array ->
                byLength.computeIfAbsent((int) array.count(), key -> new ArrayList<>()).add(array));
    for (StoredArray array : members) {
      int bins = (int) array.count() - 1;
      if (isVector(array)
          && byLength.containsKey(bins)
          && isEdges(array.name(), array.count(), bins)) {
        byLength.get(bins + 1).remove(array);
        byLength.get(bins).add(0, array);
      }
    }
    byLength.values().removeIf(vectors -> vectors.stream().noneMatch(StoredArray::isNumeric));
    List<Candidate<Table>> tables = new ArrayList<>();
    for (StoredArray matrix : members) {
      if (matrix.longAxes().length == 2) {
        // It joins the times or the Fock numbers along which it runs.
        Optional<List<StoredArray>> keyed =
            byLength.entrySet().stream()
                .filter(
                    entry ->
                        hasAxis(matrix, entry.getKey())
                            && entry.getValue().stream()
                                .anyMatch(
                                    array ->
                                        isVector(array)
                                            && isHelper(array)
                                            && (isScanned(array) || role(array) == Role.FOCK)))
                .map(Map.Entry::getValue)
                .findFirst();
        if (keyed.isPresent()) {
          keyed.get().add(matrix);
        } else {
          tables.add(
              candidate(
                  matrix.name(),
                  Collections.singletonList(matrix),
                  matrix.shape()[matrix.longAxes()[0]]));
        }
      }
    }
    byLength.forEach(
        (length, columns) ->
            tables.add(
                candidate(
                    columns.size() == 1
                        ? columns.get(0).name()
                        : group + (byLength.size() > 1 ? ":" + length : ""),
                    columns,
                    length)));
    return Collections.unmodifiableList(tables);
  }

  private Candidate<Table> frame(String group, List<StoredArray> members) {
    StoredArray index = byName.get(group + "/axis1");
    return new Candidate<>(
        group,
        "a data frame",
        () -> {
          if (index == null || !index.isNumeric()) {
            throw new InputException(
                "The data frame " + group + " has no plain index. Save it with to_csv.");
          }
          List<StoredArray> arrays = new ArrayList<>(Collections.singletonList(index));
          List<String> names = new ArrayList<>(Collections.singletonList(""));
          for (StoredArray array : members) {
            Matcher block = PANDAS_BLOCK.matcher(array.name());
            StoredArray items = block.matches() ? byName.get(block.group(1) + "items") : null;
            if (items != null
                && (!items.isText() || array.count() != items.count() * index.count())) {
              throw new InputException(
                  "The data frame "
                      + group
                      + " has texts, which pandas pickles, or columns without names. Save it with"
                      + " to_csv.");
            }
            if (items != null) {
              arrays.add(array);
              names.addAll(items.texts());
            }
          }
          if (names.size() - 1 != byName.get(group + "/axis0").count()) {
            throw new InputException(
                "The data frame "
                    + group
                    + " has texts, which pandas pickles. Save it with to_csv.");
          }
          return new ArrayTable(arrays, (int) index.count(), names);
        });
  }

  private Candidate<Table> candidate(String name, List<StoredArray> columns, int length) {
    String shape =
        columns.size() == 1
            ? columns.get(0).shapeText()
            : length
                + " rows of "
                + columns.stream()
                    .limit(6)
                    .map(StoredArray::heading)
                    .collect(Collectors.joining(", "))
                + (columns.size() > 6 ? ", …" : "");
    return new Candidate<>(name, shape, () -> table(columns, length));
  }

  private Table table(List<StoredArray> columns, int length) {
    List<StoredArray> arrays = new ArrayList<>(columns);
    if (columns.size() == 1 && !isVector(columns.get(0))) {
      return new ArrayTable(
              arrays, length, Collections.nCopies(ArrayTable.width(columns.get(0), length), ""))
          .withoutPadding();
    }
    List<String> remarks = new ArrayList<>();
    for (StoredArray single : groups.get(columns.get(0).group())) {
      if (single.count() == 1
          && columns.size() > 1
          && isForAllRows(single.heading())
          && !arrays.contains(single)) {
        arrays.add(single);
      } else if (single.count() == 1 && single.isText()) {
        remarks.add(single.heading() + " " + single.texts().get(0));
      }
    }
    List<StoredArray> matrices =
        columns.stream().filter(array -> array.longAxes().length == 2).collect(Collectors.toList());
    boolean unrolled =
        matrices.stream()
            .allMatch(
                matrix ->
                    matrix.count() == matrices.get(0).count()
                        && holdsShots(matrix, arrays, length));
    List<StoredArray> shots = unrolled ? matrices : Collections.emptyList();
    if (!shots.isEmpty()) {
      arrays.removeIf(
          array ->
              !shots.contains(array)
                  && (!isHelper(array)
                      || EnumSet.of(Role.SHOTS, Role.ERROR).contains(role(array))));
    }
    List<String> names = new ArrayList<>();
    for (StoredArray array : arrays) {
      int width = shots.contains(array) ? 1 : ArrayTable.width(array, length);
      String name = isEdges(array.name(), array.count(), length) ? "bin start" : array.heading();
      IntStream.rangeClosed(1, width).forEach(i -> names.add(width == 1 ? name : name + " " + i));
    }
    ArrayTable table = new ArrayTable(arrays, length, names);
    return new AnnotatedTable(
        table.unrolling(shots).withoutPadding(), Collections.emptyList(), remarks);
  }

  private static boolean holdsShots(StoredArray matrix, List<StoredArray> arrays, int length) {
    int width = ArrayTable.width(matrix, length);
    if (width < MANY_SHOTS
        || matrix.heading().matches("(?i).*hist.*")
        || arrays.stream().noneMatch(ArrayTables::isScanned)
        || arrays.stream()
            .anyMatch(
                array ->
                    role(array) == Role.SHOTS
                        && !array.equals(matrix)
                        && array.isNumeric()
                        && array.first() != width)) {
      return false;
    }
    // Shares, and bright shots out of several, are no single shots.
    ArrayTable alone =
        new ArrayTable(Collections.singletonList(matrix), length, Collections.nCopies(width, ""));
    double most =
        EnumSet.of(Role.BRIGHT, Role.PROBABILITY).contains(role(matrix))
            ? 1
            : Double.POSITIVE_INFINITY;
    return alone.head(alone.affordable(length)).stream()
        .allMatch(
            row ->
                IntStream.range(0, width)
                    .mapToDouble(row::numberOrNaN)
                    .allMatch(
                        value -> Double.isNaN(value) || (Numbers.isWhole(value) && value <= most)));
  }

  /**
   * The table that the option dataset makes of arrays: several between commas, or one with the
   * helpers beside it. Nothing if it names something else.
   */
  Optional<Candidate<Table>> named(String dataset) {
    List<StoredArray> columns = new ArrayList<>();
    for (String part :
        Candidate.matching(usable, StoredArray::name, dataset).isEmpty()
            ? dataset.split(",", -1)
            : new String[] {dataset}) {
      List<StoredArray> found = Candidate.matching(usable, StoredArray::name, part);
      // A group of that name comes before an array whose path only ends so.
      if (found.size() != 1
          || found.get(0).count() == 1
          || groups.containsKey(part.replaceAll("^/|/$", ""))) {
        return Optional.empty();
      }
      columns.add(found.get(0));
    }
    StoredArray lead = columns.get(0);
    if (columns.size() == 1) {
      Set<Integer> lengths =
          Arrays.stream(lead.longAxes())
              .mapToObj(axis -> lead.shape()[axis])
              .collect(Collectors.toSet());
      List<StoredArray> helpers = new ArrayList<>(groups.get(lead.group()));
      helpers.removeIf(
          array ->
              array.equals(lead)
                  || !isVector(array)
                  || !((isHelper(array) && lengths.contains((int) array.count()))
                      || (isVector(lead)
                          && isEdges(array.name(), array.count(), (int) lead.count()))));
      columns.addAll(0, helpers);
    }
    int length =
        columns.stream()
            .filter(ArrayTables::isVector)
            .mapToInt(array -> (int) array.count())
            .min()
            .orElse(lead.shape()[lead.longAxes()[0]]);
    for (StoredArray array : columns) {
      if (!hasAxis(array, length) && !isEdges(array.name(), array.count(), length)) {
        throw new InputException(
            array.name()
                + " is "
                + array.shapeText()
                + ", so it cannot stand beside "
                + length
                + " rows. Give arrays of one length as dataset.");
      }
    }
    return Optional.of(candidate(dataset, columns, length));
  }
}
