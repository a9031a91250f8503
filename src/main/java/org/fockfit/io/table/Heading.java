package org.fockfit.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A column's heading, taken apart into its role, its unit and the words that say whose it is. */
public final class Heading {
  /** A longer one is a sentence. */
  private static final int LONGEST = 100;

  /** What pandas, MATLAB, R and NumPy write over a column that has no name. */
  static final Pattern DEFAULT = Pattern.compile("(?i)((var|v|f|col|column)[ _]?)?\\d{1,4}|");

  private static final Pattern BRACKETS = Pattern.compile("\\(([^)]*)\\)|\\[([^\\]]*)\\]");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s\u00a0_.,/:#%()\\[\\]-]+");
  private static final Pattern CAMEL =
      Pattern.compile("(?<=[a-z]{2})(?=[A-Z][a-z])|(?<=\\b[npt])(?=[A-Z][a-z]{2})");
  private static final Pattern DIGITS = Pattern.compile("(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

  /** µ as LaTeX, Greek and wrongly decoded files spell it. */
  private static final Pattern MICRO =
      Pattern.compile("\\\\(text|up)?mu ?|\\\\micro ?|Âµ|Î¼|μ|\ufffd");

  private static final Pattern LATEX =
      Pattern.compile("\\\\(mathrm|text|rm|si)\\b|\\\\[,; ]|[\\\\${}]");

  /** A word that stands where a unit of time would, be it a known one or not. */
  private static final Pattern UNIT =
      Pattern.compile(
          "[^t\\d]?s|mus?|.?secs?|\\w*seconds?|min|minutes|h|ticks?|cycles?|clks?|samples|steps|au|periods?|[kmg]?hz");

  private static final Pattern DETUNING = Pattern.compile("detunings?");
  private static final Pattern RATE = Pattern.compile("rates?|count|pmt|events|clicks?");
  private static final Pattern PERCENT = Pattern.compile("percent(age)?s?|pct");
  private static final Pattern FILLER =
      Pattern.compile("in|of|per|pulse|t|num|number|standard|dev|deviation|bar|sideband|sb");

  /** These mark a limit or a simulation beside the data, but may also be a data set's own name. */
  private static final Pattern SECONDARY =
      Pattern.compile(
          "lo|hi|low|high|lower|upper|min|max|sim|simulated|simulation|th|poisson|poissonian");

  public final String text;
  public final Role role;

  /** Whether the whole heading is a name of its role, and not only one of its words. */
  public final boolean exact;

  /** Its words in small letters, with one spelling for those that have several. */
  public final List<String> words;

  /** In small letters, and empty if it has none. */
  public final String unit;

  public final boolean percent;

  private final Set<String> subject;

  Heading(String text) {
    this.text = text;
    String plain =
        text.length() > LONGEST || DEFAULT.matcher(text).matches()
            ? ""
            : CAMEL
                .matcher(LATEX.matcher(MICRO.matcher(text).replaceAll("µ")).replaceAll(""))
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
    // P(dark) is not P.
    String bare = spaced(BRACKETS.matcher(plain.replace("(dark)", " dark")).replaceAll(" "));
    List<String> all = split(plain);
    List<String> outside = split(bare);
    words = all.stream().map(Heading::canonical).collect(Collectors.toList());
    percent = plain.contains("%") || has(all, PERCENT);
    unit = unit(plain, outside);
    Optional<Role> whole =
        first(each -> each.whole.matcher(bare).matches() || each.word.matcher(bare).matches());
    // An error or a fit is one even in brackets.
    Role found =
        first(each -> each.compareTo(Role.ERROR) <= 0 && has(all, each.word))
            .orElse(whole.orElseGet(() -> byWords(plain, outside)));
    role = found == Role.PROBABILITY && all.contains("dark") ? Role.DARK_PROBABILITY : found;
    exact = whole.equals(Optional.of(role));
    subject = subjectOf(words);
  }

  /** By the words outside its brackets, or failing those by its unit. */
  private Role byWords(String plain, List<String> outside) {
    Role found = first(each -> has(outside, each.word)).orElse(Role.OTHER);
    if (outside.size() > 1 && outside.get(0).equals("t") && found.compareTo(Role.TIME) > 0) {
      return Role.TIME;
    }
    if (found != Role.OTHER) {
      return found;
    }
    if (percent && outside.stream().allMatch(word -> PERCENT.matcher(word).matches())) {
      return Role.PROBABILITY;
    }
    return unit.matches("[uµm]s") || plain.matches(".*[(\\[]n?s[)\\]]") ? Role.TIME : Role.OTHER;
  }

  private static String spaced(String text) {
    return PUNCTUATION.matcher(text).replaceAll(" ").trim();
  }

  private static List<String> split(String text) {
    return Arrays.stream(DIGITS.matcher(spaced(text)).replaceAll(" ").split(" ", -1))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toList());
  }

