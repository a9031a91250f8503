package org.fockfit.io.table;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.io.array.Candidate;
import org.fockfit.text.InputException;
import org.fockfit.value.DecimalMark;

/**
 * The tables in JSON: a list of numbers, of rows or of records; a map from n to its count; lists of
 * one length side by side; each form that pandas writes; and any of those inside maps.
 */
final class JsonTables {
  private static final NumberReader NUMBERS = new NumberReader(DecimalMark.POINT);

  /** A map with so many keys 0, 1, 2, … may be a list that pandas has numbered. */
  private static final int LONG_MAP = 100;

  private final List<Candidate<Table>> found = new ArrayList<>();

  private JsonTables() {}

  static List<Candidate<Table>> in(JsonElement root) {
    JsonTables tables = new JsonTables();
    tables.search(root, "", "");
    if (tables.found.isEmpty()) {
      throw new InputException("The JSON holds no list and no map of counts.");
    }
    return tables.found;
  }

  private void add(String path, int rows, Supplier<Table> table) {
    found.add(new Candidate<>(path, rows + " rows", table));
  }

  private void search(JsonElement element, String path, String name) {
    if (element.isJsonArray()) {
      List<JsonElement> items = element.getAsJsonArray().asList();
      add(path, items.size(), () -> ofList(items, name));
      return;
    }
    if (!element.isJsonObject() || element.getAsJsonObject().size() == 0) {
      return;
    }
    JsonObject map = element.getAsJsonObject();
    Collection<JsonElement> values = map.asMap().values();
    if (isList(map.get("data")) && map.has("schema")) {
      search(map.get("data"), path, "");
    } else if (isList(map.get("data"))
        && (isList(map.get("columns")) || (map.has("name") && isList(map.get("index"))))) {
      add(path, map.getAsJsonArray("data").size(), () -> ofSplit(map));
    } else if (values.stream().allMatch(JsonElement::isJsonPrimitive)) {
      if (path.isEmpty() || isNumbered(map)) {
        add(path, map.size(), () -> ofCounts(map, name));
      }
    } else if (isFrame(map)) {
      add(path, map.size(), () -> ofMaps(map));
    } else {
      searchWithin(map, path);
    }
  }

  private void searchWithin(JsonObject map, String path) {
    Map<Integer, Map<String, List<JsonElement>>> byLength = new LinkedHashMap<>();
    String prefix = path.isEmpty() ? "" : path + "/";
    map.asMap()
        .forEach(
            (key, value) -> {
              List<JsonElement> items =
                  isList(value) ? value.getAsJsonArray().asList() : Collections.emptyList();
              if (items.isEmpty() || !items.stream().allMatch(JsonElement::isJsonPrimitive)) {
                search(value, prefix + key, key);
                return;
              }
              int bins = items.size() - 1;
              boolean edges =
                  ArrayTables.isEdges(key, items.size(), bins)
                      && map.asMap().values().stream()
                          .anyMatch(
                              other -> isList(other) && other.getAsJsonArray().size() == bins);
              byLength
                  .computeIfAbsent(edges ? bins : items.size(), length -> new LinkedHashMap<>())
                  .put(edges ? "bin start" : key, items);
            });
    List<String> singles =
        map.keySet().stream()
            .filter(key -> map.get(key).isJsonPrimitive())
            .collect(Collectors.toList());
    List<String> remarks =
        singles.stream().map(key -> key + " " + cell(map.get(key))).collect(Collectors.toList());
    byLength.forEach(
        (length, columns) -> {
          singles.stream()
              .filter(key -> columns.size() > 1 && ArrayTables.isForAllRows(key))
              .forEach(key -> columns.put(key, Collections.nCopies(length, map.get(key))));
          List<String> names = new ArrayList<>(columns.keySet());
          add(
              names.size() == 1
                  ? prefix + names.get(0)
                  : (path.isEmpty() ? "/" : path) + (byLength.size() > 1 ? ":" + length : ""),
              length,
              () ->
                  new AnnotatedTable(
                      ofCells(
                          names, length, (row, column) -> columns.get(names.get(column)).get(row)),
                      Collections.emptyList(),
                      remarks));
        });
  }

  private static boolean isList(JsonElement element) {
    return element != null && element.isJsonArray();
  }

  private static boolean isNumbered(JsonObject map) {
    return 2 * map.keySet().stream().filter(key -> NumberReader.isNumber(key.trim())).count()
        > map.size();
  }

  /** Maps of cells, with numbers for keys either outside or in all of them. */
  private static boolean isFrame(JsonObject map) {
    Collection<JsonElement> values = map.asMap().values();
    return values.stream()
            .allMatch(
                value ->
                    value.isJsonObject()
                        && value.getAsJsonObject().asMap().values().stream()
                            .allMatch(JsonElement::isJsonPrimitive))
        && (map.size() > 1 || new Heading(map.keySet().iterator().next()).role == Role.FOCK)
        && (isNumbered(map)
            || values.stream().allMatch(value -> isNumbered(value.getAsJsonObject())));
  }

