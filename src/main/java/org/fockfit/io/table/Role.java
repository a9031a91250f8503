package org.fockfit.io.table;

import java.util.regex.Pattern;

/**
 * What a column holds, as far as its heading tells: by the whole heading, or failing that by one of
 * its words. Earlier roles win. Letter case, spacing and units aside.
 */
public enum Role {
  /** Worked out from the data or from a model, and so never data. */
  DERIVED(
      "derived from the data or a theory",
      "(?!)",
      "theory|theoretical|theo|fit|fitted|model|expected|predicted|prediction|residuals?|resid|ideal|calc|calculated|cumulative|cum|cumsum|cdf|log|var|variance|ci|smoothed"),
  ERROR(
      "errors",
      "(?!)",
      "errs?|errors?|errorbars?|sigma|σ|std|stdev|stddev|sd|se|stderr|sem|unc|uncertainty|uncertainties|dp|δp|[yp]err"),
  CLOCK("the time of day", "time stamp", "timestamps?|date|datetime|clock|elapsed|unix|epoch|utc"),
  /** What tells one data set from another. */
  SETTING(
      "a setting",
      "(ion|qubit|site|atom|mode|channel|detector|sample|power|counter|setting|label|group|experiment|dataset|condition)("
          + " (id|index|idx|no|number|name|[µunm]?w|dbm?))?",
      "delays?|wait|waiting|heating|hold"),
  /** What tells one repetition of a measurement from another. */
  REPEAT(
      "repetitions",
      "(run|rep|repeat|repetition|scan|sweep|iteration|pass|round|trace)("
          + " ?(id|index|idx|no|number|num))?",
      "(?!)"),
  TIME(
      "times",
      "(t|times?|tau|τ|duration|pulse|pulse ?(length|time|duration))( ?(in"
          + " )?([nuµm]s|[nuµm]?sec|seconds|(nano|micro|milli)seconds)| (in )?s)?",
      "times?|tau|τ|durations?|lengths?"),
  DARK_PROBABILITY(
      "the dark share",
      "(p|prob|probability|fraction) ?dark|dark ?(fraction|probability|share)",
      "(?!)"),
  PROBABILITY(
      "probabilities",
      "pn|p ?[ne]|(p|prob|probability|fraction) ?(bright|up|excited)|bright ?share",
      "p|pe|probs?|probability|probabilities|pop|populations?|fractions?|excitations?"),
  BRIGHT(
      "bright shots",
      "(n ?|num ?)?bright( ?(counts?|shots))?|(n|num) ?up",
      "bright|successes|excited"),
  DARK(
      "dark shots", "(n ?|num ?)?dark( ?(counts?|shots))?|failures|(n|num) ?(down|ground)", "(?!)"),
  INDEX(
      "row numbers",
      "(i|row|shot|frame|slice|trial|point|event)( ?(no|nr|number|num))?|no|nr|unnamed ?\\d+",
      "index|idx|id"),
  COUNTS(
      "counts",
      "pmt ?counts?|frequency|freq",
      "counts?|pmt|clicks?|occurrences?|events|hist|histogram|observed"),
  SHOTS(
      "shots",
      "n ?shots|num ?shots|total|size|experiments",
      "shots|trials|repetitions|reps|repeats|nshots|nreps"),
  FOCK(
      "Fock numbers",
      "[nkm]|fock( ?(n|number|state|level))?|(photon|phonon)s?( ?(n|number|no))?|n"
          + " ?(photon|phonon)s?|number|levels?|values?|bins?|(bin ?)?(start|edge|center|centre)s?",
      "n|fock|photons?|phonons?"),
  SIDEBAND("sidebands", "sidebands?|sb", "(?!)"),
  OTHER("not known", "(?!)", "(?!)");

  /** For a reader, as in "not used: x (errors)". */
  public final String description;

  @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
  final Pattern whole;

  @SuppressWarnings("ImmutableEnumChecker")
  final Pattern word;

  Role(String description, String whole, String word) {
    this.description = description;
    this.whole = Pattern.compile(whole);
    this.word = Pattern.compile(word);
  }

  /** Whether it names what was measured. */
  public boolean isResult() {
    return this == PROBABILITY
        || this == DARK_PROBABILITY
        || this == BRIGHT
        || this == DARK
        || this == COUNTS;
  }
}
