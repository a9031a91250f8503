package org.fockfit.io.tiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fockfit.io.Damage;
import org.fockfit.io.array.Box;
import org.fockfit.io.array.ChunkedStorage;
import org.fockfit.io.array.StoredArray;

/** Pages of one layout along some axes, of which the last runs fastest. */
final class Series {
  private final List<TiffPage> pages;
  private final int[] lengths;
  private final String letters;
  private final List<String> notes = new ArrayList<>();
  private double zero;
  private String name = "";

  /** The axes of a page, which are its layout's unless its writer says otherwise. */
  private int[] plane;

  private String planeLetters;

  /** Each axis has a letter as {@link StoredArray#withAxes} takes them. */
  Series(List<TiffPage> pages, String letters, int... lengths) {
    if (pages.size() != Box.whole(lengths).count() || pages.contains(null)) {
      throw Damage.of(
          "it has "
              + pages.stream().filter(Objects::nonNull).count()
              + " planes where it says "
              + Box.whole(lengths).count());
    }
    if (pages.stream().anyMatch(page -> !page.layout.equals(pages.get(0).layout))) {
      throw Damage.of("the planes of a series differ in size or type");
    }
    this.pages = pages;
    plane = pages.get(0).layout.shape();
    planeLetters = pages.get(0).layout.axes();
    int[] longer = IntStream.range(0, lengths.length).filter(axis -> lengths[axis] > 1).toArray();
    this.lengths = Arrays.stream(longer).map(axis -> lengths[axis]).toArray();
    this.letters =
        Arrays.stream(longer)
            .mapToObj(axis -> letters.substring(axis, axis + 1))
            .collect(Collectors.joining());
  }

  /**
   * Pages that say nothing of their axes. An odd one is only taken for a thumbnail if it is smaller
   * and lies at an end, since one in the middle is a frame that went wrong.
   */
  static List<Series> byLayout(List<TiffPage> pages) {
    Map<PageLayout, List<TiffPage>> groups = new LinkedHashMap<>();
    pages.forEach(
        page -> groups.computeIfAbsent(page.layout, layout -> new ArrayList<>()).add(page));
    for (List<TiffPage> group : groups.values()) {
      PageLayout frame = group.get(0).layout;
      boolean rest = pages.size() > 2 && group.size() == pages.size() - 1;
      if (rest
          && Stream.of(pages.get(0), pages.get(pages.size() - 1))
              .anyMatch(
                  end -> end.layout.width < frame.width && end.layout.height < frame.height)) {
        return Collections.singletonList(
            new Series(group, "t", group.size())
                .noting("One smaller page was taken for a thumbnail."));
      }
    }

    return groups.values().stream()
        .map(group -> new Series(group, "t", group.size()))
        .collect(Collectors.toList());
  }

  Series noting(String sentence) {
    notes.add(sentence);
    return this;
  }

  /** With each page's samples along other axes. */
  Series reshaped(String axes, int[] shape) {
    planeLetters = axes;
    plane = shape;
    return this;
  }

  /** With a name in place of its number. */
  Series called(String word) {
    name = word;
    return this;
  }

  /** With a constant added to each pixel. */
  Series shiftedBy(double constant) {
    zero = constant;
    return this;
  }

  StoredArray array(String number) {
    String name = this.name.isEmpty() ? number : this.name;
    PageLayout layout = pages.get(0).layout;
    int[] shape = IntStream.concat(Arrays.stream(lengths), Arrays.stream(plane)).toArray();
    Optional<String> obstacle =
        pages.stream()
            .map(TiffPage::obstacle)
            .filter(Optional::isPresent)
            .findFirst()
            .orElse(Optional.empty());
    if (obstacle.isPresent()) {
      return StoredArray.unreadable(name, shape, obstacle.get());
    }
    StoredArray array =
        StoredArray.ofNumbers(
                name,
                shape,
                layout.encoding().get().scaled(1, zero),
                ChunkedStorage.ofPlanes(
                    lengths, plane, layout.bytes(), place -> pages.get((int) place).decode()))
            .withAxes(letters + planeLetters);
    for (String note : notes) {
      array = array.noting(note);
    }
    return array;
  }
}