  private static Table ofCounts(JsonObject map, String name) {
    List<String> keys = new ArrayList<>(map.keySet());
    boolean listed =
        keys.size() >= LONG_MAP
            && name.isEmpty()
            && IntStream.range(0, keys.size())
                .allMatch(i -> keys.get(i).equals(Integer.toString(i)));
    return ofCells(
        Arrays.asList(listed ? "" : "n", listed ? "0" : name.isEmpty() ? "count" : name),
        keys.size(),
        (row, column) -> column == 0 ? new JsonPrimitive(keys.get(row)) : map.get(keys.get(row)));
  }

  /** The orientations columns and index of pandas. The keys that are numbers are the index. */
  private static Table ofMaps(JsonObject map) {
    List<String> outer = new ArrayList<>(map.keySet());
    List<String> inner =
        map.asMap().values().stream()
            .flatMap(value -> value.getAsJsonObject().keySet().stream())
            .distinct()
            .collect(Collectors.toList());
    boolean byRows =
        isNumbered(map)
            && (!isNumbered(map.getAsJsonObject(outer.get(0))) || outer.size() > inner.size());
    List<String> rows = byRows ? outer : inner;
    List<String> names = new ArrayList<>(byRows ? inner : outer);
    names.add(0, "");
    return ofCells(
        names,
        rows.size(),
        (row, column) ->
            column == 0
                ? new JsonPrimitive(rows.get(row))
                : byRows
                    ? map.getAsJsonObject(rows.get(row)).get(names.get(column))
                    : map.getAsJsonObject(names.get(column)).get(rows.get(row)));
  }

  /** The orientation split of pandas, of a data frame or of a series. */
  private static Table ofSplit(JsonObject map) {
    List<JsonElement> data = map.getAsJsonArray("data").asList();
    List<JsonElement> index =
        isList(map.get("index")) ? map.getAsJsonArray("index").asList() : null;
    List<String> names = new ArrayList<>();
    if (isList(map.get("columns"))) {
      map.getAsJsonArray("columns").forEach(column -> names.add(cell(column)));
    } else {
      names.add(cell(map.get("name")).isEmpty() ? "0" : cell(map.get("name")));
    }
    List<List<JsonElement>> rows = rows(data, names.size());
    if (index != null && index.size() != rows.size()) {
      throw new InputException("The JSON's index and data are not of one length.");
    }
    int lead = index == null ? 0 : 1;
    names.addAll(0, Collections.nCopies(lead, ""));
    return ofCells(
        names,
        rows.size(),
        (row, column) -> column < lead ? index.get(row) : rows.get(row).get(column - lead));
  }

  private static List<List<JsonElement>> rows(List<JsonElement> items, int width) {
    List<List<JsonElement>> rows = new ArrayList<>();
    for (JsonElement item : items) {
      rows.add(
          item.isJsonArray() ? item.getAsJsonArray().asList() : Collections.singletonList(item));
      if (rows.get(rows.size() - 1).size() != width || width == 0) {
        throw new InputException(
            "entry " + rows.size() + ": Its length is not that of the others, or is 0.");
      }
    }
    return rows;
  }

  private static Table ofList(List<JsonElement> items, String name) {
    if (items.isEmpty()) {
      throw new InputException("The JSON list is empty.");
    }
    if (items.stream().allMatch(JsonElement::isJsonObject)) {
      List<String> names =
          items.stream()
              .flatMap(item -> item.getAsJsonObject().keySet().stream())
              .distinct()
              .collect(Collectors.toList());
      return ofCells(
          names,
          items.size(),
          (row, column) -> items.get(row).getAsJsonObject().get(names.get(column)));
    }
    // What NumPy's histogram returns: the counts, and the edges of their bins.
    if (items.size() == 2
        && isList(items.get(0))
        && isList(items.get(1))
        && items.get(1).getAsJsonArray().size() == items.get(0).getAsJsonArray().size() + 1) {
      return ofCells(
          Arrays.asList("count", "bin start"),
          items.get(0).getAsJsonArray().size(),
          (row, column) -> items.get(column).getAsJsonArray().get(row));
    }
    List<String> names =
        isList(items.get(0))
            ? Collections.nCopies(items.get(0).getAsJsonArray().size(), "")
            : Collections.singletonList(name);
    List<List<JsonElement>> rows = rows(items, names.size());
    return ofCells(names, rows.size(), (row, column) -> rows.get(row).get(column));
  }

  private static String cell(JsonElement element) {
    return element == null
        ? ""
        : element.isJsonPrimitive() ? element.getAsString().trim() : element.toString();
  }

  private static Table ofCells(
      List<String> names, int length, BiFunction<Integer, Integer, JsonElement> cells) {
    if ((long) length * names.size() > Table.MOST_CELLS) {
      throw new InputException("The JSON's records have too many different keys to be a table.");
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      int row = i;
      rows.add(
          NUMBERS.row(
              "entry",
              i + 1L,
              IntStream.range(0, names.size())
                  .mapToObj(column -> cell(cells.apply(row, column)))
                  .collect(Collectors.toList())));
    }
    return new MemoryTable(names, rows, Collections.emptyList());
  }
}
