package org.fockfit.light.stack;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * Finds hot pixels in a spot without dark frames. One is far brighter than its neighbours, lies off
 * the middle of the other pixels' light, and does not flicker with that light.
 */
final class HotPixels {
  /** In photoelectrons a frame. */
  private static final double LEAST = 0.3;

  private static final double ISOLATED = 5;

  private HotPixels() {}

  /** The light of each pixel is its mean above the dark level, in photoelectrons. */
  static BitSet among(
      PixelGrid selection, List<float[]> series, double[] light, double lightError) {
    BitSet suspects = new BitSet();
    for (int i = 0; i < light.length; i++) {
      double neighbour =
          light[i] > LEAST
              ? selection.neighbours(i).mapToDouble(other -> light[other]).reduce(0, Math::max)
              : Double.NaN;
      suspects.set(i, light[i] > ISOLATED * (neighbour + lightError));
    }
    double rest = 0;
    double x = 0;
    double y = 0;
    double[] others = new double[series.get(0).length];
    for (int i = suspects.nextClearBit(0); i < light.length; i = suspects.nextClearBit(i + 1)) {
      rest += light[i];
      x += light[i] * selection.x(i);
      y += light[i] * selection.y(i);
      for (int f = 0; f < others.length; f++) {
        others[f] += series.get(i)[f];
      }
    }
    BitSet hot = new BitSet();
    // With no light elsewhere, a lone bright pixel is the spot itself.
    if (rest > 0.02 + 5 * lightError * Math.sqrt(light.length)) {
      for (int i : suspects.stream().toArray()) {
        float[] own = series.get(i);
        double[] readings = IntStream.range(0, own.length).mapToDouble(f -> own[f]).toArray();
        double flicker = new PearsonsCorrelation().correlation(readings, others);
        boolean offCentre = Math.hypot(selection.x(i) - x / rest, selection.y(i) - y / rest) > 0.75;
        hot.set(i, offCentre && !(flicker * Math.sqrt(own.length) > 4));
      }
    }
    return hot;
  }
}
