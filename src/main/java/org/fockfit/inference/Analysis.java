package org.fockfit.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Optimum;
import org.fockfit.model.Estimates;
import org.fockfit.model.GoodnessOfFit;
import org.fockfit.model.Point;
import org.fockfit.model.Problem;
import org.fockfit.model.State;
import org.fockfit.value.FitSettings;
import org.fockfit.value.IntervalMethod;
import org.fockfit.value.Progress;
import org.fockfit.value.Status;

/**
 * The whole of a fit: the model, the estimate, its intervals, the check, the rivals and the
 * verdict.
 */
public final class Analysis {
  /** Two optima with a lower fidelity than this are worth a sentence. */
  private static final double UNLIKE = 0.99;

  private final Progress progress;
  private final ModelChoice choice;
  private final Threshold threshold;
  private final List<String> cautions = new ArrayList<>();
  private FitSettings settings;

  /** The enclosing family's profile intervals, or null where none were needed. */
  private Estimates profiled;

  private List<Point> cloud = Collections.emptyList();

  /** What other data sets add to the intervals. */
  private Consumer<Estimates> amendment = estimates -> {};

  private Analysis(Problem problem, FitSettings asked, Progress progress) {
    this.progress = progress;
    settings = asked.resolved();
    choice = new ModelChoice(problem, settings, progress);
    threshold = choice.threshold(settings, progress);
  }

  public static FitResult run(Problem problem, FitSettings settings, Progress progress) {
    return run(problem, settings, estimates -> {}, progress);
  }

  /** For a member of a joint fit, which amends its intervals before anything follows from them. */
  static FitResult run(
      Problem problem, FitSettings settings, Consumer<Estimates> amendment, Progress progress) {
    Analysis analysis = new Analysis(problem, settings, progress);
    analysis.amendment = amendment;
    Optional<String> doubt = analysis.determine(name -> true);
    GoodnessOfFit goodness = ModelCheck.of(analysis.choice.chosen(), settings.seed(), progress);
    boolean poor = goodness.isPoor();
    return analysis.conclude(
        doubt,
        goodness,
        poor || !doubt.isPresent()
            ? Rivalry.of(analysis.choice, poor, progress)
            : Rivalry.none(analysis.choice));
  }

  /** For maps: only some intervals, no simulated p-value and no rivals. */
  public static FitResult abridged(
      Problem problem, FitSettings settings, Predicate<String> wanted, Progress progress) {
    Analysis analysis = new Analysis(problem, settings, progress);
    Optional<String> doubt = analysis.determine(wanted);
    return analysis.conclude(
        doubt, ModelCheck.rough(analysis.choice.chosen()), Rivalry.none(analysis.choice));
  }

  /**
   * Why the data leave the state undetermined, if they do. Like the check, that is a question about
   * the likelihood, whose answer does not depend on the estimator or on the interval method.
   */
  private Optional<String> determine(Predicate<String> wanted) {
    Optima enclosing = choice.enclosing();
    Problem problem = enclosing.problem();
    Optional<String> noise =
        problem.likelihood().lackOfSignal(problem.predict(choice.chosen().best().point()));
    boolean shown =
        settings.interval().isProfile() || (choice.wasMade() && settings.interval().isBootstrap());
    if (noise.isPresent() || (!shown && Determinacy.isEvident(enclosing, threshold))) {
      return noise;
    }
    Predicate<String> needed =
        name ->
            problem
                .parameter(name)
                .filter(parameter -> parameter.isScale() || parameter.isUsuallyKnown())
                .isPresent();
    profiled = Profile.estimate(enclosing, threshold, wanted.or(needed), progress);
    return Determinacy.doubt(enclosing, profiled);
  }

  private FitResult conclude(Optional<String> ownDoubt, GoodnessOfFit goodness, Rivalry rivalry) {
    Optima likeliest = choice.chosen();
    Optima reported =
        settings.estimator().isLikelihood()
            ? likeliest
            : Optima.find(likeliest.problem(), likeliest.family(), settings.estimator(), progress);
    Optional<String> doubt = ownDoubt.isPresent() ? ownDoubt : rivalry.doubt();
    Estimates estimates = intervals(reported, doubt.isPresent());
    amendment.accept(estimates);
    List<String> answers =
        settings.interval() == IntervalMethod.NONE
            ? Collections.emptyList()
            : rivalry.answer(estimates, threshold);

    List<String> notes = new ArrayList<>();
    doubt.ifPresent(notes::add);
    Status status =
        doubt.isPresent()
            ? Status.UNDETERMINED
            : reported.best().hasConverged() ? Status.OK : Status.FAILED;
    // A wrong model often runs off to no limit as well; that it is wrong matters more.
    if (goodness.isPoor() || rivalry.refutes()) {
      status = Status.POOR_FIT;
      notes.add(Misfit.ofPoorFit(likeliest, goodness));
      notes.addAll(rivalry.remedies());
    } else if (status == Status.FAILED) {
      notes.add("The fit did not converge. Try a simpler model.");
    } else if (status == Status.OK) {
      Misfit.caution(goodness).ifPresent(notes::add);
      notes.addAll(answers);
    }
    boolean valued = !doubt.isPresent() && status != Status.FAILED;
    if (valued) {
      addCautions(reported, estimates);
      notes.addAll(cautions);
    } else {
      estimates.dropValues(name -> true);
    }
    notes.addAll(choice.notes());
    notes.addAll(
        reported.problem().likelihood().notes(reported.problem().predict(reported.best().point())));
    reported.family().derive(estimates, settings);
    boolean subvacuum =
        status == Status.OK
            && settings.interval() != IntervalMethod.NONE
            && reported.family().isSubvacuum(estimates)
            && !rivalry.hasClassicalFit();
    return new FitResult(
        reported,
        settings,
        estimates,
        goodness,
        new Verdict(status, notes, valued, subvacuum),
        cloud);
  }

  private Estimates intervals(Optima reported, boolean doubted) {
    IntervalMethod method = settings.interval();
    Estimates estimates = reported.values();
    if (method.isBootstrap() && doubted) {
      // A bootstrap about an arbitrary point would only look precise.
      settings = settings.withInterval(IntervalMethod.PROFILE);
    } else if (method.isBootstrap()) {
      Bootstrap bootstrap = new Bootstrap(reported, settings, progress);
      estimates = bootstrap.estimate(method, settings.level(), cautions);
      cloud = bootstrap.cloud();
    }
    if (profiled == null || method == IntervalMethod.NONE) {
      return estimates;
    }
    if (choice.wasMade()) {
      estimates.widenTo(profiled);
      return estimates;
    }
    return settings.interval().isProfile() ? profiled : estimates;
  }

  private void addCautions(Optima reported, Estimates estimates) {
    State best = reported.best().state();
    List<Optimum> allowed = reported.within(threshold.least());
    if (allowed.stream().skip(1).anyMatch(other -> other.state().fidelity(best) < UNLIKE)) {
      cautions.add(
          "Unlike states fit about equally well, so read the intervals and not the values.");
    }
    if (profiled != null) {
      for (String name : Determinacy.arbitrary(choice.enclosing(), profiled)) {
        estimates.dropValues(name::equals);
        cautions.add(
            "The data do not determine " + name + ", and the state does not depend on it.");
      }
    }
  }
}
