package org.fockfit.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.report.PlainText;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.scijava.command.Command;

/** All options of a command. */
public final class Options {
  private static final int LINE = 96;

  private final Command command;
  private final List<Option> all = new ArrayList<>();

  /** A command that hands the options it does not know on to another. */
  public interface Forwarding {
    void forward(String key, String value);
  }

  public Options(Command command) {
    this.command = command;
    for (Class<?> type = command.getClass(); type != null; type = type.getSuperclass()) {
      all.addAll(
          0,
          Arrays.stream(type.getDeclaredFields())
              .filter(field -> field.isAnnotationPresent(Shown.class))
              .map(Option::new)
              .collect(Collectors.toList()));
    }
    all.sort(Comparator.comparing(Option::tab));
  }

  /** By tab, and within one as declared. */
  public List<Option> all() {
    return Collections.unmodifiableList(all);
  }

  public Optional<Option> find(String key) {
    return all.stream().filter(option -> option.key().equals(key)).findFirst();
  }

  /** Sets options from the text of a macro call. */
  public void parse(String text) {
    apply(MacroText.split(text));
  }

  /**
   * Sets options from words such as key=value. Nothing unknown, repeated or out of range passes.
   */
  public void apply(List<String> words) {
    Set<String> seen = new HashSet<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      String key = (equals < 0 ? word : word.substring(0, equals)).toLowerCase(Locale.ROOT);
      Optional<Option> option = find(key);
      if (!seen.add(key)) {
        throw new InputException("The option " + key + " is given twice. Keep one.");
      }
      if (equals < 0 && !(option.isPresent() && option.get().isFlag())) {
        throw new InputException(
            "'"
                + word
                + "' is not of the form option=value. A value with spaces needs [brackets] in a"
                + " macro, and quotes in a shell.");
      }
      String value = equals < 0 ? "true" : word.substring(equals + 1);
      if (option.isPresent()) {
        option.get().set(command, value);
      } else if (command instanceof Forwarding) {
        ((Forwarding) command).forward(key, value);
      } else {
        throw unknown(key);
      }
    }
  }

  /** Refuses values that were set past the parser, as a script can. */
  public void check() {
    all.forEach(option -> option.set(command, option.get(command)));
  }

  private InputException unknown(String key) {
    Option nearest =
        Collections.min(all, Comparator.comparingInt(option -> distance(option.key(), key)));
    String hint = distance(nearest.key(), key) <= 2 ? " Did you mean " + nearest.key() + "?" : "";
    return new InputException(
        "There is no option "
            + key
            + "."
            + hint
            + " The options are: "
            + all.stream().map(Option::key).collect(Collectors.joining(", "))
            + ".");
  }

  /** Levenshtein's. */
  private static int distance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 1; i <= one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[other.length()];
  }

  /** Those that have a value and apply. */
  public List<Option> inEffect() {
    return all.stream()
        .filter(
            option ->
                !option.get(command).isEmpty()
                    && option.applies(key -> find(key).get().get(command)))
        .collect(Collectors.toList());
  }

  /** Every value, as a macro would give them. */
  public String text() {
    return all.stream()
        .filter(option -> !option.get(command).isEmpty())
        .map(option -> MacroText.word(option.key(), option.get(command)))
        .collect(Collectors.joining(" "));
  }

  /** The name of a group of options. */
  public static String title(Shown.Tab tab) {
    return tab.name().charAt(0) + Keywords.of(tab).substring(1).replace('-', ' ');
  }

  /** Each option with its present value and its description, for a terminal. */
  public String help() {
    StringBuilder help = new StringBuilder();
    Shown.Tab tab = null;
    for (Option option : all) {
      help.append(option.tab() == tab ? "" : "\n" + title(option.tab()) + "\n");
      tab = option.tab();
      help.append("  ").append(option.key()).append('=').append(option.get(command));
      help.append(
              option.choices().isEmpty() ? "" : "   (" + String.join(", ", option.choices()) + ")")
          .append('\n');
      PlainText.wrapped(option.description(), LINE - 6)
          .forEach(line -> help.append("      ").append(line).append('\n'));
    }
    return help.toString();
  }
}
