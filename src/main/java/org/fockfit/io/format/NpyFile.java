package org.fockfit.io.format;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.io.Damage;
import org.fockfit.io.Source;
import org.fockfit.io.array.Box;
import org.fockfit.io.array.Encoding;
import org.fockfit.io.array.NumberType;
import org.fockfit.io.array.Storage;
import org.fockfit.io.array.StoredArray;

/** NumPy's file of one array, plain or with named fields. Pickled objects are never read. */
final class NpyFile {
  private static final int MAX_HEADER = 1 << 20;
  private static final String TYPE = "'([<>|=])([a-zA-Z])(\\d{0,7})(?:\\[\\w+\\])?'";
  private static final Pattern HEADER =
      Pattern.compile(
          "\\{\\s*'descr':\\s*(.*),\\s*'fortran_order':\\s*(True|False),\\s*'shape':\\s*\\(([\\dL,\\s]*)\\),?\\s*\\}\\s*");
  private static final Pattern PLAIN = Pattern.compile("()" + TYPE);
  private static final Pattern FIELD = Pattern.compile("\\('([^']*)',\\s*" + TYPE + "\\)");

  private final long start;
  private final int[] shape;
  private final boolean fortran;

  /** Empty if the elements are not of fixed, simple fields. */
  private final List<Field> fields = new ArrayList<>();

  private int record;

  /** One part of each element. */
  private static final class Field {
    final String name;
    final ByteOrder order;
    final char kind;
    final int bytes;
    final int offset;

    Field(MatchResult found, int offset) {
      name = found.group(1);
      order = found.group(2).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      kind = found.group(3).charAt(0);
      bytes = Integer.parseInt("0" + found.group(4)) * (kind == 'U' ? 4 : 1);
      this.offset = offset;
    }
  }

  /** Reads the header of a file that has so many bytes. */
  NpyFile(InputStream stream, long size) throws IOException {
    DataInputStream in = new DataInputStream(stream);
    byte[] lead = new byte[8];
    in.readFully(lead);
    boolean first = lead[6] == 1;
    int length = first ? Character.reverseBytes(in.readChar()) : Integer.reverseBytes(in.readInt());
    byte[] text = new byte[Math.min(length, MAX_HEADER)];
    in.readFully(text);
    start = (first ? 10L : 12L) + length;
    Matcher header =
        HEADER.matcher(
            new String(text, lead[6] < 3 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8));
    if (!header.matches()) {
      throw Damage.of("the header of a NumPy array cannot be read");
    }
    fortran = header.group(2).equals("True");
    List<String> lengths =
        Arrays.stream(header.group(3).split("\\D+", -1))
            .filter(word -> !word.isEmpty())
            .collect(Collectors.toList());
    shape =
        IntStream.range(0, lengths.size())
            .map(i -> Integer.parseInt(lengths.get(fortran ? lengths.size() - 1 - i : i)))
            .toArray();
    readFields(header.group(1));
    // More bytes than the header accounts for are further arrays that were appended, or damage.
    if (!fields.isEmpty() && size - start != Math.multiplyExact(Box.whole(shape).count(), record)) {
      throw Damage.of("a NumPy array is not as long as its header says");
    }
  }

  private void readFields(String description) {
    Pattern pattern = description.startsWith("[") ? FIELD : PLAIN;
    if (!pattern.matcher(description).replaceAll("").matches("\\[[,\\s]*\\]|")) {
      return;
    }
    for (Matcher found = pattern.matcher(description); found.find(); ) {
      Field field = new Field(found, record);
      if (field.kind == 'O') {
        fields.clear();
        return;
      }
      fields.add(field);
      record = Math.addExact(record, field.bytes);
    }
  }

  static List<StoredArray> arrays(Source source) throws IOException {
    try (InputStream in = source.stream()) {
      NpyFile file = new NpyFile(in, source.size());
      return file.arrays("", file.storage(source));
    }
  }

  /** Its elements, in a file that holds it alone. */
  Storage storage(Source source) {
    return Storage.inFile(source, start, shape, record);
  }

  /** The array under a name, or each of its fields below that. */
  List<StoredArray> arrays(String name, Storage storage) throws IOException {
    List<StoredArray> arrays = new ArrayList<>();
    if (fields.isEmpty()) {
      arrays.add(
          StoredArray.unreadable(
              name, shape, "holds Python objects or nested fields. Save a plain array of numbers"));
    }
    for (Field field : fields) {
      String path = name + (name.isEmpty() || field.name.isEmpty() ? "" : "/") + field.name;
      if (field.kind != 'V' || fields.size() == 1) {
        arrays.add(array(path, field, storage));
      }
    }
    arrays.replaceAll(
        array -> array.inOrder(fortran ? StoredArray.Order.FORTRAN : StoredArray.Order.C));
    return arrays;
  }

  private StoredArray array(String path, Field field, Storage storage) throws IOException {
    long count = Box.whole(shape).count();
    if ((field.kind == 'U' || field.kind == 'S') && count > 0 && count <= StoredArray.MOST_TEXTS) {
      byte[] bytes = storage.read(Box.whole(shape));
      Charset charset =
          field.kind == 'S'
              ? StandardCharsets.UTF_8
              : Charset.forName(field.order.equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE");
      return StoredArray.ofTexts(
          path,
          shape,
          IntStream.range(0, (int) count)
              .mapToObj(
                  i -> new String(bytes, i * record + field.offset, field.bytes, charset).trim())
              .collect(Collectors.toList()));
    }
    Optional<NumberType> type =
        field.kind == 'f'
            ? NumberType.floating(field.bytes)
            : NumberType.integer(field.bytes, field.kind == 'i')
                .filter(any -> "iub".indexOf(field.kind) >= 0);
    return type.map(
            found ->
                StoredArray.ofNumbers(
                    path,
                    shape,
                    new Encoding(found, field.order).inRecord(field.offset, record),
                    storage))
        .orElse(StoredArray.unreadable(path, shape, "is not a plain array of real numbers"));
  }
}
