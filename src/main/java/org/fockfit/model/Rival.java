package org.fockfit.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Another ordinary explanation of the same data, against which a fit is held. */
public final class Rival {
  private final String description;
  private final String option;
  private final Problem problem;
  private final StateFamily family;
  private Standing standing = Standing.OF_THE_MODEL;
  private int chosen;
  private Function<Point, List<Point>> apparatus = Collections::singletonList;

  /** When a fit's intervals must hold a rival. */
  public enum Standing {
    /** Only if the data chose the model. A user who chose it has ruled the rival out. */
    OF_THE_MODEL,
    /** It denies what users seldom get wrong, and counts only if it fits clearly better. */
    UNLIKELY,
    /** It denies what was only assumed, and counts if the data show some sign of it. */
    POSSIBLE,
    /** It denies an assumption that is never quite true, and always counts. */
    EXPECTED
  }

  /**
   * Of the rivals that have one description, the best speaks for all.
   *
   * @param description such as "a displacement"
   * @param option what the user types to fit it
   */
  public Rival(String description, String option, Problem problem, StateFamily family) {
    this.description = description;
    this.option = option;
    this.problem = problem;
    this.family = family;
  }

  /** One that denies an assumption, with the points to fit it from, given the best without it. */
  public Rival against(Standing assumption, Function<Point, List<Point>> starts) {
    Rival rival = new Rival(description, option, problem, family);
    rival.standing = assumption;
    rival.apparatus = starts;
    return rival;
  }

  /** One whose problem holds a whole number that was picked to suit the data. */
  public static Rival picked(
      String description, String option, Problem problem, StateFamily family) {
    Rival rival = new Rival(description, option, problem, family);
    rival.chosen = 1;
    return rival;
  }

  /** How many numbers were picked for it, beside those that are fitted. */
  public int pickedValues() {
    return chosen;
  }

  /** The same explanation of other data. */
  public Rival of(Likelihood other) {
    return new Rival(description, option, problem.with(other), family).against(standing, apparatus);
  }

  public Standing standing() {
    return standing;
  }

  /** Where its fits start, near the best fit without it. */
  public List<Point> startsNear(Point best) {
    List<Point> starts = new ArrayList<>();
    apparatus
        .apply(best)
        .forEach(point -> starts.addAll(point.withEach(family.near(point.state()))));
    return starts;
  }

  public String description() {
    return description;
  }

  public String option() {
    return option;
  }

  public Problem problem() {
    return problem;
  }

  public StateFamily family() {
    return family;
  }
}
