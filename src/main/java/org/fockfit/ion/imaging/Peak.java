package org.fockfit.ion.imaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A local maximum of a picture, and how far one must descend from it to reach a higher one. */
final class Peak {
  /**
   * A frame that was binned to fewer rows or columns shows nothing of a spot's width across them.
   */
  private static final int THIN = 5;

  final int x;
  final int y;
  final double height;
  final double prominence;

  private Peak(MeanImage picture, int pixel, double saddle) {
    x = pixel % picture.width;
    y = pixel / picture.width;
    height = picture.values[pixel];
    prominence = height - saddle;
  }

  /** The peaks above a floor, most prominent first. A flat top, as of saturation, is one peak. */
  static List<Peak> of(MeanImage picture, double floor) {
    double[] values = picture.values;
    int[] falling =
        IntStream.range(0, values.length)
            .filter(i -> values[i] > floor)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -values[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    // As the level sinks, islands appear and merge. Each pixel points towards its island's summit.
    int[] parent = new int[values.length];
    Arrays.fill(parent, -1);
    List<Peak> peaks = new ArrayList<>();
    for (int pixel : falling) {
      parent[pixel] = pixel;
      for (int step = 0; step < 9; step++) {
        int x = pixel % picture.width + step % 3 - 1;
        int y = pixel / picture.width + step / 3 - 1;
        if (x >= 0
            && y >= 0
            && x < picture.width
            && y < picture.height
            && parent[y * picture.width + x] >= 0) {
          int mine = summit(parent, pixel);
          int other = summit(parent, y * picture.width + x);
          int lower = values[mine] <= values[other] ? mine : other;
          if (mine != other && values[lower] > values[pixel]) {
            peaks.add(new Peak(picture, lower, values[pixel]));
          }
          parent[lower] = mine + other - lower;
        }
      }
    }
    Arrays.stream(falling)
        .filter(pixel -> parent[pixel] == pixel)
        .forEach(pixel -> peaks.add(new Peak(picture, pixel, 0)));
    peaks.sort(Comparator.comparingDouble(peak -> -peak.prominence));
    return peaks;
  }

  private static int summit(int[] parent, int start) {
    int pixel = start;
    while (parent[pixel] != pixel) {
      parent[pixel] = parent[parent[pixel]];
      pixel = parent[pixel];
    }
    return pixel;
  }

  /** The full widths at half height along up to four axes, least first. A neighbour ends one. */
  double[] widths(MeanImage picture) {
    int[][] axes = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};
    if (isThin(picture)) {
      // Along a chain, only a side without a neighbour shows the spot's own width.
      int[] axis = axes[picture.height <= picture.width ? 0 : 1];
      return new double[] {
        2 * Math.min(reach(picture, axis[0], axis[1]), reach(picture, -axis[0], -axis[1]))
      };
    }
    return Arrays.stream(axes)
        .mapToDouble(
            axis ->
                Math.hypot(axis[0], axis[1])
                    * (reach(picture, axis[0], axis[1]) + reach(picture, -axis[0], -axis[1])))
        .sorted()
        .toArray();
  }

  static boolean isThin(MeanImage picture) {
    return Math.min(picture.width, picture.height) < THIN;
  }

  private double reach(MeanImage picture, int dx, int dy) {
    double last = height;
    for (int step = 1; ; step++) {
      int px = x + step * dx;
      int py = y + step * dy;
      double value = picture.at(px, py);
      if (value < height / 2) {
        return step - (height / 2 - value) / (last - value);
      }
      if ((value > last && last < 0.95 * height)
          || px < 0
          || py < 0
          || px >= picture.width
          || py >= picture.height) {
        return step - 0.5;
      }
      last = value;
    }
  }
}
