package org.fockfit.io.tiff;

import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fockfit.io.NaturalOrder;
import org.fockfit.io.array.Box;

/**
 * Where Micro-Manager's own tag of each page puts it. Its pages come in the order they were taken.
 */
final class MicroManagerIndex {
  private static final Pattern INDEX =
      Pattern.compile("\"(PositionIndex|FrameIndex|SliceIndex|ChannelIndex)\":\\s*\"?(-?\\d+)");

  /** NDTiff files name their axes in this map, and their channels by text. */
  private static final Pattern AXES = Pattern.compile("\"Axes\":\\s*(\\{[^{}]*\\})");

  /** By position, the planes that were taken there. */
  private final Map<String, List<Plane>> positions = new LinkedHashMap<>();

  private int count;

  /** A page with its place along each axis. */
  private static final class Plane {
    final TiffPage page;
    String time = "";
    String slice = "";
    String channel = "";

    Plane(TiffPage page) {
      this.page = page;
    }
  }

  void add(String json, TiffPage page) {
    Map<String, String> places = new TreeMap<>();
    Matcher axes = AXES.matcher(json);
    if (axes.find()) {
      JsonParser.parseString(axes.group(1))
          .getAsJsonObject()
          .asMap()
          .forEach((key, value) -> places.put(key, value.getAsString()));
    } else {
      for (Matcher index = INDEX.matcher(json); index.find(); ) {
        places.put(index.group(1), index.group(2));
      }
    }
    if (places.isEmpty()) {
      return;
    }
    Plane plane = new Plane(page);
    plane.time = take(places, "time", "FrameIndex");
    plane.slice = take(places, "z", "SliceIndex");
    plane.channel = take(places, "channel", "ChannelIndex");
    positions
        .computeIfAbsent(String.join(" ", places.values()), key -> new ArrayList<>())
        .add(plane);
    count++;
  }

  private static String take(Map<String, String> places, String key, String older) {
    return Objects.toString(places.remove(key), "") + Objects.toString(places.remove(older), "");
  }

  boolean covers(List<TiffPage> pages) {
    return count > 0 && count == pages.size();
  }

  /** One for each position. */
  List<Series> series() {
    return NaturalOrder.sorted(positions.keySet(), key -> key).stream()
        .map(key -> series(positions.get(key)))
        .collect(Collectors.toList());
  }

  private static Series series(List<Plane> planes) {
    Map<String, Integer> times = ranks(planes, plane -> plane.time);
    Map<String, Integer> slices = ranks(planes, plane -> plane.slice);
    Map<String, Integer> channels = ranks(planes, plane -> plane.channel);
    int[] lengths = {times.size(), slices.size(), channels.size()};
    if (Box.whole(lengths).count() == 1) {
      return new Series(
          planes.stream().map(plane -> plane.page).collect(Collectors.toList()),
          "t",
          planes.size());
    }
    List<TiffPage> pages =
        planes.stream()
            .sorted(
                Comparator.comparingLong(
                    plane ->
                        Box.whole(lengths)
                            .indexOf(
                                new int[] {
                                  times.get(plane.time),
                                  slices.get(plane.slice),
                                  channels.get(plane.channel)
                                })))
            .map(plane -> plane.page)
            .collect(Collectors.toList());
    return new Series(pages, "tzc", lengths);
  }

  /** Numbers rise, and names keep the order in which they come. */
  private static Map<String, Integer> ranks(List<Plane> planes, Function<Plane, String> place) {
    Map<String, Integer> ranks = new HashMap<>();
    planes.stream()
        .map(place)
        .distinct()
        .sorted(
            Comparator.comparingLong(
                text -> text.matches("-?\\d{1,18}") ? Long.parseLong(text) : 0))
        .forEachOrdered(text -> ranks.put(text, ranks.size()));
    return ranks;
  }
}
