package org.fockfit.io.format;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fockfit.io.Damage;
import org.fockfit.io.array.StoredArray;

/**
 * ARTIQ's ndscan keeps a scan as points.axis_0 and points.channel_NAME, and says in JSON beside
 * them what those are. This gives them a group of their own, with names and units.
 */
final class Ndscan {
  private static final Pattern POINTS =
      Pattern.compile("(.*ndscan\\.(?:.*\\.)?)points\\.(?:axis_(\\d{1,3})|channel_(.+))");

  private Ndscan() {}

  static List<StoredArray> named(List<StoredArray> arrays) {
    Map<String, String> texts = new HashMap<>();
    arrays.stream()
        .filter(array -> array.isText() && array.count() == 1)
        .forEach(array -> texts.put(array.name(), array.texts().get(0)));
    return Damage.guard(
        "ndscan",
        () -> arrays.stream().map(array -> named(array, texts)).collect(Collectors.toList()));
  }

  private static StoredArray named(StoredArray array, Map<String, String> texts) {
    Matcher parts = POINTS.matcher(array.name());
    if (!parts.matches() || !texts.containsKey(parts.group(1) + "axes")) {
      return array;
    }
    String group = parts.group(1) + "points/";
    if (parts.group(2) == null) {
      JsonObject channels =
          JsonParser.parseString(texts.getOrDefault(parts.group(1) + "channels", "{}"))
              .getAsJsonObject();
      String measured = text(channels.get(parts.group(3)), "display_hints", "error_bar_for");
      return array.named(
          group
              + channels.keySet().stream()
                  .filter(
                      name ->
                          !measured.isEmpty() && text(channels.get(name), "path").equals(measured))
                  .findFirst()
                  .map(name -> name + "_err")
                  .orElse(parts.group(3)));
    }
    JsonElement axis =
        JsonParser.parseString(texts.get(parts.group(1) + "axes"))
            .getAsJsonArray()
            .get(Integer.parseInt(parts.group(2)));
    String name = text(axis, "param", "fqn").replaceFirst(".*[./]", "");
    // The unit is only the one for display. What is stored is in seconds or hertz.
    String unit = text(axis, "param", "spec", "unit").replaceFirst("^[pnuµμmkMG](s|Hz)$", "$1");
    return array.named(group + (name.isEmpty() ? "axis_" + parts.group(2) : name)).inUnit(unit);
  }

  /** The text below these keys, or an empty one. */
  private static String text(JsonElement top, String... keys) {
    JsonElement element = top;
    for (String key : keys) {
      element =
          element != null && element.isJsonObject() ? element.getAsJsonObject().get(key) : null;
    }
    return element != null && element.isJsonPrimitive() ? element.getAsString() : "";
  }
}
