package org.fockfit.io.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column holds, as far as its heading tells. Case, spacing and units in brackets aside. */
public enum Role {
  FOCK(
      "n|k|m|fock|fock ?(n|number|state|level)|(photon|phonon)s?( ?(n|number|no))?|n"
          + " ?(photon|phonon)s?|number|level|value|bin|bin ?(start|center|centre)"),
  COUNTS("counts?|pmt( ?counts?)?|clicks?|frequency|freq|occurrences?|events|hist(ogram)?"),
  SHOTS("shots|n ?shots|num ?shots|trials|repetitions|reps|repeats|total|experiments"),
  PROBABILITY(
      "p|pn|p ?n|prob(ability)?|populations?|fraction|excitation|(p|prob|probability|fraction)"
          + " ?(bright|up|e|excited)|bright ?(fraction|probability|share)"),
  DARK_PROBABILITY("(p|prob|probability|fraction) ?dark|dark ?(fraction|probability|share)"),
  BRIGHT("(n ?|num ?)?bright( ?(counts?|shots))?|successes"),
  ERROR(
      "((p|pn|p ?bright) ?)?(err|errors?|sigma|σ|std|sd|stderr|sem|unc|uncertainty)("
          + " ?p)?|dp|δp|yerr"),
  TIME(
      "(t|times?|tau|τ|duration|pulse|pulse ?(length|time|duration))( ?(in"
          + " )?([numµμ]?s|usec|msec|sec|seconds|microseconds|milliseconds))?"),
  SIDEBAND("sidebands?|sb"),
  INDEX(
      "index|idx|i|id|row|shot|frame|slice|trial|point|rep|repeat|repetition|run|scan|unnamed"
          + " ?0|label|timestamp"),
  OTHER("(?!)");

  private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*\\]");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s\u00a0_./:#-]+");

  @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
  private final Pattern pattern;

  Role(String names) {
    pattern = Pattern.compile(names);
  }

  static Role of(String heading) {
    if (heading.length() > 100) {
      return OTHER;
    }
    // P(dark) is not P.
    String lower = heading.toLowerCase(Locale.ROOT).replace("(dark)", " dark");
    String name =
        PUNCTUATION.matcher(BRACKETS.matcher(lower).replaceAll(" ")).replaceAll(" ").trim();
    return Arrays.stream(values())
        .filter(role -> role.pattern.matcher(name).matches())
        .findFirst()
        .orElse(OTHER);
  }
}
