package org.fockfit.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fockfit.io.Damage;
import org.fockfit.io.Source;

/** The tags of one page, while its file is open. */
final class TiffDirectory {
  private static final int DESCRIPTION = 270;

  /** The bytes of a value of each type of tag. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  final ByteOrder order;

  private final Source.Cursor in;
  private final int word;
  private final int entryBytes;
  private final int count;
  private final ByteBuffer entries;

  /** Reads what it needs of a page's tags. */
  interface Visitor {
    void visit(TiffDirectory tags) throws IOException;
  }

  /** A word is the size of an offset: 4 bytes, or 8 in a BigTIFF. */
  private TiffDirectory(Source.Cursor in, ByteOrder order, int word, long at) throws IOException {
    this.in = in;
    this.order = order;
    this.word = word;
    entryBytes = 4 + 2 * word;
    int lead = word == 4 ? 2 : 8;
    count = Math.toIntExact(unsigned(ByteBuffer.wrap(in.read(at, lead)).order(order), 0, lead));
    entries =
        ByteBuffer.wrap(
                in.read(at + lead, Math.addExact(Math.multiplyExact(count, entryBytes), word)))
            .order(order);
  }

  /** Hands each page's tags to an action. */
  static void walk(Source source, Visitor action) throws IOException {
    try (Source.Cursor in = source.open()) {
      ByteOrder order = in.read(0, 1)[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      ByteBuffer lead = ByteBuffer.wrap(in.read(0, 16)).order(order);
      int word = lead.getShort(2) == '+' ? 8 : 4;
      Set<Long> seen = new HashSet<>();
      long at = unsigned(lead, word, word);
      do {
        if (!seen.add(at)) {
          throw Damage.of("its pages run in a circle");
        }
        TiffDirectory directory = new TiffDirectory(in, order, word, at);
        action.visit(directory);
        at = unsigned(directory.entries, directory.count * directory.entryBytes, word);
      } while (at != 0);
    }
  }

  private static long unsigned(ByteBuffer data, int at, int bytes) {
    switch (bytes) {
      case 1:
        return data.get(at) & 0xff;
      case 2:
        return data.getChar(at);
      case 4:
        return Integer.toUnsignedLong(data.getInt(at));
      case 8:
        return data.getLong(at);
      default:
        throw Damage.of("a tag has no known type");
    }
  }

  /** Where the entry of a tag starts, from some place on, or −1. */
  private int find(int tag, int from) {
    for (int at = from; at < count * entryBytes; at += entryBytes) {
      if (entries.getChar(at) == tag) {
        return at;
      }
    }
    return -1;
  }

  /** How many values a tag has, which is 0 without it. */
  long length(int tag) {
    int at = find(tag, 0);
    return at < 0 ? 0 : unsigned(entries, at + 4, word);
  }

  private byte[] value(int entry) throws IOException {
    int length =
        Math.toIntExact(
            unsigned(entries, entry + 4, word) * TYPE_BYTES[entries.getChar(entry + 2)]);
    int at = entry + 4 + word;
    return length <= word
        ? Arrays.copyOfRange(entries.array(), at, at + length)
        : in.read(unsigned(entries, at, word), length);
  }

  /** Empty without the tag. */
  long[] numbers(int tag) throws IOException {
    int entry = find(tag, 0);
    if (entry < 0) {
      return new long[0];
    }
    ByteBuffer data = ByteBuffer.wrap(value(entry)).order(order);
    int bytes = TYPE_BYTES[entries.getChar(entry + 2)];
    long[] numbers = new long[data.capacity() / bytes];
    Arrays.setAll(numbers, i -> unsigned(data, i * bytes, bytes));
    return numbers;
  }

  long number(int tag, long absent) throws IOException {
    long[] numbers = numbers(tag);
    return numbers.length == 0 ? absent : numbers[0];
  }

  /** The texts of a tag. Micro-Manager writes two descriptions. */
  List<String> texts(int tag) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int at = find(tag, 0); at >= 0; at = find(tag, at + entryBytes)) {
      texts.add(new String(value(at), StandardCharsets.UTF_8).trim());
    }
    return texts;
  }

  List<String> descriptions() throws IOException {
    return texts(DESCRIPTION);
  }
}
