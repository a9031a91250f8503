package org.fockfit.option;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.io.File;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.io.FileErrors;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Given;

/** The forms in which options are typed, the same in every locale. */
public final class OptionText {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern PLUS_MINUS = Pattern.compile("\\+/?[-−]|±");

  private OptionText() {}

  /** A number with a decimal point. */
  public static double number(String key, String text) {
    if (!isNumber(text)) {
      throw new InputException(
          key
              + "="
              + text
              + " is not a number. Write it with a decimal point and no unit, as in 0.5 or 1e4.");
    }
    return Double.parseDouble(text);
  }

  private static boolean isNumber(String text) {
    return text.length() <= 64
        && NUMBER.matcher(text.trim()).matches()
        && Double.isFinite(Double.parseDouble(text));
  }

  /** A whole number between two others. */
  public static long whole(String key, String text, double least, double most) {
    InputException.within(key, number(key, text), least, most);
    try {
      return new BigDecimal(text.trim()).longValueExact();
    } catch (ArithmeticException e) {
      throw new InputException(
          key + "=" + text + " is not a whole number of at most 18 digits.", e);
    }
  }

  /** 0.6, 0.6+-0.012, 0.6±0.012 or free. */
  public static Given given(String key, String text) {
    if (text.trim().equalsIgnoreCase("free")) {
      return Given.FREE;
    }
    String[] parts = PLUS_MINUS.split(text, -1);
    if (parts.length > 2
        || !Arrays.stream(parts).allMatch(OptionText::isNumber)
        || (parts.length == 2 && Double.parseDouble(parts[1]) < 0)) {
      throw new InputException(
          key
              + "="
              + text
              + " is not a number, a number with its error, or free. Write it with a decimal point"
              + " and no unit, as in 0.6 or 0.6+-0.012.");
    }
    return Given.measured(
        Double.parseDouble(parts[0]), parts.length == 2 ? Double.parseDouble(parts[1]) : 0);
  }

  /** A list of numbers between commas. */
  public static double[] numbers(String key, String text) {
    return words(text).stream().mapToDouble(word -> number(key, word)).toArray();
  }

  /** A list of words between commas. */
  public static List<String> words(String text) {
    return Arrays.stream(text.split(",", -1)).map(String::trim).collect(Collectors.toList());
  }

  /** The file of a text such as scan.h5:times, or the whole text if no file ends at a colon. */
  public static String file(String text) {
    // A title need not be a valid path, which File allows and Path does not.
    for (int colon = text.indexOf(':');
        colon > 0 && !new File(FileErrors.expanded(text)).exists();
        colon = text.indexOf(':', colon + 1)) {
      if (new File(FileErrors.expanded(text.substring(0, colon))).isFile()) {
        return text.substring(0, colon);
      }
    }
    return text;
  }

  /** x,y,width,height. */
  public static Rectangle rectangle(String key, String text) {
    double[] box = numbers(key, text);
    if (box.length != 4 || !Arrays.stream(box).allMatch(Numbers::isWhole)) {
      throw new InputException(key + "=" + text + " is not four whole numbers: x,y,width,height.");
    }
    return new Rectangle((int) box[0], (int) box[1], (int) box[2], (int) box[3]);
  }

  /** Pairs of x and y. */
  public static List<Point2D> points(String key, String text) {
    double[] numbers = numbers(key, text);
    if (numbers.length % 2 == 1) {
      throw new InputException(key + "=" + text + " is not pairs of x,y.");
    }
    return IntStream.range(0, numbers.length / 2)
        .mapToObj(i -> new Point2D.Double(numbers[2 * i], numbers[2 * i + 1]))
        .collect(Collectors.toList());
  }
}
