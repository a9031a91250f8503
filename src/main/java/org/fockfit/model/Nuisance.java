package org.fockfit.model;

/** A parameter of the apparatus that is fitted along with the state. */
public final class Nuisance {
  private final String name;
  private final double lower;
  private final double upper;
  private final boolean reported;
  private final String ambiguity;

  private Nuisance(String name, double lower, double upper, boolean reported, String ambiguity) {
    this.name = name;
    this.lower = lower;
    this.upper = upper;
    this.reported = reported;
    this.ambiguity = ambiguity;
  }

  /** One that the intervals allow for, and that has none of its own. */
  public static Nuisance of(String name, double lower, double upper) {
    return new Nuisance(name, lower, upper, false, "");
  }

  /** One that is reported with an interval. */
  public static Nuisance reported(String name, double lower, double upper) {
    return new Nuisance(name, lower, upper, true, "");
  }

  /** A reported scale, without which the state is unknown. The sentence says what settles it. */
  public static Nuisance scale(String name, double lower, double upper, String ambiguity) {
    return new Nuisance(name, lower, upper, true, ambiguity);
  }

  public String name() {
    return name;
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  public boolean isReported() {
    return reported;
  }

  public boolean isScale() {
    return !ambiguity.isEmpty();
  }

  public String ambiguity() {
    return ambiguity;
  }
}
