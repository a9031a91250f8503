package org.fockfit.light.stack;

import java.util.List;
import java.util.OptionalDouble;
import org.fockfit.text.Numbers;

/** Watches readings for a pile at the top of a 12- or 14-bit converter. */
final class TopReadings {
  /** Fewer readings reach one such value by chance. */
  private static final int PILE = 3;

  /** The top of the narrowest converter. */
  private static final int LEAST_TOP = 255;

  private float most = Float.NEGATIVE_INFINITY;
  private long times;

  static TopReadings of(List<float[]> series) {
    TopReadings saturation = new TopReadings();
    series.forEach(saturation::add);
    return saturation;
  }

  void add(float[] readings) {
    for (float reading : readings) {
      if (reading >= most) {
        times = reading > most ? 1 : times + 1;
        most = reading;
      }
    }
  }

  /** The value at which they pile up, if that is one below a power of two. */
  OptionalDouble top() {
    return times >= PILE
            && most >= LEAST_TOP
            && Numbers.isWhole(most)
            && Long.bitCount((long) most + 1) == 1
        ? OptionalDouble.of(most)
        : OptionalDouble.empty();
  }
}
