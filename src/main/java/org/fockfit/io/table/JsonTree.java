package org.fockfit.io.table;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import org.fockfit.io.Source;
import org.fockfit.text.InputException;

/** A JSON file as Gson's tree. Mathematica's braces count as lists, and several values as one. */
final class JsonTree {
  private static final long MAX_BYTES = 16_000_000;
  private static final int MAX_DEPTH = 8;

  private JsonTree() {}

  static JsonElement read(Source file) throws IOException {
    if (file.size() > MAX_BYTES) {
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
      JsonArray values = new JsonArray();
      while (in.peek() != JsonToken.END_DOCUMENT) {
        values.add(element(in, 0));
      }
      if (values.size() > 1 && !values.asList().stream().allMatch(JsonElement::isJsonObject)) {
        throw new InputException(
            "There is more after the end of the JSON. Keep one list or map in the file, or one"
                + " record on each line.");
      }
      return values.size() == 1 ? values.get(0) : values;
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
}
