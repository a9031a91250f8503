package org.fockfit.ion.scan;

import java.util.Arrays;
import org.fockfit.ion.chain.Patterns;

/** From the pattern of a chain's flips to the pattern of its bright ions, each ion by itself. */
final class ReadoutChannel {
  private final Patterns patterns;
  private final double ifFlipped;
  private final double ifNot;

  /** By the number flipped and the number bright, where the classes are numbers. */
  private final double[][] matrix;

  /** With an ion's chance of reading bright if it has flipped, and if it has not. */
  ReadoutChannel(Patterns patterns, double ifFlipped, double ifNot) {
    this.patterns = patterns;
    this.ifFlipped = ifFlipped;
    this.ifNot = ifNot;
    matrix = new double[patterns.areCounts() ? patterns.size() : 0][patterns.size()];
    for (int flips = 0; flips < matrix.length; flips++) {
      double[] row = matrix[flips];
      row[0] = 1;
      for (int ion = 0; ion < patterns.ions(); ion++) {
        double chance = ion < flips ? ifFlipped : ifNot;
        for (int k = ion; k >= 0; k--) {
          row[k + 1] += row[k] * chance;
          row[k] *= 1 - chance;
        }
      }
    }
  }

  /**
   * Of one point's classes, among those of all points. It is linear, so it serves for slopes too.
   */
  double[] apply(double[] all, int point) {
    int size = patterns.size();
    if (patterns.areCounts()) {
      double[] shown = new double[size];
      for (int flips = 0; flips < size; flips++) {
        for (int k = 0; k < size; k++) {
          shown[k] += all[point * size + flips] * matrix[flips][k];
        }
      }
      return shown;
    }
    double[] shown = Arrays.copyOfRange(all, point * size, (point + 1) * size);
    for (int bit = 1; bit < size; bit *= 2) {
      for (int c = 0; c < size; c++) {
        if ((c & bit) == 0) {
          double both = shown[c] + shown[c + bit];
          shown[c + bit] = shown[c] * ifNot + shown[c + bit] * ifFlipped;
          shown[c] = both - shown[c + bit];
        }
      }
    }
    return shown;
  }
}
