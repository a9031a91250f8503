package org.fockfit.io.tiff;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The axes that ImageJ's description of a TIFF declares. */
final class ImageJSeries {
  /** ImageJ keeps signed pixels of 16 bits with this added, and calibrates it away. */
  private static final double SIGNED_SHIFT = 32768;

  private final Map<String, String> values = new HashMap<>();

  ImageJSeries(String description) {
    for (String line : description.split("\\R", -1)) {
      int equals = line.indexOf('=');
      if (equals > 0) {
        values.put(line.substring(0, equals), line.substring(equals + 1).trim());
      }
    }
  }

  static boolean isDescription(String text) {
    return text.startsWith("ImageJ=") || text.startsWith("SCIFIO=");
  }

  private int count(String key) {
    return Integer.parseInt(values.getOrDefault(key, "1"));
  }

  List<Series> all(List<TiffPage> pages) {
    int images = count("images");
    // Past 4 GB ImageJ writes the first page's tags alone.
    List<TiffPage> planes =
        pages.size() == 1 && images > 1 ? pages.get(0).continued(images) : pages;
    // Three samples of a pixel count as channels too.
    int channels = Math.max(count("channels") / planes.get(0).layout.samples, 1);
    int slices = count("slices");
    int frames = count("frames");
    if (planes.size() >= images
        && channels == 1
        && (slices == 1 || frames == 1)
        && planes.size() != slices * frames) {
      return Series.byLayout(planes);
    }
    // An ordinary stack of ImageJ has slices, whatever its planes are.
    String letters = frames == 1 ? "ttC" : "tzC";
    Series series;
    if (values.getOrDefault("order", "czt").equals("czt")) {
      series = new Series(planes, letters, frames, slices, channels);
    } else {
      String order = new StringBuilder(values.get("order")).reverse().toString();
      int[] lengths = {frames, slices, channels};
      series =
          new Series(
              planes,
              frames == 1 ? order.replace('z', 't') : order,
              order.chars().map(letter -> lengths["tzc".indexOf(letter)]).toArray());
    }
    if (frames == 1
        && slices > 1
        && (values.containsKey("hyperstack") || values.containsKey("spacing"))) {
      series.noting("It was assumed that the file's slices are shots.");
    }
    boolean signed =
        "0".equals(values.get("cf"))
            && Double.parseDouble(values.getOrDefault("c0", "0")) == -SIGNED_SHIFT
            && Double.parseDouble(values.getOrDefault("c1", "0")) == 1;
    return Collections.singletonList(series.shiftedBy(signed ? -SIGNED_SHIFT : 0));
  }
}
