package org.fockfit.io.table;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fockfit.io.array.Box;
import org.fockfit.io.array.NumberType;
import org.fockfit.io.array.StoredArray;
import org.fockfit.text.InputException;

/** Arrays side by side as the columns of a table, read a block of rows at a time. */
final class ArrayTable implements Table {
  private static final int BLOCK_CELLS = 1 << 16;

  private final List<StoredArray> arrays;
  private final int length;
  private final List<String> names;
  private final List<String> notes = new ArrayList<>();

  /** The arrays whose columns are the shots of each row, and become rows themselves. */
  private List<StoredArray> unrolled = Collections.emptyList();

  /** The rows before the padding. */
  private int filled;

  /** Each array has an axis of this length, or one more as the edges of bins, or is one value. */
  ArrayTable(List<StoredArray> arrays, int length, List<String> names) {
    this.arrays = arrays;
    this.length = length;
    this.names = names;
    filled = length;
    if (names.size() > MAX_COLUMNS) {
      throw new InputException(
          "The array has " + names.size() + " columns, and the limit is " + MAX_COLUMNS + ".");
    }
  }

  /** How many values an array has for each of so many rows. */
  static int width(StoredArray array, int length) {
    return Math.toIntExact(
        Math.max(array.count() / (array.longAxes().length > 1 ? length : array.count()), 1));
  }

  /** With a row for each value of some matrices of one shape, which then have one name each. */
  ArrayTable unrolling(List<StoredArray> matrices) {
    unrolled = matrices;
    matrices.forEach(
        matrix ->
            notes.add(
                "Each of the "
                    + width(matrix, length)
                    + " values that "
                    + matrix.heading()
                    + " has for a point was taken as one shot."));
    return this;
  }

  /**
   * Without the last rows in which no column of results has a number, as an aborted scan leaves.
   */
  ArrayTable withoutPadding() {
    List<StoredArray> results = new ArrayList<>(arrays);
    results.removeIf(
        array -> !array.isNumeric() || array.count() == 1 || ArrayTables.isHelper(array));
    int step = Math.max(BLOCK_CELLS / names.size(), 1);
    for (boolean blank = !results.isEmpty(); blank && filled > 0; ) {
      int count = Math.min(step, filled);
      int first = filled - count;
      List<double[][]> block =
          results.stream().map(array -> numbers(array, first, count)).collect(Collectors.toList());
      while (blank && filled > first) {
        int row = filled - first - 1;
        blank = block.stream().allMatch(cells -> Arrays.stream(cells[row]).allMatch(Double::isNaN));
        filled -= blank ? 1 : 0;
      }
    }
    if (filled < length) {
      notes.add(
          "The last "
              + (length - filled)
              + " of "
              + length
              + " rows are NaN, and were left out as padding.");
    }
    return this;
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  /** By row, and there by column. */
  private double[][] numbers(StoredArray array, int first, int count) {
    double[][] cells = new double[count][width(array, length)];
    if (array.isText() || array.count() == 1) {
      double value = array.isText() ? Double.NaN : array.first();
      Arrays.stream(cells).forEach(row -> Arrays.fill(row, value));
      return cells;
    }
    int[] shape = array.shape();
    int[] axes = array.longAxes();
    boolean turned = axes.length > 1 && shape[axes[0]] != length;
    int down = axes[turned ? 1 : 0];
    Box box = Box.whole(shape).along(down, first, count);
    ByteBuffer bytes = array.read(box);
    long rowStep = box.stride(down);
    long columnStep = axes.length > 1 ? box.stride(axes[turned ? 0 : 1]) : 0;
    boolean single = array.encoding().type() == NumberType.FLOAT32;
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        double value = array.encoding().read(bytes, (int) (row * rowStep + column * columnStep));
        // The 0.13 that was saved, and not the 0.12999999523 that a float makes of it.
        cells[row][column] =
            single && value != Math.rint(value)
                ? Double.parseDouble(Float.toString((float) value))
                : value;
      }
    }
    return cells;
  }

  @Override
  public void read(Predicate<Row> visitor) {
    int shots = unrolled.isEmpty() ? 1 : width(unrolled.get(0), length);
    int step = Math.max(BLOCK_CELLS / (names.size() + shots), 1);
    for (int first = 0; first < filled; first += step) {
      List<double[][]> block = new ArrayList<>();
      for (StoredArray array : arrays) {
        block.add(numbers(array, first, Math.min(step, filled - first)));
      }
      for (int i = 0; i < block.get(0).length * shots; i++) {
        if (!visitor.test(row(block, first, i / shots, i % shots))) {
          return;
        }
      }
    }
  }

  private Row row(List<double[][]> block, int first, int row, int shot) {
    double[] numbers = new double[names.size()];
    String[] texts = null;
    int at = 0;
    for (int a = 0; a < arrays.size(); a++) {
      StoredArray array = arrays.get(a);
      double[] cells = block.get(a)[row];
      int count = unrolled.contains(array) ? 1 : cells.length;
      System.arraycopy(cells, unrolled.contains(array) ? shot : 0, numbers, at, count);
      String text = array.isText() ? array.texts().get(array.count() == 1 ? 0 : first + row) : "";
      if (!text.isEmpty()) {
        texts = texts == null ? new String[numbers.length] : texts;
        texts[at] = text;
      }
      at += count;
    }
    return new Row("row", first + row + 1L, numbers, texts);
  }
}
