package org.fockfit.io.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.io.array.StoredArray;

/** What the two versions of MAT files have in common. */
final class MatlabCells {
  static final String OBJECT =
      "is a MATLAB object, such as a table or a string. Save its columns as plain arrays, or use"
          + " writetable";

  private MatlabCells() {}

  /**
   * The arrays in the cells of a cell array, or in one field of a struct array. Single numbers or
   * texts become one column, and anything else keeps a name with its cell's number.
   *
   * @param cell gives the arrays of a cell from its place and its name
   */
  static List<StoredArray> gathered(
      String name, int count, BiFunction<Integer, String, List<StoredArray>> cell) {
    List<StoredArray> all =
        IntStream.range(0, count)
            .mapToObj(i -> cell.apply(i, name + "{" + (i + 1) + "}"))
            .flatMap(List::stream)
            .collect(Collectors.toList());
    if (count < 2
        || all.size() != count
        || !all.stream().allMatch(array -> array.count() == 1 && array.name().endsWith("}"))) {
      return all;
    }
    int[] shape = {count};
    if (all.stream().allMatch(StoredArray::isText)) {
      return Collections.singletonList(
          StoredArray.ofTexts(
              name,
              shape,
              all.stream().map(array -> array.texts().get(0)).collect(Collectors.toList())));
    }
    if (!all.stream().allMatch(StoredArray::isNumeric)) {
      return all;
    }
    double[] numbers = all.stream().mapToDouble(StoredArray::first).toArray();
    return Collections.singletonList(
        StoredArray.ofNumbers(name, shape, Double.POSITIVE_INFINITY, i -> numbers[i]));
  }

  /** The rows of a matrix of characters, which are stored column by column. */
  static StoredArray texts(String name, int rows, CharSequence characters) {
    List<String> texts = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      StringBuilder text = new StringBuilder();
      for (int at = row; at < characters.length(); at += rows) {
        text.append(characters.charAt(at));
      }
      texts.add(text.toString().trim());
    }
    return StoredArray.ofTexts(name, new int[] {rows}, texts);
  }
}
