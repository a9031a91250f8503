package org.fockfit.value;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fockfit.ion.flop.Setting;
import org.fockfit.text.InputException;

/** What is known of the pulses and the readout. Immutable. */
public final class Drive {
  /** The Lamb-Dicke limit, with all else to be fitted. */
  public static final Drive UNKNOWN =
      new Drive(Double.NaN, 0.5, Start.AUTO, new EnumMap<>(Setting.class));

  private static final int MAX_ORDER = 20;

  private final double eta;
  private final double power;
  private final Start start;
  private final Map<Setting, Double> given;

  private Drive(double eta, double power, Start start, Map<Setting, Double> given) {
    this.eta = eta;
    this.power = power;
    this.start = start;
    this.given = given;
  }

  /** The change in n that blue, red, carrier or a signed number stands for. */
  public static int sideband(String word) {
    String text = word.trim().toLowerCase(Locale.ROOT).replace('−', '-');
    int named = Arrays.asList("red", "carrier", "blue", "rsb", "car", "bsb").indexOf(text);
    if (named >= 0) {
      return named % 3 - 1;
    }
    if (!text.matches("[+-]?\\d{1,6}([.,]0*(e[+]?0+)?)?")) {
      throw new InputException(
          "sideband=" + word + " is not blue, red, carrier or a signed whole number.");
    }
    return (int)
        InputException.within(
            "sideband", Double.parseDouble(text.replace(',', '.')), -MAX_ORDER, MAX_ORDER);
  }

  public static String name(int sideband) {
    return Math.abs(sideband) > 1
        ? String.format(Locale.ROOT, "sideband %+d", sideband)
        : Arrays.asList("red sideband", "carrier", "blue sideband").get(sideband + 1);
  }

  /** With exact couplings for this Lamb-Dicke parameter. */
  public Drive withEta(double value) {
    return new Drive(InputException.within("eta", value, 1e-6, 3), power, start, given);
  }

  /** Level n decays (n + 1)^power times as fast as level 0. */
  public Drive withPower(double value) {
    return new Drive(eta, InputException.within("power", value, 0, 3), start, given);
  }

  public Drive withStart(Start value) {
    return new Drive(eta, power, value, given);
  }

  /** With a setting held at a value, and no longer fitted. */
  public Drive with(Setting setting, double value) {
    Map<Setting, Double> more = new EnumMap<>(given);
    more.put(setting, InputException.within(setting.option(), value, setting.least, setting.most));
    return new Drive(eta, power, start, more);
  }

  /** The same, for an option that may have been left out. */
  public Drive with(Setting setting, Double valueOrNull) {
    return valueOrNull == null ? this : with(setting, valueOrNull.doubleValue());
  }

  /** NaN for a setting that is to be fitted. */
  public double given(Setting setting) {
    return given.getOrDefault(setting, Double.NaN);
  }

  public boolean hasEta() {
    return !Double.isNaN(eta);
  }

  public Start start() {
    return start;
  }

  /** Each level's decay rate over gamma. */
  public double[] decays(int sideband, int levels) {
    double[] decays = new double[levels];
    for (int n = Math.max(0, -sideband); n < levels; n++) {
      decays[n] = Math.pow(n + 1, power);
    }
    return decays;
  }

  /**
   * Each level's flop frequency over that of 0↔1, c(n, s) / c(0, 1), where c(n, s) = e^(−η²/2)
   * η^|s| √(m! / (m + |s|)!) |L_m^|s|(η²)| and m = min(n, n + s). Without eta it is the limit η →
   * 0, over the frequency of this sideband's lowest flop.
   */
  public double[] rates(int sideband, int levels) {
    int order = Math.abs(sideband);
    int first = Math.max(0, -sideband);
    double x = hasEta() ? eta * eta : 0;
    double scale =
        hasEta()
            ? Math.pow(eta, order - 1) / Math.sqrt(CombinatoricsUtils.factorialDouble(order))
            : 1;
    double[] rates = new double[levels];
    // Laguerre's recurrence, on the polynomials with their factorials divided out.
    double before = 0;
    double last = 1;
    for (int m = 0; first + m < levels; m++) {
      rates[first + m] = scale * Math.abs(last);
      double next =
          ((2 * m + 1 + order - x) * last - Math.sqrt((double) m * (m + order)) * before)
              / Math.sqrt((m + 1.0) * (m + 1 + order));
      before = last;
      last = next;
    }
    return rates;
  }
}
