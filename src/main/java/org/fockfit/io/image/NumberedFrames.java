package org.fockfit.io.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fockfit.io.Limits;
import org.fockfit.io.array.Box;
import org.fockfit.io.array.ChunkedStorage;
import org.fockfit.io.array.Encoding;
import org.fockfit.io.array.NumberType;
import org.fockfit.io.array.StoredArray;
import org.fockfit.text.InputException;

/** Arrays or files that each hold one frame, and whose names differ only in their numbers. */
final class NumberedFrames {
  private NumberedFrames() {}

  /** Whether all of an array is one picture. */
  static boolean isFrame(StoredArray array) {
    int[] shape = array.shape();
    if (!array.axes().isEmpty() && shape.length > 2) {
      return IntStream.range(0, shape.length)
          .allMatch(axis -> shape[axis] == 1 || "yx".indexOf(array.axes().charAt(axis)) >= 0);
    }
    return shape.length >= 2
        && Arrays.stream(shape, 0, shape.length - 2).allMatch(length -> length == 1);
  }

  /** One array over the frames of these names, each of which is opened when it is read. */
  static StoredArray stacked(String pattern, List<String> names, IntFunction<StoredArray> frame) {
    StoredArray first = checked(names.get(0), frame.apply(0), null);
    int[] whole = first.shape();
    int[] plane = Arrays.copyOfRange(whole, whole.length - 2, whole.length);
    Limits.requireFrame(plane[1], plane[0]);
    // Each may have its own type or scale.
    ChunkedStorage.Loader loader =
        number -> {
          StoredArray array = checked(names.get((int) number), frame.apply((int) number), first);
          float[] pixels = new float[plane[0] * plane[1]];
          ByteBuffer stored =
              InputException.during(
                  names.get((int) number), () -> array.read(Box.whole(array.shape())));
          array.encoding().read(stored, 0, 1, pixels, 0, pixels.length);
          ByteBuffer bytes =
              ByteBuffer.allocate(Float.BYTES * pixels.length).order(ByteOrder.nativeOrder());
          bytes.asFloatBuffer().put(pixels);
          return bytes.array();
        };
    return StoredArray.ofNumbers(
            pattern,
            new int[] {names.size(), plane[0], plane[1]},
            new Encoding(NumberType.FLOAT32, ByteOrder.nativeOrder())
                .upTo(first.encoding().ceiling()),
            ChunkedStorage.ofPlanes(new int[] {names.size()}, plane, Float.BYTES, loader))
        .inOrder(first.order())
        .withAxes(first.order() == StoredArray.Order.C ? "tyx" : "txy")
        .noting(
            "The "
                + names.size()
                + " frames from "
                + names.get(0)
                + " to "
                + names.get(names.size() - 1)
                + " were taken in the order of their numbers."
                + gaps(names));
  }

  private static StoredArray checked(String name, StoredArray array, StoredArray first) {
    if (!array.isNumeric()) {
      throw new InputException(array.named(name).obstacle().orElse(name + " holds no numbers."));
    }
    if (!isFrame(array)) {
      throw new InputException(
          name
              + " is "
              + array.shapeText()
              + " and not one frame. Give one such file, or use Batch Fit.");
    }
    if (first != null
        && !(Arrays.equals(array.shape(), first.shape()) && array.order() == first.order())) {
      throw new InputException(
          name
              + " is "
              + array.shapeText()
              + ", but the first frame is "
              + first.shapeText()
              + ". Remove what is no frame.");
    }
    return array;
  }

  /**
   * A sentence if the names count up by one but for a few, since a scan would then be out of step.
   */
  private static String gaps(List<String> names) {
    long[] numbers =
        names.stream()
            .map(
                name ->
                    name.replaceFirst("\\.\\w+$", "").replaceFirst("(?s).*?(\\d{1,15})\\D*$", "$1"))
            .mapToLong(digits -> digits.matches("\\d+") ? Long.parseLong(digits) : 0)
            .toArray();
    long missing = numbers[numbers.length - 1] - numbers[0] + 1 - numbers.length;
    boolean rising = IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]);
    return rising && missing > 0 && missing < numbers.length / 2
        ? " " + missing + " number(s) between them are missing."
        : "";
  }
}
