package org.fockfit.ion.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.ion.scan.Sidebands;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;

/** Tells the red line from the blue in one scan of the frequency that passes both. */
final class WideScan {
  /** A line's wings are below a hundredth of it from so many of its widths on. */
  private static final double WINGS = 6;

  /** A line stands out by so many times the noise, and by this share of the highest. */
  private static final double SIGNIFICANT = 5;

  private static final double FAINTEST = 0.1;

  /** A step so many times the usual one is a jump from line to line. */
  private static final double JUMP = 5;

  /** The line at the lower frequency is taken for blue if it is this many times the other. */
  private static final double STRONGER = 1.3;

  private final double[] frequencies;
  private final double[] heights;
  private final double noise;
  private double width;

  /**
   * The frequencies of the lower and the upper sideband, with the carrier's between if it is there.
   */
  private final List<Double> lines = new ArrayList<>();

  /** From the mean result at each frequency in kHz. Told that there are two, it finds two. */
  WideScan(SortedMap<Double, Double> results, double microseconds, boolean both) {
    frequencies = results.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] values = results.values().stream().mapToDouble(Double::doubleValue).toArray();
    double base = StatUtils.percentile(values, 50);
    double sign = StatUtils.max(values) - base >= base - StatUtils.min(values) ? 1 : -1;
    heights = Arrays.stream(values).map(value -> sign * (value - base)).toArray();
    // The median step of Gaussian noise is about its standard deviation.
    noise = StatUtils.percentile(steps(values).map(Math::abs).toArray(), 50);
    width = Math.max(1000 / microseconds, StatUtils.percentile(steps(frequencies).toArray(), 50));
    findStretches();
    if (lines.size() < 2) {
      lines.clear();
      findPeaks();
      complete(both);
    }
    if (lines.size() > 3
        || (lines.size() == 3
            && Math.abs(lines.get(0) + lines.get(2) - 2 * lines.get(1))
                > 0.2 * (lines.get(2) - lines.get(0)))) {
      throw new InputException(
          "The scan shows "
              + lines.size()
              + " lines, which are not just one mode's two sidebands and the carrier. Keep the rows"
              + " of one mode, with a column sideband of red and blue.");
    }
  }

  private static DoubleStream steps(double[] values) {
    return IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]);
  }

  /** Those of a scan that jumps from line to line. */
  private void findStretches() {
    int first = 0;
    for (int i = 1; i <= frequencies.length; i++) {
      if (i == frequencies.length || frequencies[i] - frequencies[i - 1] > JUMP * width) {
        if (i - first >= FrequencyAxis.FEWEST) {
          lines.add((frequencies[first] + frequencies[i - 1]) / 2);
        }
        first = i;
      }
    }
  }

  private void findPeaks() {
    double highest = StatUtils.max(heights);
    double[] left = heights.clone();
    for (double top = highest;
        top > Math.max(SIGNIFICANT * noise, FAINTEST * highest);
        top = StatUtils.max(left)) {
      int peak =
          IntStream.range(0, left.length)
              .boxed()
              .max(Comparator.comparingDouble(i -> left[i]))
              .get();
      double own = Math.max(width, edge(peak, 1) - edge(peak, -1));
      double centre = (edge(peak, 1) + edge(peak, -1)) / 2;
      lines.add(centre);
      IntStream.range(0, left.length)
          .filter(i -> Math.abs(frequencies[i] - centre) <= WINGS * own)
          .forEach(i -> left[i] = 0);
    }
    Collections.sort(lines);
  }

  /** The last frequency on one side at which a peak has half its height. */
  private double edge(int peak, int side) {
    int i = peak;
    while (i + side >= 0 && i + side < heights.length && heights[i + side] > heights[peak] / 2) {
      i += side;
    }
    return frequencies[i];
  }

  private boolean isScanned(double frequency) {
    return frequency > frequencies[0] && frequency < frequencies[frequencies.length - 1];
  }

  /** A cold ion's red line is too faint to find. It lies opposite the blue one. */
  private void complete(boolean both) {
    if (lines.size() == 2) {
      // If the scan goes on as far past one of them, that is the carrier.
      DoubleStream.of(2 * lines.get(0) - lines.get(1), 2 * lines.get(1) - lines.get(0))
          .filter(this::isScanned)
          .findFirst()
          .ifPresent(lines::add);
    } else if (lines.size() == 1
        && isScanned(-lines.get(0))
        && Math.abs(lines.get(0)) > WINGS * width) {
      lines.add(-lines.get(0));
    } else if (lines.size() == 1 && both) {
      lines.add(frequencies[0] + frequencies[frequencies.length - 1] - lines.get(0));
    }
    Collections.sort(lines);
  }

  private double heightAt(int line) {
    return IntStream.range(0, heights.length)
        .filter(i -> nearest(frequencies[i]) == line)
        .mapToDouble(i -> heights[i])
        .max()
        .orElse(0);
  }

  private int nearest(double frequency) {
    return IntStream.range(0, lines.size())
        .boxed()
        .min(Comparator.comparingDouble(line -> Math.abs(frequency - lines.get(line))))
        .get();
  }

  boolean hasBoth() {
    return lines.size() > 1;
  }

  /** Whether the lower frequencies look like the blue line, as they do after some modulators. */
  boolean isReversed() {
    return heightAt(0) > STRONGER * heightAt(lines.size() - 1) + noise;
  }

  /**
   * −1 on the lower line and +1 on the upper. 0 is the carrier, with two thirds of the way to each.
   */
  int sideAt(double frequency) {
    if (lines.size() == 2) {
      return 2 * nearest(frequency) - 1;
    }
    double reach = (lines.get(2) - lines.get(0)) / 3;
    return Math.abs(frequency - lines.get(1)) < reach ? 0 : frequency < lines.get(1) ? -1 : 1;
  }

  /** For the message, given the sideband of the lower line. */
  String note(int lower) {
    return "The scan passes both sidebands, and the "
        + Sidebands.name(lower)
        + " was assumed to be the one below "
        + Numbers.exact(Math.rint((lines.get(0) + lines.get(lines.size() - 1)) / 2))
        + " kHz."
        + (lines.size() == 3 ? " The carrier between them was left out." : "");
  }
}
