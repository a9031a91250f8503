package org.fockfit.fiji.live;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fockfit.option.Option;

/** The options that a message names. */
final class Advice {
  /** More buttons than this would bury the first. */
  static final int MOST = 3;

  private static final String PAIR = "[a-z]+=[\\w±+-]+(?:\\.\\d+)?";
  private static final Pattern PAIRS = Pattern.compile("(?<![\\w=])" + PAIR + "(?: " + PAIR + ")*");

  /** Where a message asks for an option by its key, or starts with it. */
  private static final Pattern ASKED =
      Pattern.compile(
          "(?:^|: |[Gg]ive (?:the |a |an )?|[Cc]heck (?:that )?|The )([a-z]+)\\b|\\b([a-z]+)=");

  private Advice() {}

  /**
   * Each run of key=value words that would change some fields to values that they take, such as
   * "model=thermal modes=free".
   */
  static List<String> mends(String message, CommandForm form) {
    Set<String> mends = new LinkedHashSet<>();
    for (Matcher run = PAIRS.matcher(message); run.find(); ) {
      List<String> words = Arrays.asList(run.group().split(" ", -1));
      if (words.stream().allMatch(word -> isTaken(word, form))
          && words.stream().anyMatch(word -> !form.text(key(word)).equals(value(word)))) {
        mends.add(run.group());
      }
    }
    return mends.stream().limit(MOST).collect(Collectors.toList());
  }

  private static boolean isTaken(String word, CommandForm form) {
    // A column's value, as in "run=3", looks like an option too, but only text fields would take
    // it.
    return form.row(key(word))
        .filter(
            row ->
                !row.isPath()
                    && (row.option.offer() != Option.Offer.COLUMNS || value(word).equals("none")))
        .filter(row -> row.option.takes(value(word)))
        .isPresent();
  }

  static void apply(String mend, CommandForm form) {
    Arrays.stream(mend.split(" ", -1)).forEach(word -> form.row(key(word)).get().set(value(word)));
  }

  /** The field beside which a refusal belongs: the first that it names, or else the input's. */
  static Optional<OptionRow> field(String message, CommandForm form) {
    for (Matcher asked = ASKED.matcher(message); asked.find(); ) {
      Optional<OptionRow> row = form.row(asked.group(asked.group(1) == null ? 2 : 1));
      boolean article = asked.group().startsWith("The ");
      if (row.isPresent()
          && !(article && row.get().text().equals(row.get().option.defaultText()))) {
        return row;
      }
    }
    return form.row("input");
  }

  private static String key(String word) {
    return word.substring(0, word.indexOf('='));
  }

  private static String value(String word) {
    return word.substring(word.indexOf('=') + 1);
  }
}
