package org.fockfit.fiji.live;

import java.util.Arrays;
import java.util.Comparator;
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

  private static final Pattern AS_GOOD = Pattern.compile("is about as good.*?(\\. |$)");

  private Advice() {}

  /**
   * Each run of key=value words that would change some fields to values that they take, such as
   * "model=thermal modes=free". How the data are read comes before their model, and a rival that is
   * merely as good mends nothing.
   */
  static List<String> mends(String message, CommandForm form) {
    Set<String> mends = new LinkedHashSet<>();
    for (Matcher run = PAIRS.matcher(AS_GOOD.matcher(message).replaceAll("")); run.find(); ) {
      List<String> words = Arrays.asList(run.group().split(" ", -1));
      if (words.stream().allMatch(word -> isTaken(word, form))
          && words.stream().anyMatch(word -> !form.text(key(word)).equals(value(word)))) {
        mends.add(run.group());
      }
    }
    return mends.stream()
        .sorted(Comparator.comparing(mend -> mend.matches("(model|modes)=.*")))
        .limit(MOST)
        .collect(Collectors.toList());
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

  /** The field beside which a refusal belongs: the first that it names. */
  static Optional<OptionRow> field(String message, CommandForm form) {
    for (Matcher asked = ASKED.matcher(message); asked.find(); ) {
      Optional<OptionRow> row = form.row(asked.group(asked.group(1) == null ? 2 : 1));
      boolean article = asked.group().startsWith("The ");
      if (row.isPresent()
          && !(article && row.get().text().equals(row.get().option.defaultText()))) {
        return row;
      }
    }
    return Optional.empty();
  }

  private static String key(String word) {
    return word.substring(0, word.indexOf('='));
  }

  private static String value(String word) {
    return word.substring(word.indexOf('=') + 1);
  }
}
