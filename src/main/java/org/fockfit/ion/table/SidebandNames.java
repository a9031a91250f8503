package org.fockfit.ion.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fockfit.io.table.Column;
import org.fockfit.io.table.Heading;
import org.fockfit.ion.scan.Sidebands;

/** The sideband that some words of a table name, if they name just one. */
final class SidebandNames {
  private SidebandNames() {}

  static Optional<Integer> inHeading(Column column) {
    return among(column.heading.words);
  }

  /** In a cell such as rsb_flop. */
  static Optional<Integer> inText(String text) {
    return among(Heading.wordsOf(text));
  }

  private static Optional<Integer> among(List<String> words) {
    List<Optional<Integer>> found =
        words.stream()
            .map(Sidebands::named)
            .filter(Optional::isPresent)
            .distinct()
            .collect(Collectors.toList());
    return found.size() == 1 ? found.get(0) : Optional.empty();
  }
}
