package org.fockfit.io.format;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.io.Damage;
import org.fockfit.io.Source;
import org.fockfit.io.array.Box;
import org.fockfit.io.array.Encoding;
import org.fockfit.io.array.NumberType;
import org.fockfit.io.array.Storage;
import org.fockfit.io.array.StoredArray;

/** The images of a FITS file: its primary array and those of its extensions. */
final class FitsFile {
  private static final int BLOCK = 2880;
  private static final int CARD = 80;

  /** The values of one header's cards, by their keywords. */
  private final Map<String, String> cards = new HashMap<>();

  private final long dataStart;
  private final int[] shape;

  private FitsFile(Source.Cursor in, long start) throws IOException {
    long at = start;
    for (boolean ended = false; !ended; at += BLOCK) {
      String block = new String(in.read(at, BLOCK), StandardCharsets.ISO_8859_1);
      for (int i = 0; i < BLOCK && !ended; i += CARD) {
        String key = block.substring(i, i + 8).trim();
        if (!block.substring(i, i + 8).chars().allMatch(c -> c >= ' ' && c <= '~')) {
          throw Damage.of("a FITS header has no end");
        }
        ended = key.equals("END");
        if (block.charAt(i + 8) == '=') {
          cards.putIfAbsent(
              key,
              block
                  .substring(i + 9, i + CARD)
                  .replaceFirst("(?s)^\\s*(?:'([^']*)'|([^/]*)).*", "$1$2")
                  .trim());
        }
      }
    }
    dataStart = at;
    int rank = Integer.parseInt(cards.get("NAXIS"));
    shape =
        IntStream.range(0, rank)
            .map(axis -> Integer.parseInt(cards.get("NAXIS" + (rank - axis))))
            .toArray();
  }

  static List<StoredArray> arrays(Source source) throws IOException {
    List<FitsFile> units = new ArrayList<>();
    try (Source.Cursor in = source.open()) {
      long at = 0;
      do {
        FitsFile unit = new FitsFile(in, at);
        source.require(unit.dataStart, unit.dataBytes());
        units.add(unit);
        at = unit.dataStart + (unit.dataBytes() + BLOCK - 1) / BLOCK * BLOCK;
      } while (at < source.size() && isExtension(in, at, source.size()));
    }
    if (units.size() > 1 && source.size() % BLOCK != 0) {
      // A lone array that lacks its padding is whole all the same. Here more may have followed.
      throw Damage.of("it ends within a FITS block");
    }
    Map<String, Integer> seen = new HashMap<>();
    Map<String, Long> uses =
        units.stream().collect(Collectors.groupingBy(FitsFile::name, Collectors.counting()));
    List<StoredArray> arrays = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      FitsFile unit = units.get(i);
      if (unit.dataBytes() > 0) {
        // The number in a name such as CCD2 must stay apart from that of the frame.
        String number =
            uses.get(unit.name()) > 1 ? "_" + seen.merge(unit.name(), 1, Integer::sum) : "";
        arrays.add(unit.array(unit.name().isEmpty() ? "hdu" + i : unit.name() + number, source));
      }
    }
    return arrays;
  }

  /** Only padding may follow the last unit. Anything else would be data that no header tells of. */
  private static boolean isExtension(Source.Cursor in, long at, long size) throws IOException {
    for (long block = at; block < size; block += BLOCK) {
      String text =
          new String(
              in.read(block, (int) Math.min(BLOCK, size - block)), StandardCharsets.ISO_8859_1);
      if (block == at && text.startsWith("XTENSION")) {
        return true;
      }
      if (!text.trim().isEmpty()) {
        throw Damage.of("there is more after the end of its last FITS array");
      }
    }
    return false;
  }

  private String name() {
    return cards.getOrDefault("EXTNAME", "").replace('/', ' ');
  }

  private double number(String key, double absent) {
    return cards.containsKey(key) ? Double.parseDouble(cards.get(key).replace('D', 'E')) : absent;
  }

  private int bits() {
    return Integer.parseInt(cards.get("BITPIX"));
  }

  private long dataBytes() {
    // Random groups have a first axis of 0, which does not count.
    int rank = "T".equals(cards.get("GROUPS")) ? shape.length - 1 : shape.length;
    long elements = shape.length == 0 ? 0 : Box.whole(Arrays.copyOf(shape, rank)).count();
    return Math.multiplyExact(
        elements + (long) number("PCOUNT", 0),
        Math.round(number("GCOUNT", 1)) * Math.abs(bits()) / 8);
  }

  private StoredArray array(String name, Source source) {
    if (!cards.getOrDefault("XTENSION", "IMAGE").matches("IMAGE|IUEIMAGE")
        || "T".equals(cards.get("GROUPS"))) {
      return StoredArray.unreadable(
          name,
          shape,
          cards.containsKey("ZIMAGE")
              ? "is a compressed image. Unpack the file with funpack"
              : "is a table and not an image");
    }
    NumberType type =
        (bits() < 0 ? NumberType.floating(-bits() / 8) : NumberType.integer(bits() / 8, bits() > 8))
            .get();
    Encoding encoding =
        new Encoding(type, ByteOrder.BIG_ENDIAN)
            .scaled(number("BSCALE", 1), number("BZERO", 0))
            .blankAt(bits() < 0 ? Double.NaN : number("BLANK", Double.NaN));
    StoredArray array =
        StoredArray.ofNumbers(
            name, shape, encoding, Storage.inFile(source, dataStart, shape, type.bytes));
    // FITS always has x first and then y. What further axes are, it leaves open.
    return shape.length < 2
        ? array
        : array.withAxes(String.join("", Collections.nCopies(shape.length - 2, "?")) + "yx");
  }
}
