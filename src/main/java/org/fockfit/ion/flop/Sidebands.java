package org.fockfit.ion.flop;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fockfit.io.table.Column;
import org.fockfit.io.table.Heading;
import org.fockfit.text.InputException;

/** The names of the sidebands, and how strongly each couples each level. */
public final class Sidebands {
  private static final int MAX_ORDER = 20;

  private static final Pattern WORD =
      Pattern.compile("(red|rsb|carrier|car|blue|bsb)([ _-]?(sideband|sb))?");

  private Sidebands() {}

  /** The change in n that a word such as red or BSB stands for. */
  static Optional<Integer> named(String word) {
    Matcher name = WORD.matcher(word.trim().toLowerCase(Locale.ROOT));
    return name.matches()
        ? Optional.of("rcb".indexOf(name.group().charAt(0)) - 1)
        : Optional.empty();
  }

  /** The one that a column's heading names. */
  static Optional<Integer> inHeading(Column column) {
    return among(column.heading.words);
  }

  /** The one that a cell such as rsb_flop names. */
  static Optional<Integer> inText(String text) {
    return among(Heading.wordsOf(text));
  }

  private static Optional<Integer> among(List<String> words) {
    List<Optional<Integer>> found =
        words.stream()
            .map(Sidebands::named)
            .filter(Optional::isPresent)
            .distinct()
            .collect(Collectors.toList());
    return found.size() == 1 ? found.get(0) : Optional.empty();
  }

  /** The change in n that blue, red, carrier or a signed number stands for. */
  public static int parse(String word) {
    String text = word.trim().toLowerCase(Locale.ROOT).replace('−', '-');
    if (named(text).isPresent()) {
      return named(text).get();
    }
    if (!text.matches("[+-]?\\d{1,6}([.,]0*(e[+]?0+)?)?")) {
      throw new InputException(
          "sideband=" + word + " is not blue, red, carrier or a signed whole number.");
    }
    return checked((int) Double.parseDouble(text.replace(',', '.')));
  }

  /** Refuses an order that is too high. */
  public static int checked(int sideband) {
    return (int) InputException.within("sideband", sideband, -MAX_ORDER, MAX_ORDER);
  }

  static String name(int sideband) {
    return Math.abs(sideband) > 1
        ? String.format(Locale.ROOT, "sideband %+d", sideband)
        : Arrays.asList("red sideband", "carrier", "blue sideband").get(sideband + 1);
  }

  /** The lowest level that a sideband moves. */
  static int lowestLevel(int sideband) {
    return Math.max(0, -sideband);
  }

  /**
   * Each level's flop frequency over that of 0↔1, c(n, s) / c(0, 1), where c(n, s) = e^(−η²/2)
   * η^|s| √(m! / (m + |s|)!) L_m^|s|(η²) and m = min(n, n + s). The sign means nothing. Where eta
   * is NaN it is the limit η → 0, over the frequency of this sideband's lowest flop.
   */
  static double[] rates(int sideband, double eta, int levels) {
    int order = Math.abs(sideband);
    int first = lowestLevel(sideband);
    double x = Double.isNaN(eta) ? 0 : eta * eta;
    double scale =
        Double.isNaN(eta)
            ? 1
            : Math.pow(eta, order - 1) / Math.sqrt(CombinatoricsUtils.factorialDouble(order));
    double[] rates = new double[levels];
    // Laguerre's recurrence, on the polynomials with their factorials divided out.
    double before = 0;
    double last = 1;
    for (int m = 0; first + m < levels; m++) {
      rates[first + m] = scale * last;
      double next =
          ((2 * m + 1 + order - x) * last - Math.sqrt((double) m * (m + order)) * before)
              / Math.sqrt((m + 1.0) * (m + 1 + order));
      before = last;
      last = next;
    }
    return rates;
  }
}
