package org.fockfit.option;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.text.Numbers;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** One {@code @Parameter} of a command, read and written as text. */
public final class Option {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

  private final Field field;
  private final Parameter parameter;
  private final Shown shown;

  Option(Field field) {
    this.field = field;
    field.setAccessible(true);
    parameter = field.getAnnotation(Parameter.class);
    shown = field.getAnnotation(Shown.class);
  }

  public String key() {
    return field.getName();
  }

  public String label() {
    return parameter.label();
  }

  public String description() {
    return parameter.description();
  }

  /** Empty unless it is one of a few words. */
  public List<String> choices() {
    return Arrays.asList(parameter.choices());
  }

  public boolean isFlag() {
    return field.getType() == boolean.class;
  }

  /** Whether it names a file, which a chooser can pick. */
  public boolean isFile() {
    return parameter.style().equals(FileWidget.OPEN_STYLE);
  }

  public boolean isFolder() {
    return parameter.style().equals(FileWidget.DIRECTORY_STYLE);
  }

  public Shown.Tab tab() {
    return shown.value();
  }

  /** Whether it has any effect, given the text of each of the others by key. */
  public boolean applies(UnaryOperator<String> valueOf) {
    return shown.when().isEmpty()
        || Arrays.stream(shown.when().split(";", -1))
            .map(condition -> condition.split("[=|]", -1))
            .anyMatch(
                words ->
                    Arrays.asList(words)
                        .subList(1, words.length)
                        .contains(valueOf.apply(words[0])));
  }

  /** Its value in a command, which is empty if it has none. */
  public String get(Command command) {
    try {
      Object value = field.get(command);
      return value == null
          ? ""
          : value instanceof Double ? Numbers.exact((Double) value) : value.toString();
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Sets it in a command, or refuses the text. An empty text stands for no value. */
  public void set(Command command, String text) {
    try {
      field.set(command, text.isEmpty() && !parameter.required() ? null : parse(text));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private Object parse(String text) {
    Class<?> type = field.getType();
    if (text.isEmpty()) {
      throw new InputException(key() + " needs a value. " + description());
    }
    if (isFlag() || !choices().isEmpty()) {
      List<String> known = isFlag() ? Arrays.asList("true", "false") : choices();
      // The macro language writes true as 1.
      String word =
          isFlag() && text.matches("[01]")
              ? Boolean.toString(text.equals("1"))
              : text.trim().toLowerCase(Locale.ROOT);
      if (!known.contains(word)) {
        throw Keywords.unknown(key(), text, known);
      }
      return isFlag() ? Boolean.valueOf(word) : word;
    }
    if (type == String.class) {
      return text;
    }
    double value = number(key(), text);
    if (!parameter.min().isEmpty()) {
      InputException.within(
          key(), value, Double.parseDouble(parameter.min()), Double.parseDouble(parameter.max()));
    }
    if (type == double.class || type == Double.class) {
      return value;
    }
    try {
      long whole = new BigDecimal(text.trim()).longValueExact();
      return type == long.class || type == Long.class
          ? (Object) whole
          : (Object) Math.toIntExact(whole);
    } catch (ArithmeticException e) {
      throw new InputException(
          key() + "=" + text + " is not a whole number of at most 18 digits.", e);
    }
  }

  /** A number with a decimal point, in any locale. */
  public static double number(String key, String text) {
    if (text.length() > 64
        || !NUMBER.matcher(text.trim()).matches()
        || !Double.isFinite(Double.parseDouble(text))) {
      throw new InputException(
          key + "=" + text + " is not a number. Write it with a decimal point, as in 0.5 or 1e4.");
    }
    return Double.parseDouble(text);
  }

  /** A list of numbers between commas. */
  public static double[] numbers(String key, String text) {
    return words(text).stream().mapToDouble(word -> number(key, word)).toArray();
  }

  /** A list of words between commas. */
  public static List<String> words(String text) {
    return Arrays.stream(text.split(",", -1)).map(String::trim).collect(Collectors.toList());
  }
}
