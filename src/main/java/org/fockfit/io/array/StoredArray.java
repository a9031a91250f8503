package org.fockfit.io.array;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fockfit.io.Damage;

/**
 * An array of a file: numbers, texts, or something that cannot be read and says why. Its shape is
 * in the order of its bytes, with the last axis running fastest. Immutable.
 */
public final class StoredArray {
  /** Longer lists of texts are not read, since they are held whole. */
  public static final int MOST_TEXTS = 2_000_000;

  private String name;
  private final int[] shape;
  private Order order = Order.C;
  private Encoding encoding;
  private Storage storage;
  private List<String> texts;
  private String obstacle;
  private boolean unknown;
  private String unit = "";
  private String axes = "";
  private List<String> notes = Collections.emptyList();

  /** How the program that wrote an array shows its axes. */
  public enum Order {
    /** As they are stored, with frames first. */
    C,
    /** NumPy's arrays in Fortran's order: reversed, with frames first. */
    FORTRAN,
    /** Reversed, with frames last. */
    MATLAB
  }

  private StoredArray(String name, int[] shape) {
    if (Arrays.stream(shape).anyMatch(length -> length < 0)) {
      throw Damage.of("an array has a negative size");
    }
    this.name = name;
    this.shape = shape.clone();
  }

  public static StoredArray ofNumbers(
      String name, int[] shape, Encoding encoding, Storage storage) {
    return new StoredArray(name, shape)
        .with(
            copy -> {
              copy.encoding = encoding;
              copy.storage = storage;
            });
  }

  /** Of numbers that are in memory, by their places. */
  public static StoredArray ofNumbers(
      String name, int[] shape, double ceiling, IntToDoubleFunction numbers) {
    return ofNumbers(
        name,
        shape,
        new Encoding(NumberType.FLOAT64, ByteOrder.BIG_ENDIAN).upTo(ceiling),
        Storage.ofNumbers(numbers, shape));
  }

  public static StoredArray ofTexts(String name, int[] shape, List<String> texts) {
    return new StoredArray(name, shape).with(copy -> copy.texts = texts);
  }

  /** The obstacle follows the array's name in a sentence, as in "holds complex numbers". */
  public static StoredArray unreadable(String name, int[] shape, String obstacle) {
    return new StoredArray(name, shape).with(copy -> copy.obstacle = obstacle);
  }

  /** Something of which not even the shape is known. It may be the data, damaged. */
  public static StoredArray unknown(String name) {
    return unreadable(name, new int[0], "is damaged, or of a kind that is not read")
        .with(copy -> copy.unknown = true);
  }

  private StoredArray with(Consumer<StoredArray> change) {
    StoredArray copy = new StoredArray(name, shape);
    copy.order = order;
    copy.encoding = encoding;
    copy.storage = storage;
    copy.texts = texts;
    copy.obstacle = obstacle;
    copy.unknown = unknown;
    copy.unit = unit;
    copy.axes = axes;
    copy.notes = notes;
    change.accept(copy);
    return copy;
  }

  public StoredArray named(String path) {
    return with(copy -> copy.name = path);
  }

  public StoredArray inOrder(Order value) {
    return with(copy -> copy.order = value);
  }

  public StoredArray inUnit(String value) {
    return with(copy -> copy.unit = value);
  }

  /**
   * With the file's own letter for each axis: t, z, c, y or x; o for any other meaning; ? where it
   * does not say; and C for channels in a format that calls a lone axis so by default.
   */
  public StoredArray withAxes(String letters) {
    return with(copy -> copy.axes = letters);
  }

  /** With a further sentence for the message of whatever is fitted from it. */
  public StoredArray noting(String sentence) {
    return with(
        copy ->
            copy.notes =
                Stream.concat(notes.stream(), Stream.of(sentence)).collect(Collectors.toList()));
  }

  /** Its path in the file, between slashes. */
  public String name() {
    return name;
  }

  /** The path of the group that it lies in, which is empty at the top. */
  public String group() {
    return name.substring(0, Math.max(name.lastIndexOf('/'), 0));
  }

  /** Its own name, with its unit in brackets if it has one. */
  public String heading() {
    return name.substring(name.lastIndexOf('/') + 1) + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  public int[] shape() {
    return shape.clone();
  }

  public Order order() {
    return order;
  }

  /** The stored axis that its writer shows at a place. */
  public int shown(int place) {
    return order == Order.C ? place : shape.length - 1 - place;
  }

  /** The stored axes that are longer than 1, in the order in which its writer shows them. */
  public int[] longAxes() {
    return IntStream.range(0, shape.length)
        .map(this::shown)
        .filter(axis -> shape[axis] > 1)
        .toArray();
  }

  /** As its writer shows it, such as "100 × 5 × 5". */
  public String shapeText() {
    return shape.length == 0
        ? "1"
        : IntStream.range(0, shape.length)
            .mapToObj(place -> Integer.toString(shape[shown(place)]))
            .collect(Collectors.joining(" × "));
  }

  public long count() {
    return Box.whole(shape).count();
  }

  /** Empty if the file does not say. */
  public String axes() {
    return axes;
  }

  public List<String> notes() {
    return notes;
  }

  public boolean isNumeric() {
    return storage != null;
  }

  public boolean isUnknown() {
    return unknown;
  }

  public boolean isText() {
    return texts != null;
  }

  /** Why it cannot be read, as a sentence. */
  public Optional<String> obstacle() {
    return Optional.ofNullable(obstacle)
        .map(why -> (name.isEmpty() ? "The array" : name) + " " + why + ".");
  }

  public Encoding encoding() {
    return encoding;
  }

  public Storage storage() {
    return storage;
  }

  public List<String> texts() {
    return texts;
  }

  /** The bytes of a box, for its encoding. */
  public ByteBuffer read(Box box) {
    return encoding.wrap(Damage.guard("array data", () -> storage.read(box)));
  }

  /** Its first number. */
  public double first() {
    int[] one = new int[shape.length];
    Arrays.fill(one, 1);
    return encoding.read(read(Box.whole(one)), 0);
  }
}