  private static Optional<Role> first(Predicate<Role> test) {
    return Arrays.stream(Role.values()).filter(test).findFirst();
  }

  private static boolean has(List<String> words, Pattern pattern) {
    return words.stream().anyMatch(word -> pattern.matcher(word).matches());
  }

  private static String canonical(String word) {
    switch (word) {
      case "rsb":
        return "red";
      case "bsb":
        return "blue";
      case "counts":
        return "count";
      case "prob":
      case "probability":
        return "p";
      default:
        return word;
    }
  }

  /** A word that is a unit, or one joined to t as in tus; or else whatever the brackets hold. */
  private static String unit(String plain, List<String> outside) {
    List<String> bracketed = new ArrayList<>();
    for (Matcher inside = BRACKETS.matcher(plain); inside.find(); ) {
      bracketed.add(Objects.toString(inside.group(1), inside.group(2)).trim());
    }
    // A name or a number in brackets says whose column it is.
    bracketed.removeIf(
        text -> text.matches("|-|red|rsb|blue|bsb|carrier|(ion|qubit|ch) ?\\d+|\\d"));
    bracketed.replaceAll(text -> text.replaceFirst("^in ", ""));
    Optional<String> stated =
        bracketed.stream().filter(text -> UNIT.matcher(text).matches()).findFirst();
    if (stated.isPresent()) {
      return stated.get();
    }
    // Brackets with a number may hold a multiple of the unit.
    for (int i = outside.size() - 1;
        i > 0 && bracketed.stream().noneMatch(text -> text.matches("[x×*]? ?\\d.*"));
        i--) {
      if (UNIT.matcher(outside.get(i)).matches()) {
        // With a number in front it is a multiple, as in t/10ns.
        return plain.matches(".*\\d ?" + Pattern.quote(outside.get(i)) + "\\b.*")
            ? outside.get(i - 1) + " " + outside.get(i)
            : outside.get(i);
      }
    }
    return bracketed.isEmpty()
        ? String.join("", outside)
            .replaceFirst("^(?:t|time|tau|duration)([nuµm]s|[nuµm]sec)$|^.*", "$1")
        : bracketed.get(bracketed.size() - 1);
  }

  /** The words that are left without those of its role and its unit, such as ion and 2. */
  public Set<String> subject() {
    return subject;
  }

  private Set<String> subjectOf(List<String> all) {
    Set<String> rest = new LinkedHashSet<>(all);
    rest.removeIf(
        word ->
            Stream.of(role.word, role.whole, FILLER, PERCENT)
                .anyMatch(pattern -> pattern.matcher(word).matches()));
    if (role == Role.TIME) {
      rest.remove(unit);
    } else if (role == Role.SHOTS || role.isResult()) {
      rest.removeAll(Arrays.asList("bright", "n", "count", "shots"));
    }
    return Collections.unmodifiableSet(rest);
  }

  /** Whether it names a detuning, or a frequency that is not how often something came. */
  public boolean isFrequency() {
    return (role == Role.OTHER || role == Role.COUNTS)
        && (has(words, DETUNING) || (unit.endsWith("hz") && !has(words, RATE)));
  }

  /** Whether it names what a scan goes over. */
  boolean isScanned() {
    return role == Role.TIME || isFrequency();
  }

  boolean isSecondary() {
    return role != Role.TIME && has(words, SECONDARY);
  }

  /** The words of any text, as a heading's would be. */
  public static List<String> wordsOf(String text) {
    return new Heading(text).words;
  }

  /** Whether a reader would look for it. */
  static boolean isKnown(String text) {
    return new Heading(text).exact;
  }
}
