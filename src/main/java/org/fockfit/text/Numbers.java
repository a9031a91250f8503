package org.fockfit.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Every digit that tells this double from its neighbours; whole numbers have no point. */
  public static String exact(double value) {
    return isWhole(value) && Math.abs(value) < 1e16
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Rounded to so many significant digits, for a reader. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return exact(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    boolean plain = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9;
    return plain ? rounded.toPlainString() : rounded.toString().toLowerCase(Locale.ROOT);
  }

  /** A whole number as it is, and another to four digits. */
  public static String brief(double value) {
    return isWhole(value) ? exact(value) : rounded(value, 4);
  }

  /** A share as a percentage, with the digits that were given. */
  public static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  public static boolean isWhole(double value) {
    return value == Math.rint(value) && Double.isFinite(value);
  }

  /** The nearest value in [least, most]. */
  public static double clamp(double value, double least, double most) {
    return value < least ? least : value > most ? most : value;
  }
}
