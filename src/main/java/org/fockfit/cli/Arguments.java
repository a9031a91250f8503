package org.fockfit.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fockfit.option.Option;
import org.fockfit.option.OptionGroup;
import org.fockfit.option.group.CommandOptions;
import org.fockfit.report.Format;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;

/** A command's words in any of a shell's usual forms, as options and files. */
final class Arguments {
  private static final Pattern OPTION = Pattern.compile("(?s)(--)?([A-Za-z]\\w*)(?:=(.*))?");

  /** Each as key=value. */
  final List<String> options = new ArrayList<>();

  final List<String> files = new ArrayList<>();

  private Format format;

  Arguments(List<String> words, OptionGroup known) {
    boolean ended = false;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      Matcher option = OPTION.matcher(word);
      if (!ended && word.equals("--")) {
        ended = true;
      } else if (ended || isFile(word, option, known)) {
        files.add(word);
      } else if (!option.matches()) {
        throw new InputException(
            "'"
                + word
                + "' is no option. Write option=value or --option value; a file with such a name"
                + " goes after --.");
      } else if (option.group(3) != null) {
        // Brackets are not needed here, but a line copied from a macro has them.
        add(option.group(2), option.group(3).replaceFirst("^\\[([^\\[\\]]*)\\]$", "$1"));
      } else {
        String next = option.group(1) != null && i + 1 < words.size() ? words.get(i + 1) : null;
        boolean valued =
            next != null
                && (isFlag(option.group(2), known)
                    ? next.matches("(?i)true|false")
                    : !next.startsWith("--"));
        if (!valued && !isFlag(option.group(2), known)) {
          throw new InputException(word + " needs a value.");
        }
        add(option.group(2), valued ? next : "true");
        i += valued ? 1 : 0;
      }
    }
  }

  private static boolean isFlag(String key, OptionGroup known) {
    return known
        .find(key.toLowerCase(Locale.ROOT))
        .filter(option -> option.control() == Option.Control.FLAG)
        .isPresent();
  }

  /** A name such as delay=5.csv is a file if there is one, and no such option. */
  private static boolean isFile(String word, Matcher option, OptionGroup known) {
    if (word.startsWith("-")) {
      return word.equals(TerminalHost.STANDARD_INPUT);
    }
    if (!option.matches()) {
      return true;
    }
    return option.group(3) == null
        ? !isFlag(word, known)
        : !known.find(option.group(2)).isPresent() && new File(word).exists();
  }

  private void add(String key, String value) {
    if (!key.equals("format")) {
      options.add(key + "=" + value);
    } else if (format == null) {
      format = Keywords.parse(Format.class, key, value);
    } else {
      throw new InputException("The option format is given twice. Keep one.");
    }
  }

  Format format() {
    return format == null ? Format.TEXT : format;
  }

  /** Sets a command's options and its inputs. A pipe stands in where there are none. */
  void applyTo(CommandOptions command, BooleanSupplier piped) {
    command.apply(options);
    Optional<Option<?>> input = command.find("input");
    if (!input.isPresent()) {
      if (!files.isEmpty()) {
        throw new InputException(
            "'"
                + files.get(0)
                + "' is not of the form option=value, and this command reads no input. A value with"
                + " spaces needs quotes.");
      }
      return;
    }
    List<String> inputs = new ArrayList<>(files);
    if (!input.get().text().isEmpty()) {
      inputs.add(0, input.get().text());
    } else if (inputs.isEmpty()
        && input.get().control() == Option.Control.FILE
        && piped.getAsBoolean()) {
      inputs.add(TerminalHost.STANDARD_INPUT);
    }
    for (String file : inputs.size() > 1 ? files : Collections.<String>emptyList()) {
      // It is more likely the rest of a value with spaces than one of several files.
      if (!file.equals(TerminalHost.STANDARD_INPUT) && !new File(file).exists()) {
        throw new InputException(
            "'"
                + file
                + "' is no file, and not of the form option=value. A value with spaces needs"
                + " quotes.");
      }
    }
    inputs.replaceAll(name -> name.equals(TerminalHost.STANDARD_INPUT) ? TerminalHost.PIPED : name);
    if (inputs.size() > 1) {
      command.setInputs(inputs);
    } else {
      inputs.forEach(input.get()::set);
    }
  }
}
