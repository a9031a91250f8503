package org.fockfit.io.table;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fockfit.text.InputException;
import org.fockfit.value.DecimalMark;

/**
 * JSON as a table: a list of numbers, of rows or of records; a map from n to its count; a map of
 * columns; or one of those inside a map of other things. Mathematica's braces count as lists.
 */
final class JsonTable {
  private static final long MAX_BYTES = 16_000_000;
  private static final int MAX_DEPTH = 8;
  private static final NumberReader NUMBERS = new NumberReader(DecimalMark.POINT);

  private JsonTable() {}

  static Table read(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new InputException(
          "A JSON file may have " + MAX_BYTES + " bytes. Save longer data as CSV or .npy.");
    }
    StringBuilder all = new StringBuilder();
    try (Lines in = new Lines(file)) {
      for (String line = in.next(); line != null; line = in.next()) {
        all.append(line).append('\n');
      }
    }
    String text =
        all.indexOf(":") < 0 ? all.toString().replace('{', '[').replace('}', ']') : all.toString();
    try (JsonReader in = new JsonReader(new StringReader(text))) {
      // Python writes NaN, and its printed dictionaries leave their keys unquoted.
      in.setLenient(true);
      JsonElement root = element(in, 0);
      if (in.peek() != JsonToken.END_DOCUMENT) {
        throw new InputException(
            "There is more after the end of the JSON at "
                + in.getPath()
                + ". Keep one list or map in the file.");
      }
      return table(root, "");
    } catch (IOException e) {
      throw new InputException(
          "The JSON is damaged: " + e.getMessage().replaceFirst("(?s) path .*", "") + ".", e);
    }
  }

  /** As Gson's own tree, but a repeated key is refused instead of replacing the first. */
  private static JsonElement element(JsonReader in, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new InputException(
          "The JSON is nested more than " + MAX_DEPTH + " deep. Give a list or a map of counts.");
    }
    if (in.peek() == JsonToken.BEGIN_ARRAY) {
      JsonArray array = new JsonArray();
      in.beginArray();
      while (in.hasNext()) {
        array.add(element(in, depth + 1));
      }
      in.endArray();
      return array;
    }
    if (in.peek() == JsonToken.BEGIN_OBJECT) {
      JsonObject object = new JsonObject();
      in.beginObject();
      while (in.hasNext()) {
        String key = in.nextName();
        if (object.has(key)) {
          throw new InputException("The key " + key + " is repeated. Keep one entry for each.");
        }
        object.add(key, element(in, depth + 1));
      }
      in.endObject();
      return object;
    }
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return new JsonPrimitive("");
    }
    return new JsonPrimitive(
        in.peek() == JsonToken.BOOLEAN ? Boolean.toString(in.nextBoolean()) : in.nextString());
  }

  private static Table table(JsonElement root, String name) {
    if (root.isJsonArray()) {
      return ofList(root.getAsJsonArray().asList(), name);
    }
    if (!root.isJsonObject() || root.getAsJsonObject().size() == 0) {
      throw new InputException("The JSON holds no list and no map of counts.");
    }
    Map<String, JsonElement> map = root.getAsJsonObject().asMap();
    if (map.values().stream().allMatch(JsonElement::isJsonPrimitive)) {
      List<List<String>> pairs = new ArrayList<>();
      map.forEach((key, value) -> pairs.add(Arrays.asList(key.trim(), cell(value))));
      return ofCells(Arrays.asList("n", name.isEmpty() ? "count" : name), pairs);
    }
    List<String> keys =
        map.keySet().stream()
            .filter(key -> !map.get(key).isJsonPrimitive())
            .collect(Collectors.toList());
    if (keys.size() == 1) {
      return table(map.get(keys.get(0)), keys.get(0));
    }
    keys.removeIf(key -> !map.get(key).isJsonArray());
    List<JsonArray> columns =
        keys.stream().map(key -> map.get(key).getAsJsonArray()).collect(Collectors.toList());
    if (columns.stream().mapToInt(JsonArray::size).distinct().count() != 1) {
      throw new InputException(
          "The JSON's entries are not lists of one length. Keep only the data in the file.");
    }
    return ofCells(
        keys,
        IntStream.range(0, columns.get(0).size())
            .mapToObj(
                i ->
                    columns.stream()
                        .map(column -> cell(column.get(i)))
                        .collect(Collectors.toList()))
            .collect(Collectors.toList()));
  }

  private static Table ofList(List<JsonElement> items, String name) {
    if (items.isEmpty()) {
      throw new InputException("The JSON list is empty.");
    }
    boolean records = items.get(0).isJsonObject();
    List<String> names =
        records
            ? new ArrayList<>(items.get(0).getAsJsonObject().keySet())
            : items.get(0).isJsonArray()
                ? Collections.nCopies(items.get(0).getAsJsonArray().size(), "")
                : Collections.singletonList(name);
    List<List<String>> rows = new ArrayList<>();
    for (JsonElement item : items) {
      Stream<JsonElement> cells =
          records && item.isJsonObject()
              ? names.stream().map(item.getAsJsonObject()::get)
              : item.isJsonArray() ? item.getAsJsonArray().asList().stream() : Stream.of(item);
      rows.add(cells.map(JsonTable::cell).collect(Collectors.toList()));
      if (rows.get(rows.size() - 1).size() != names.size() || names.isEmpty()) {
        throw new InputException(
            "entry " + rows.size() + ": Its length is not that of the first entry, or is 0.");
      }
    }
    return ofCells(names, rows);
  }

  private static String cell(JsonElement element) {
    return element == null
        ? ""
        : element.isJsonPrimitive() ? element.getAsString().trim() : element.toString();
  }

  private static Table ofCells(List<String> names, List<List<String>> cells) {
    List<Row> rows = new ArrayList<>();
    cells.forEach(row -> rows.add(NUMBERS.row("entry", rows.size() + 1L, row)));
    return new MemoryTable(names, rows, Collections.emptyList());
  }
}
