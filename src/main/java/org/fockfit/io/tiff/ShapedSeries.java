package org.fockfit.io.tiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fockfit.io.array.Box;

/** The shapes that Python's tifffile writes into the first page of each array. */
final class ShapedSeries {
  private static final Pattern SHAPE =
      Pattern.compile("(?s)(?:\\{.*?\"shape\":\\s*\\[|shape=\\()([\\d,\\s]+)[\\])].*");
  private static final Pattern AXES = Pattern.compile("\"axes\":\\s*\"(\\w+)\"");

  private ShapedSeries() {}

  static boolean isDescription(String text) {
    return SHAPE.matcher(text).matches();
  }

  static List<Series> all(TiffFile file, List<TiffPage> frames) {
    List<Series> all = new ArrayList<>();
    List<TiffPage> loose = new ArrayList<>();
    int next = 0;
    for (int at = 0; at < file.pages.size(); at = next) {
      TiffPage page = file.pages.get(at);
      String description = file.shapes.getOrDefault(at, "");
      int[] outer = outerShape(description, page.layout);
      int count = Math.toIntExact(Box.whole(outer).count());
      boolean truncated = description.matches("(?s).*\"truncated\":\\s*true.*");
      next = truncated ? at + 1 : Math.addExact(at, Math.max(count, 1));
      if (count > 1 && !file.thumbnails.get(at)) {
        all.add(
            new Series(
                truncated
                    ? page.continued(count)
                    : file.pages.subList(at, Math.min(next, file.pages.size())),
                letters(description, outer),
                outer));
      } else if (!file.thumbnails.get(at)) {
        loose.add(page);
      }
    }
    if (all.isEmpty()) {
      return Series.byLayout(frames);
    }
    List<Series> plain = Series.byLayout(frames);
    if (all.size() + loose.size() > 1 && plain.size() == 1) {
      // The arrays may be positions or channels, or one stack that was saved in parts.
      all.addAll(plain);
    } else {
      all.addAll(Series.byLayout(loose));
    }
    return all;
  }

  /** The lengths in front of those of a page. None if the description is not of such pages. */
  private static int[] outerShape(String description, PageLayout layout) {
    Matcher matcher = SHAPE.matcher(description);
    int[] shape =
        matcher.matches()
            ? Arrays.stream(matcher.group(1).split("\\D+", -1))
                .filter(word -> !word.isEmpty())
                .mapToInt(Integer::parseInt)
                .toArray()
            : new int[0];
    long page = Box.whole(layout.shape()).count();
    for (int outer = Math.max(shape.length - 2, 0); outer > 0; outer--) {
      if (Box.whole(Arrays.copyOfRange(shape, outer, shape.length)).count() == page) {
        return Arrays.copyOf(shape, outer);
      }
    }
    return new int[0];
  }

  private static String letters(String description, int[] outer) {
    Matcher axes = AXES.matcher(description);
    return axes.find() && axes.group(1).length() > outer.length
        ? axes.group(1)
            .substring(0, outer.length)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^tzcqi]", "c")
            .replaceAll("[qi]", "?")
        : String.join("", Collections.nCopies(outer.length, "?"));
  }
}
