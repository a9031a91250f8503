package org.fockfit.io.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.IntToDoubleFunction;
import org.fockfit.io.Source;

/** Where the bytes of an array's elements are. Safe for threads. */
public interface Storage {
  /** Those of a box, with its last axis running fastest. */
  byte[] read(Box box) throws IOException;

  /** How many places along an axis are decoded together in any case, or 0 if reading is direct. */
  default int grain(int axis) {
    return 0;
  }

  /** Elements of so many bytes that follow each other in a file, which must hold them all. */
  static Storage inFile(Source source, long start, int[] shape, int record) {
    Box whole = Box.whole(shape);
    source.require(start, Math.multiplyExact(whole.count(), record));
    return box -> {
      byte[] bytes = new byte[Math.toIntExact(box.count() * record)];
      try (Source.Cursor in = source.open()) {
        box.forEachRun(
            whole,
            box,
            (from, to, count) ->
                in.read(start + from * record, bytes, (int) to * record, count * record));
      }
      return bytes;
    };
  }

  /** Numbers by their places, as big-endian {@link NumberType#FLOAT64}. */
  static Storage ofNumbers(IntToDoubleFunction numbers, int[] shape) {
    return box -> {
      ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(box.count() * Double.BYTES));
      box.forEachRun(
          Box.whole(shape),
          box,
          (from, to, count) -> {
            for (int i = 0; i < count; i++) {
              bytes.putDouble(numbers.applyAsDouble((int) from + i));
            }
          });
      return bytes.array();
    };
  }
}
