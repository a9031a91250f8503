package org.fockfit.model;

/** Another ordinary explanation of the same data, against which a fit is held. */
public final class Rival {
  private final String description;
  private final String option;
  private final Problem problem;
  private final StateFamily family;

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
