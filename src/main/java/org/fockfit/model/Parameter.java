package org.fockfit.model;

import java.util.function.Consumer;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Given;

/**
 * A number of the apparatus, with its unit, its bounds and what is known of it. Two of one name are
 * the same number. Immutable.
 */
public final class Parameter {
  /** No option needs a larger number, and sums of squares stay finite. */
  private static final double LARGEST = 1e9;

  private final String name;
  private final String unit;
  private final double least;
  private final double most;
  private double lower;
  private double upper;
  private double start;
  private Given given = Given.FREE;
  private boolean assumed;
  private boolean alwaysListed;
  private boolean usuallyKnown;
  private boolean essential;
  private boolean even;
  private boolean minor;
  private boolean branched;
  private String ambiguity = "";

  /** A free one. The name is that of its option and its column, and the bounds are physics'. */
  public Parameter(String name, String unit, double least, double most) {
    this.name = name;
    this.unit = unit;
    this.least = least;
    this.most = most;
    lower = Math.max(least, -LARGEST);
    upper = Math.min(most, LARGEST);
    start = Numbers.clamp(0, lower, upper);
  }

  private Parameter with(Consumer<Parameter> change) {
    Parameter copy = new Parameter(name, unit, least, most);
    copy.lower = lower;
    copy.upper = upper;
    copy.start = start;
    copy.given = given;
    copy.assumed = assumed;
    copy.alwaysListed = alwaysListed;
    copy.usuallyKnown = usuallyKnown;
    copy.essential = essential;
    copy.even = even;
    copy.minor = minor;
    copy.branched = branched;
    copy.ambiguity = ambiguity;
    change.accept(copy);
    return copy;
  }

  /** With what the user knows of it. A value outside the bounds is refused. */
  public Parameter given(Given known) {
    if (!known.isFree()) {
      InputException.within(
          name, known.value(), Math.max(least, -LARGEST), Math.min(most, LARGEST));
    }
    return with(
        copy -> {
          // An error that is lost in the value's rounding would only make the fit singular.
          copy.given =
              known.error() < 1e-9 * Math.abs(known.value()) ? Given.fixed(known.value()) : known;
          copy.assumed = false;
          if (!known.isFree()) {
            copy.start = known.value();
            copy.lower = Math.max(least, -LARGEST);
            copy.upper = Math.min(most, LARGEST);
          }
        });
  }

  /** Fixed at a value that the user did not give, so that other values are rivals. */
  public Parameter assumed(double value) {
    return given(Given.fixed(value)).with(copy -> copy.assumed = true);
  }

  /** Looked for only between these, if it is free. An interval that reaches them is open. */
  public Parameter searchedWithin(double from, double to) {
    return !given.isFree()
        ? this
        : with(
            copy -> {
              copy.lower = Math.max(from, least);
              copy.upper = Math.min(to, most);
            });
  }

  /** Where fits start it, if it is free and no guess says otherwise. */
  public Parameter startingAt(double value) {
    return given.isFree() ? with(copy -> copy.start = value) : this;
  }

  /** With columns even where it is fixed. */
  public Parameter alwaysListed() {
    return with(copy -> copy.alwaysListed = true);
  }

  /** One that data often cannot tell from the state, so that a fit which frees it must check. */
  public Parameter usuallyKnown() {
    return with(copy -> copy.usuallyKnown = true);
  }

  /** One at whose lower bound the data no longer depend on the state. */
  public Parameter essential() {
    return with(copy -> copy.essential = true);
  }

  /** One from 0 that acts only through its square, and so has no slope at 0. */
  public Parameter even() {
    return with(copy -> copy.even = true);
  }

  /** One that hardly anybody quotes, so that the curvature gives its own interval well enough. */
  public Parameter minor() {
    return with(copy -> copy.minor = true);
  }

  public boolean isMinor() {
    return minor;
  }

  /** Whether a solver works in its square. A measurement gives it a slope, so then it need not. */
  boolean isSquared() {
    return even && given.isFree();
  }

  /** What stands for a value in a solver's vector. */
  public double coordinateOf(double value) {
    return isSquared() ? value * value : value;
  }

  /** The value that a solver's coordinate stands for. */
  public double valueAt(double coordinate) {
    return isSquared() ? Math.sqrt(Math.max(coordinate, 0)) : coordinate;
  }

  /** One of which unlike values can fit equally well with the same state, as a scale's can. */
  public Parameter branched() {
    return with(copy -> copy.branched = true);
  }

  public boolean hasBranches() {
    return branched || isScale();
  }

  public boolean isEssential() {
    return essential;
  }

  /** A scale, without which the state is unknown. The sentence says what settles it. */
  public Parameter asScale(String sentence) {
    return with(copy -> copy.ambiguity = sentence);
  }

  public String name() {
    return name;
  }

  /** Empty for a pure number. */
  public String unit() {
    return unit;
  }

  /** The lower end of the search. */
  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  /** Physics' bound on one side: −1 or +1. */
  public double bound(int side) {
    return side < 0 ? least : most;
  }

  /** Its value if it is given, and else a guess. */
  public double start() {
    return start;
  }

  public Given knowledge() {
    return given;
  }

  /** Whether it is fitted: freely, or under a measurement. */
  public boolean varies() {
    return !given.isFixed();
  }

  public boolean isAssumed() {
    return assumed;
  }

  public boolean isListed() {
    return alwaysListed || varies();
  }

  public boolean isUsuallyKnown() {
    return usuallyKnown;
  }

  public boolean isScale() {
    return !ambiguity.isEmpty();
  }

  public String ambiguity() {
    return ambiguity;
  }
}
