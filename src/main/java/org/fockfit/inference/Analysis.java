package org.fockfit.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fockfit.fit.Optima;
import org.fockfit.model.GoodnessOfFit;
import org.fockfit.model.Likelihood;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;
import org.fockfit.text.Keywords;
import org.fockfit.text.Numbers;
import org.fockfit.value.Estimator;
import org.fockfit.value.FitSettings;
import org.fockfit.value.IntervalMethod;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;
import org.fockfit.value.Status;

/** The whole of a fit: the model, the estimate, its intervals, the check and the verdict. */
public final class Analysis {
  /** A p-value below this is worth a sentence, though it is no poor fit. */
  private static final double DOUBTFUL = 0.01;

  private Analysis() {}

  public static FitResult run(Likelihood measurement, FitSettings settings, Progress progress) {
    IntervalMethod method = settings.interval();
    Estimator estimator = settings.estimator();
    ModelChoice choice = new ModelChoice(measurement, settings.models(), progress);
    Optima likeliest = choice.winner();
    Model model = likeliest.model();

    // Whether the data determine the state, and whether the model fits, are questions about the
    // likelihood. Their answers do not depend on the estimator or on the interval method.
    double level = settings.level();
    Threshold threshold = Threshold.of(method, level);
    Estimates estimates = null;
    Optional<String> doubt = measurement.lackOfSignal(likeliest.best().parameters());
    if (doubt.isPresent()) {
      estimates = new Estimates(model, likeliest.best().parameters());
    } else if (method.isProfile() || !Determinacy.isEvident(likeliest, threshold)) {
      estimates = Profile.estimate(likeliest, threshold, settings.quantities(), progress);
      doubt = Determinacy.doubt(likeliest, estimates);
    }
    GoodnessOfFit agreement = ModelCheck.of(likeliest, settings, progress);

    Optima optima =
        estimator.isLikelihood() ? likeliest : Optima.find(measurement, model, estimator, progress);
    List<GaussianState> cloud = Collections.emptyList();
    if (method == IntervalMethod.NONE) {
      estimates = new Estimates(model, optima.best().parameters());
    } else if (doubt.isPresent()) {
      // A bootstrap about an arbitrary point would only look precise.
      method = method.isProfile() ? method : IntervalMethod.PROFILE;
    } else if (method.isBootstrap()) {
      Bootstrap bootstrap = new Bootstrap(optima, settings, progress);
      estimates = bootstrap.estimate(method, level);
      cloud = bootstrap.cloud();
    }

    List<String> notes = new ArrayList<>();
    Status status = verdict(optima, doubt, agreement, notes);
    if (doubt.isPresent() || status == Status.FAILED) {
      estimates.dropValues();
    } else {
      notes.addAll(cautions(optima, threshold, method, estimates, agreement));
    }
    notes.addAll(choice.notes());
    notes.addAll(measurement.notes(optima.best().parameters()));
    return new FitResult(
        optima, settings.withInterval(method), estimates, agreement, status, notes, cloud);
  }

  private static Status verdict(
      Optima optima, Optional<String> doubt, GoodnessOfFit agreement, List<String> notes) {
    doubt.ifPresent(notes::add);
    // A wrong model often runs off to no limit as well; that it is wrong matters more.
    if (agreement.pValue() < ModelCheck.POOR) {
      String p =
          agreement.pValue() < 1e-300
              ? "p < 1e-300"
              : "p = " + Numbers.rounded(agreement.pValue(), 2);
      notes.add(
          "The "
              + Keywords.of(optima.model())
              + " model does not describe these data ("
              + p
              + "), so its numbers and intervals may mislead. The residuals show where.");

      return Status.POOR_FIT;
    }
    if (doubt.isPresent()) {
      return Status.UNDETERMINED;
    }
    if (!optima.best().hasConverged()) {
      notes.add("The fit did not converge. Try a simpler model.");
      return Status.FAILED;
    }
    return Status.OK;
  }

  private static List<String> cautions(
      Optima optima,
      Threshold threshold,
      IntervalMethod method,
      Estimates estimates,
      GoodnessOfFit agreement) {
    List<String> notes = new ArrayList<>();
    if (agreement.pValue() >= ModelCheck.POOR && agreement.pValue() < DOUBTFUL) {
      notes.add(
          "The model is doubtful (p = "
              + Numbers.rounded(agreement.pValue(), 2)
              + "). Look at the residuals.");
    }
    GaussianState best = optima.best().state();
    if (optima.within(threshold.least()).stream()
        .anyMatch(rival -> rival.state().fidelity(best) < 0.99)) {
      notes.add("Unlike states fit about equally well, so read the intervals and not the values.");
    }
    for (Quantity quantity : optima.model().parameters()) {
      if (method.isBootstrap() && estimates.of(quantity).width() < 1e-9) {
        notes.add(
            "The bootstrap interval of "
                + quantity.column()
                + " has no width, because the estimate is on a bound. Use estimator=mle"
                + " interval=profile for a limit.");
      }
    }
    return notes;
  }
}
