package org.fockfit.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fockfit.value.Detector;
import org.fockfit.value.Model;

/** The data of one experiment with its response to P(n). Immutable, and safe for threads. */
public interface Likelihood {
  /** The number of shots, or NaN where the data do not tell. */
  double shots();

  /** How many independent numbers the data hold. */
  int freeValues();

  /** False if the outcomes end where the data do, so that {@link #freeValues} is no limit. */
  default boolean listsEveryOutcome() {
    return true;
  }

  default Detector detector() {
    return Detector.IDEAL;
  }

  /** What must be fitted beside the state. */
  default List<Nuisance> nuisances() {
    return Collections.emptyList();
  }

  /** Where fits of a model should start, so that one of them reaches each optimum. */
  List<Parameters> guesses(Model model);

  /** A new scorer of the deviance: −2 ln L, up to a constant. */
  Scorer likelihood();

  /** Makes further experiments like this one, as they would come out for these parameters. */
  Simulator simulator(Parameters truth);

  /** Judges the best fit, of which so many parameters are fitted and so many of those interior. */
  GoodnessOfFit check(Parameters best, int fitted, int interior);

  /** The data beside a fit, for charts. The first is the one whose residuals are shown. */
  List<Comparison> compare(Parameters fit);

  /** What the user should know about how the data were taken and fitted, as sentences. */
  default List<String> notes(Parameters best) {
    return Collections.emptyList();
  }

  /** Why the best fit is a pattern in mere noise, whose intervals mean nothing, if it is. */
  default Optional<String> lackOfSignal(Parameters best) {
    return Optional.empty();
  }

  /** What would bound a state that these data leave unbounded, as a sentence. */
  String remedy();
}
