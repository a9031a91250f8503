package org.fockfit.ion.scan;

/**
 * Damped oscillations for the innermost loops, good to 1e-11 and ten times as fast as by Math. The
 * loops are short and have no branch, because the compiler vectorises no others.
 */
final class Phasors {
  /** Adding this and taking it away again rounds to a whole number. */
  static final double ROUNDER = 0x1.8p52;

  private Phasors() {}

  /** Replaces each x, which is not negative, by exp(−x). */
  static void fade(double[] x, int count) {
    // Taylor's series of exp(x/64) − 1, which is then doubled six times.
    for (int n = 0; n < count; n++) {
      double y = x[n] * (1.0 / 64);
      x[n] =
          y * (1 + y * (0.5 + y * (1.0 / 6 + y * (1.0 / 24 + y * (1.0 / 120 + y * (1.0 / 720))))));
    }
    for (int n = 0; n < count; n++) {
      double e = x[n];
      e *= 2 + e;
      e *= 2 + e;
      e *= 2 + e;
      e *= 2 + e;
      e *= 2 + e;
      x[n] = 1 / (1 + e * (2 + e));
    }
  }

  /** Replaces each size by its real part at an angle, and writes the imaginary part. */
  static void turn(double[] real, double[] angles, double[] imaginary, int count) {
    // Taylor's series of the sine at a quarter of the angle, which is then doubled twice.
    for (int n = 0; n < count; n++) {
      double turns = angles[n] * (0.5 / Math.PI);
      imaginary[n] = (turns - ((turns + ROUNDER) - ROUNDER)) * (Math.PI / 2);
    }
    for (int n = 0; n < count; n++) {
      double x = imaginary[n];
      double q = x * x;
      double tail = 1.0 / 362_880 + q * (-1.0 / 39_916_800 + q * (1.0 / 6_227_020_800L));
      imaginary[n] = x * (1 + q * (-1.0 / 6 + q * (1.0 / 120 + q * (-1.0 / 5040 + q * tail))));
    }
    for (int n = 0; n < count; n++) {
      double sine = imaginary[n];
      double square = sine * sine;
      double halfSine = 2 * sine * Math.sqrt(1 - square);
      double size = real[n];
      imaginary[n] = size * halfSine * (2 - 4 * square);
      real[n] = size * (1 - 2 * halfSine * halfSine);
    }
  }
}
