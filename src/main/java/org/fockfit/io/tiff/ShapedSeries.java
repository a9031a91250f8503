package org.fockfit.io.tiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fockfit.io.array.Box;

/** The shape that Python's tifffile writes into the first page of each array. */
final class ShapedSeries {
  private static final Pattern SHAPE =
      Pattern.compile("(?s)(?:\\{.*?\"shape\":\\s*\\[|shape=\\()([\\d,\\s]+)[\\])].*");
  private static final Pattern AXES = Pattern.compile("\"axes\":\\s*\"(\\w+)\"");

  private static final Pattern CHANNEL =
      Pattern.compile("(?i)\"(?:channel|position|camera)\":\\s*\"?([^\",}]+)");

  private final int[] shape;

  /** How many of its axes lie in front of those of a page. */
  private final int outer;

  /** Empty unless the description names them. */
  private final String letters;

  private final boolean truncated;

  private ShapedSeries(String description, PageLayout layout) {
    Matcher lengths = SHAPE.matcher(description);
    int[] given =
        lengths.matches()
            ? Arrays.stream(lengths.group(1).split("\\D+", -1))
                .filter(word -> !word.isEmpty())
                .mapToInt(Integer::parseInt)
                .toArray()
            : new int[0];
    long page = Box.whole(layout.shape()).count();
    outer =
        IntStream.rangeClosed(0, given.length - 2)
            .filter(
                axis -> Box.whole(Arrays.copyOfRange(given, axis, given.length)).count() == page)
            .max()
            .orElse(-1);
    // A description may have been copied from another image.
    shape = outer < 0 ? new int[0] : given;
    Matcher axes = AXES.matcher(description);
    letters =
        axes.find() && axes.group(1).length() == shape.length
            ? axes.group(1)
                .toLowerCase(Locale.ROOT)
                .replace('s', 'c')
                .replaceAll("[^tzcyxqi]", "o")
                .replaceAll("[qi]", "?")
            : "";
    truncated = description.matches("(?s).*\"truncated\":\\s*true.*");
  }

  static boolean isDescription(String text) {
    return SHAPE.matcher(text).matches();
  }

  static List<Series> all(TiffFile file, List<TiffPage> frames) {
    List<Series> all = new ArrayList<>();
    List<TiffPage> loose = new ArrayList<>();
    Map<String, List<TiffPage>> channels = new LinkedHashMap<>();
    boolean stackable = true;
    int next;
    for (int at = 0; at < file.pages.size(); at = next) {
      TiffPage page = file.pages.get(at);
      ShapedSeries described = new ShapedSeries(file.shapes.getOrDefault(at, ""), page.layout);
      int count = Math.toIntExact(Box.whole(described.outerShape()).count());
      next = described.truncated ? at + 1 : Math.addExact(at, Math.max(count, 1));
      if (file.thumbnails.get(at)) {
        continue;
      }
      stackable &= count <= 1 || !described.letters.matches(".*[czo].*");
      if (count > 1 || (frames.size() == 1 && !described.letters.isEmpty())) {
        all.add(
            described.series(
                described.truncated
                    ? page.continued(count)
                    : file.pages.subList(at, Math.min(next, file.pages.size()))));
      } else {
        loose.add(page);
        Matcher channel = CHANNEL.matcher(file.shapes.getOrDefault(at, ""));
        channels
            .computeIfAbsent(channel.find() ? channel.group(1) : "", name -> new ArrayList<>())
            .add(page);
      }
    }
    if (channels.size() > 1) {
      channels.forEach(
          (name, pages) -> Series.byLayout(pages).forEach(series -> all.add(series.called(name))));
      return all;
    }
    List<Series> plain = Series.byLayout(frames);
    if (all.isEmpty()) {
      return plain;
    }
    if (all.size() + loose.size() > 1 && plain.size() == 1 && stackable) {
      // The arrays may be positions or channels, or one stack that was saved in parts.
      all.add(plain.get(0).called("all"));
    } else {
      all.addAll(Series.byLayout(loose));
    }
    return all;
  }

  private int[] outerShape() {
    return Arrays.copyOf(shape, Math.max(outer, 0));
  }

  private Series series(List<TiffPage> pages) {
    if (letters.isEmpty()) {
      return new Series(pages, String.join("", Collections.nCopies(outer, "?")), outerShape());
    }
    return new Series(pages, letters, outerShape())
        .reshaped(letters.substring(outer), Arrays.copyOfRange(shape, outer, shape.length));
  }
}
