package org.fockfit.ion.scan;

import java.util.List;
import java.util.stream.IntStream;
import org.fockfit.model.State;
import org.fockfit.model.StateFamily;

/** What is kept of a search: the deepest valleys of frequency, for each set of coarse shapes. */
final class FrequencyValleys {
  /** One state of each shape. */
  private final List<State> shapes;

  /** By the set of shapes, as bits. */
  private final List<List<FrequencySearch.Trial>> valleys;

  /**
   * The best trial that is no alias. Among those, a hot ion could pass for one that starts
   * otherwise.
   */
  final FrequencySearch.Trial plainest;

  FrequencyValleys(
      FrequencySearch.Trial plainest,
      List<State> shapes,
      List<List<FrequencySearch.Trial>> valleys) {
    this.plainest = plainest;
    this.shapes = shapes;
    this.valleys = valleys;
  }

  /** The best trial in each, deepest first, among the shapes that a family has. */
  List<FrequencySearch.Trial> of(StateFamily family) {
    return valleys.get(
        IntStream.range(0, shapes.size())
            .filter(s -> family.contains(shapes.get(s)))
            .map(s -> 1 << s)
            .sum());
  }
}
