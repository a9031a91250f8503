package org.fockfit.io.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.io.NaturalOrder;

/**
 * Sorts arrays or files of one frame each into stacks, by which of the numbers in their names vary.
 *
 * @param <T> what has the names
 */
final class NumberedNames<T> {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  /** The word in front of a number that never counts shots. */
  private static final Pattern NO_SHOTS = wordAtTheEnd("channel|chan|ch|position|pos|slice|z");

  private static final Pattern SHOTS = wordAtTheEnd("t|time|shot|frame");

  /** That of a scan's point, whose shots are numbered anew. */
  private static final Pattern POINTS = wordAtTheEnd("point|pt|step");

  private final List<T> items;
  private final List<String> between;

  /** By item, and there by place in the name. */
  private final List<List<String>> numbers = new ArrayList<>();

  private NumberedNames(List<T> items, Function<T, String> name) {
    this.items = items;
    between = Arrays.asList(NUMBER.split(name.apply(items.get(0)), -1));
    for (T item : items) {
      List<String> own = new ArrayList<>();
      for (Matcher number = NUMBER.matcher(name.apply(item)); number.find(); ) {
        own.add(number.group());
      }
      numbers.add(own);
    }
  }

  private static Pattern wordAtTheEnd(String words) {
    return Pattern.compile("(?s)(.*[^A-Za-z]|.*[a-z](?=[A-Z])|)(?i:" + words + ")[ _-]?");
  }

  /** A name with # for each of its numbers. */
  static String skeleton(String name) {
    return NUMBER.matcher(name).replaceAll("#");
  }

  /** The ways to read them as stacks, by their names with # for the shots, in natural order. */
  static <T> Map<String, List<T>> stacks(List<T> all, Function<T, String> name) {
    Map<List<String>, List<T>> alike = new LinkedHashMap<>();
    NaturalOrder.sorted(all, name)
        .forEach(
            item ->
                alike
                    .computeIfAbsent(
                        Arrays.asList(NUMBER.split(name.apply(item), -1)), key -> new ArrayList<>())
                    .add(item));
    Map<String, List<T>> stacks = new LinkedHashMap<>();
    alike.values().forEach(items -> new NumberedNames<>(items, name).addTo(stacks));
    return stacks;
  }

  private boolean follows(int place, Pattern word) {
    return word.matcher(between.get(place)).matches();
  }

  private long distinct(int place) {
    return numbers.stream().map(own -> own.get(place)).distinct().count();
  }

  private void addTo(Map<String, List<T>> stacks) {
    List<Integer> varying =
        IntStream.range(0, between.size() - 1)
            .filter(place -> distinct(place) > 1 && !follows(place, NO_SHOTS))
            .boxed()
            .collect(Collectors.toList());
    split(varying, stacks);
    // Numbers that form a grid may be a scan's points, or channels under any name. The user says.
    boolean grid =
        varying.size() > 1 && varying.stream().allMatch(place -> distinct(place) < items.size());
    int shots =
        varying.stream()
            .max(
                Comparator.comparing((Integer place) -> follows(place, SHOTS))
                    .thenComparingLong(this::distinct))
            .orElse(0);
    if (grid && !varying.stream().allMatch(place -> place == shots || follows(place, POINTS))) {
      split(Collections.singletonList(shots), stacks);
    }
  }

  /** With the numbers at some places counting shots, and all others telling stacks apart. */
  private void split(List<Integer> counting, Map<String, List<T>> stacks) {
    for (int i = 0; i < items.size(); i++) {
      StringBuilder pattern = new StringBuilder(between.get(0));
      for (int place = 0; place < between.size() - 1; place++) {
        pattern
            .append(counting.contains(place) ? "#" : numbers.get(i).get(place))
            .append(between.get(place + 1));
      }
      stacks.computeIfAbsent(pattern.toString(), key -> new ArrayList<>()).add(items.get(i));
    }
  }
}
