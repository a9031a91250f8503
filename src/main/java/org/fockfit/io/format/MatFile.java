package org.fockfit.io.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.fockfit.io.Damage;
import org.fockfit.io.Limits;
import org.fockfit.io.Source;
import org.fockfit.io.array.NumberType;
import org.fockfit.io.array.StoredArray;
import org.fockfit.text.InputException;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** A MAT file of version 5, as MATLAB writes up to its option -v7. It is held whole. */
final class MatFile {
  private static final int HEADER = 128;
  private static final int TAG = 8;
  private static final int COMPRESSED = 15;

  private MatFile() {}

  static List<StoredArray> arrays(Source source) throws IOException {
    long expanded = verify(source);
    BufferAllocator bounded =
        new BufferAllocator() {
          @Override
          public ByteBuffer allocate(int bytes) {
            if (bytes > expanded) {
              throw Damage.of("a variable is larger than the whole file");
            }
            return ByteBuffer.allocate(bytes);
          }

          @Override
          public void release(ByteBuffer buffer) {
            // The garbage collector does that.
          }
        };
    List<StoredArray> arrays = new ArrayList<>();
    try (InputStream in = new BufferedInputStream(source.stream())) {
      Mat5.newReader(Sources.wrapInputStream(in))
          .setBufferAllocator(bounded)
          .disableSubsystemProcessing()
          .readMat()
          .getEntries()
          .forEach(entry -> arrays.addAll(arrays(entry.getName(), entry.getValue())));
    }
    return arrays;
  }

  /**
   * The bytes that the variables expand to. The library takes a cut for the file's end, and stops
   * before a variable's checksum, so both are checked here.
   */
  private static long verify(Source source) throws IOException {
    long expanded = 0;
    try (Source.Cursor in = source.open()) {
      ByteOrder order =
          in.read(HEADER - 1L, 1)[0] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      for (long at = HEADER; at < source.size(); ) {
        ByteBuffer tag = ByteBuffer.wrap(in.read(at, TAG)).order(order);
        long length = Integer.toUnsignedLong(tag.getInt(4));
        source.require(at + TAG, length);
        requireRoom(expanded + length);
        expanded =
            tag.getInt(0) == COMPRESSED
                ? expand(in.read(at + TAG, (int) length), order, expanded)
                : expanded + length;
        at += TAG + length;
      }
    }
    return expanded;
  }

  private static long expand(byte[] packed, ByteOrder order, long before) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(packed)))) {
      byte[] buffer = new byte[1 << 16];
      in.readFully(buffer, 0, TAG);
      long declared = Integer.toUnsignedLong(ByteBuffer.wrap(buffer).order(order).getInt(4));
      requireRoom(before + declared);
      long length = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        length += count;
        if (length > declared + TAG) {
          throw Damage.of("a variable is longer than it says");
        }
      }
      return before + declared;
    }
  }

  private static void requireRoom(long bytes) {
    if (bytes > Limits.EXPANDED_BYTES) {
      throw new InputException(
          "A MAT file of version 5 is held in memory, and the limit is 1 GiB of variables. Save it"
              + " with -v7.3, which has no limit. If it should be smaller, it is damaged.");
    }
  }

  private static List<StoredArray> arrays(String name, Array array) {
    if (array.getType() == MatlabType.Cell) {
      return MatlabCells.gathered(
          name, array.getNumElements(), (i, own) -> arrays(own, ((Cell) array).get(i)));
    }
    if (array.getType() != MatlabType.Structure) {
      return Collections.singletonList(plain(name, array));
    }
    Struct struct = (Struct) array;
    List<StoredArray> arrays = new ArrayList<>();
    for (String field : struct.getFieldNames()) {
      String path = name + "/" + field;
      arrays.addAll(
          struct.getNumElements() == 1
              ? arrays(path, struct.get(field))
              : MatlabCells.gathered(
                  path, struct.getNumElements(), (i, own) -> arrays(own, struct.get(field, i))));
    }
    return Collections.unmodifiableList(arrays);
  }

  private static StoredArray plain(String name, Array array) {
    int[] shown = array.getDimensions();
    int[] shape = IntStream.range(0, shown.length).map(i -> shown[shown.length - 1 - i]).toArray();
    if (array instanceof Char) {
      return MatlabCells.texts(
          name, array.getNumElements() == 0 ? 0 : shown[0], ((Char) array).asCharSequence());
    }
    if (!(array instanceof Matrix) || ((Matrix) array).isComplex()) {
      return StoredArray.unreadable(
              name, shape, array instanceof Matrix ? "holds complex numbers" : MatlabCells.OBJECT)
          .inOrder(StoredArray.Order.MATLAB);
    }
    double ceiling =
        Arrays.stream(NumberType.values())
            .filter(type -> type.name().equalsIgnoreCase(array.getType().name()))
            .mapToDouble(type -> type.ceiling)
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    Matrix matrix = (Matrix) array;
    IntToDoubleFunction numbers =
        array.getType() == MatlabType.Sparse
            ? i -> matrix.getDouble(i % shown[0], i / shown[0])
            : matrix::getDouble;
    return StoredArray.ofNumbers(name, shape, ceiling, numbers).inOrder(StoredArray.Order.MATLAB);
  }
}
