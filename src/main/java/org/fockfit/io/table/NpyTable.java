package org.fockfit.io.table;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fockfit.io.FileErrors;
import org.fockfit.text.InputException;

/** A NumPy array of one or two dimensions and any real type. Pickled objects are never read. */
final class NpyTable implements Table {
  static final String MAGIC = "\u0093NUMPY";

  private static final int MAX_HEADER = 65_535;
  private static final Pattern TYPE =
      Pattern.compile("'descr':\\s*'([<>|=])(b1|[iu][1248]|f[48])'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape':\\s*\\((\\d{1,15})L?,\\s*(?:(\\d{1,15})L?,?\\s*)?\\)");
  private static final int BLOCK_CELLS = 1 << 16;

  private final Path file;
  private final long start;
  private final ByteOrder order;
  private final char kind;
  private final int size;
  private final long rows;
  private final int columns;
  private final boolean byColumns;

  NpyTable(Path file) throws IOException {
    this.file = file;
    String header;
    try (FileChannel in = FileChannel.open(file)) {
      ByteBuffer lead = read(in, 0, 12).order(ByteOrder.LITTLE_ENDIAN);
      boolean first = lead.get(6) == 1;
      int length = first ? lead.getShort(8) & 0xffff : lead.getInt(8);
      if (length < 0 || length > MAX_HEADER) {
        throw new InputException("The .npy header is damaged. Save the array again.");
      }
      header = new String(read(in, first ? 10 : 12, length).array(), StandardCharsets.ISO_8859_1);
      start = (first ? 10L : 12L) + length;
    }
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!type.find() || !shape.find()) {
      throw new InputException(
          "The .npy file must hold a plain array of integers or of 32- or 64-bit floats, with one"
              + " or two dimensions.");
    }
    order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    kind = type.group(2).charAt(0);
    size = type.group(2).charAt(1) - '0';
    long height = Long.parseLong(shape.group(1));
    long breadth = shape.group(2) == null ? 1 : Long.parseLong(shape.group(2));
    // One row is one column, however long.
    rows = height == 1 && breadth > 2 ? breadth : height;
    breadth = rows == height ? breadth : 1;
    if (rows == 0 || breadth == 0 || breadth > MAX_COLUMNS) {
      throw new InputException(
          "The array has "
              + rows
              + " rows and "
              + breadth
              + " columns. It needs some of each, and at most "
              + MAX_COLUMNS
              + " columns.");
    }
    columns = (int) breadth;
    if ((Files.size(file) - start) / size / columns < rows) {
      throw new InputException(
          "The .npy file is shorter than its header says. Save the array again.");
    }
    byColumns = header.matches("(?s).*'fortran_order':\\s*True.*");
  }

  private static ByteBuffer read(FileChannel in, long position, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (in.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException();
      }
    }
    return buffer;
  }

  @Override
  public List<String> names() {
    return Collections.nCopies(columns, "");
  }

  @Override
  public void read(Predicate<Row> visitor) {
    int most = Math.max(BLOCK_CELLS / columns, 1);
    try (FileChannel in = FileChannel.open(file)) {
      for (long first = 0; first < rows; first += most) {
        double[][] block = block(in, first, (int) Math.min(most, rows - first));
        for (int i = 0; i < block.length; i++) {
          if (!visitor.test(new Row("row", first + i + 1, block[i], null))) {
            return;
          }
        }
      }
    } catch (IOException e) {
      throw FileErrors.reading(e);
    }
  }

  private double[][] block(FileChannel in, long first, int count) throws IOException {
    double[][] block = new double[count][columns];
    ByteBuffer bytes =
        byColumns
            ? null
            : read(in, start + first * columns * size, count * columns * size).order(order);
    for (int c = 0; c < columns; c++) {
      bytes =
          byColumns
              ? read(in, start + (c * rows + first) * size, count * size).order(order)
              : bytes;
      for (int i = 0; i < count; i++) {
        block[i][c] = value(bytes, (byColumns ? i : i * columns + c) * size);
      }
    }
    return block;
  }

  private double value(ByteBuffer bytes, int at) {
    if (kind == 'f') {
      return size == 4 ? bytes.getFloat(at) : bytes.getDouble(at);
    }
    long signed =
        size == 1
            ? bytes.get(at)
            : size == 2 ? bytes.getShort(at) : size == 4 ? bytes.getInt(at) : bytes.getLong(at);
    return (double) signed + (kind == 'u' && signed < 0 ? Math.scalb(1.0, 8 * size) : 0);
  }
}
