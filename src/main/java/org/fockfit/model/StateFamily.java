package org.fockfit.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fockfit.value.Estimate;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Model;

/** The states among which a fit looks, with what it reports of them. Immutable. */
public interface StateFamily {
  Model model();

  /** What its natural coordinates stand for, in their order. */
  List<Quantity> parameters();

  /** How many of those are independent. */
  default int dimension() {
    return parameters().size();
  }

  /** All that it reports. */
  List<Quantity> quantities();

  /** Whether a quantity differs between its states. */
  boolean varies(Quantity quantity);

  /** What is reported of a quantity that does not vary. */
  default Estimate constant(Quantity quantity) {
    return Estimate.UNKNOWN;
  }

  /** The quantities through which a series gets a line. None is ever negative. */
  List<Quantity> trends();

  /** The most of one of those that its states have. */
  double highestTrend(Quantity trend);

  boolean contains(State state);

  /** Its natural coordinates. The slots are those of the problem. */
  Coordinates coordinates(Detection detection, Slots slots);

  /** The quantity whose coordinate fixes this one, if the family has such coordinates. */
  default Optional<Quantity> driver(Quantity quantity) {
    return Optional.empty();
  }

  /** Coordinates of which one stands for a {@link #driver}. */
  default Coordinates coordinatesAlong(Quantity driver, Detection detection, Slots slots) {
    return coordinates(detection, slots);
  }

  /** A few unlike states that have this mean n, for a fit to start from. */
  List<State> spread(double meanN);

  /** Where to start, if another family's fit ended at this state. */
  default List<State> near(State state) {
    return Collections.singletonList(state);
  }

  /** Whether its likelihoods have several branches, so that every refit needs several starts. */
  default boolean hasBranches() {
    return false;
  }

  /**
   * The families on its edge that a fit only creeps towards, and that are therefore fitted first.
   */
  default List<StateFamily> faces() {
    return Collections.emptyList();
  }

  /** The families on its edge near which its parameters blur, so that χ² is too low a threshold. */
  default List<StateFamily> singularFaces() {
    return Collections.emptyList();
  }

  /** The other ordinary explanations of data that one of its states seems to explain. */
  default List<Rival> rivals(Problem problem) {
    return Collections.emptyList();
  }

  /** Why it cannot give every quantity from some data, or what it assumes of them, as sentences. */
  default List<String> notes() {
    return Collections.emptyList();
  }

  /** Why these intervals leave the state unknown, if they do. */
  Optional<String> doubt(Estimates estimates);

  /** Adds the columns that follow from the others. */
  default void derive(Estimates estimates, FitSettings settings) {}

  /** Whether every state within these intervals has a variance below the vacuum's. */
  default boolean isSubvacuum(Estimates estimates) {
    return false;
  }
}
