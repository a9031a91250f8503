package org.fockfit.report.chart;

import java.awt.Color;
import java.util.stream.IntStream;
import org.fockfit.text.Numbers;

/** Colours that rise evenly in lightness, for any colour vision. */
public final class ColourScale {
  private static final int[] STOPS = {0x14145a, 0x2f55a4, 0x3a93a8, 0x86c38a, 0xfdf06a};

  /** The share of a map's values, at its top, that may be stray and do not set its range. */
  private static final int STRAY = 200;

  public final double low;
  public final double high;

  public ColourScale(double low, double high) {
    this.low = low;
    this.high = high;
  }

  /** One that spans these values, of which some may be NaN. */
  public static ColourScale of(float[] values) {
    double[] known =
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[i])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return known.length == 0
        ? new ColourScale(0, 1)
        : new ColourScale(
            known[0], Math.max(known[known.length - 1 - known.length / STRAY], known[0] + 1e-6));
  }

  /** Black for NaN. */
  public Color colour(double value) {
    if (Double.isNaN(value)) {
      return Color.BLACK;
    }
    double place = Numbers.clamp((value - low) / (high - low), 0, 0.9999) * (STOPS.length - 1);
    double mix = place - Math.floor(place);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      rgb |=
          (int)
                  Math.round(
                      (1 - mix) * (STOPS[(int) place] >> shift & 255)
                          + mix * (STOPS[(int) place + 1] >> shift & 255))
              << shift;
    }
    return new Color(rgb);
  }
}
