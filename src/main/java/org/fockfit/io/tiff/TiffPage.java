package org.fockfit.io.tiff;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.io.Damage;
import org.fockfit.io.Limits;
import org.fockfit.io.Source;
import org.fockfit.io.array.Box;
import org.fockfit.io.array.ChunkedStorage;

/** Where one page's strips or tiles are, all of which lie within the file. */
final class TiffPage {
  private static final int COMPRESSION = 259;
  private static final int FILL_ORDER = 266;
  private static final int STRIP_OFFSETS = 273;
  private static final int ROWS_PER_STRIP = 278;
  private static final int STRIP_BYTES = 279;
  private static final int PREDICTOR = 317;
  private static final int TILE_WIDTH = 322;
  private static final int TILE_HEIGHT = 323;
  private static final int TILE_OFFSETS = 324;
  private static final int TILE_BYTES = 325;

  final PageLayout layout;

  private final Source source;
  private final int compression;
  private final int predictor;
  private final boolean reversedBits;
  private final boolean tiled;
  private final int columns;
  private final int rows;
  private final long[] offsets;
  private final long[] lengths;

  TiffPage(Source source, TiffDirectory tags, PageLayout layout) throws IOException {
    this.source = source;
    this.layout = layout;
    compression = (int) tags.number(COMPRESSION, StripCodec.NONE);
    predictor = (int) tags.number(PREDICTOR, 1);
    reversedBits = tags.number(FILL_ORDER, 1) == 2;
    tiled = tags.length(TILE_WIDTH) > 0;
    columns = Math.toIntExact(tags.number(TILE_WIDTH, layout.width));
    long perStrip = tags.number(ROWS_PER_STRIP, 0);
    int height =
        Math.toIntExact(
            tags.number(
                TILE_HEIGHT, perStrip < 1 ? layout.height : Math.min(perStrip, layout.height)));
    long[] starts = tags.numbers(tags.length(TILE_OFFSETS) > 0 ? TILE_OFFSETS : STRIP_OFFSETS);
    long[] counts = tags.numbers(tags.length(TILE_BYTES) > 0 ? TILE_BYTES : STRIP_BYTES);
    if (counts.length == 0 && starts.length == 1 && compression == StripCodec.NONE) {
      counts = new long[] {height * rowBytes()};
    }
    boolean adjacent = compression == StripCodec.NONE && !tiled && !layout.planar;
    for (int i = 0; i < starts.length; i++) {
      source.require(starts[i], counts[i]);
      adjacent &= starts[i] == starts[0] + i * (height * rowBytes());
    }
    if (layout.encoding().isPresent()
        && StripCodec.knows(compression)
        && starts.length != ChunkedStorage.grid(layout.shape(), piece(height)).count()) {
      throw Damage.of("a page has not the strips that its size needs");
    }
    // Strips that follow each other are kept as one, which saves memory and reads.
    rows = adjacent ? layout.height : height;
    offsets = adjacent ? new long[] {starts[0]} : starts;
    lengths = adjacent ? new long[] {Arrays.stream(counts).sum()} : counts;
  }

  private TiffPage(TiffPage first, long place) {
    source = first.source;
    layout = first.layout;
    compression = first.compression;
    predictor = first.predictor;
    reversedBits = first.reversedBits;
    tiled = false;
    columns = first.columns;
    rows = first.rows;
    lengths = new long[] {rows * rowBytes()};
    offsets = new long[] {first.offsets[0] + place * lengths[0]};
  }

  /** So many planes that follow each other from this one on, with no pages of their own. */
  List<TiffPage> continued(int count) {
    if (compression != StripCodec.NONE || offsets.length != 1) {
      throw Damage.of("it has one page of the " + count + " that it says");
    }
    source.require(offsets[0], Math.multiplyExact(rows * rowBytes(), count));
    return IntStream.range(0, count)
        .mapToObj(i -> new TiffPage(this, i))
        .collect(Collectors.toList());
  }

  /** Why its pixels cannot be read. */
  Optional<String> obstacle() {
    if (!layout.encoding().isPresent()) {
      return Optional.of(layout.obstacle());
    }
    return StripCodec.knows(compression)
        ? Optional.empty()
        : Optional.of(
            "has TIFF compression "
                + compression
                + ", which is lossy or not read. Save it plain, or with deflate, LZW or PackBits");
  }

  private int interleaved() {
    return layout.planar ? 1 : layout.samples;
  }

  private int[] piece(int height) {
    return layout.shape(height, columns, interleaved());
  }

  private long rowBytes() {
    return ((long) columns * interleaved() * layout.bits + 7) / 8;
  }

  /** Its samples, in the shape of its layout. */
  byte[] decode() throws IOException {
    Limits.requireExpandable(Box.whole(layout.shape()).count() * layout.bytes());
    Limits.requireExpandable(Box.whole(piece(rows)).count() * layout.bytes());
    try (Source.Cursor in = source.open()) {
      if (!tiled && offsets.length == 1) {
        return decode(in, 0);
      }
      return new ChunkedStorage(
              layout.shape(), piece(rows), layout.bytes(), number -> decode(in, (int) number))
          .read(Box.whole(layout.shape()));
    }
  }

  private byte[] decode(Source.Cursor in, int number) throws IOException {
    int full = (int) (rows * rowBytes());
    int above = number % ((layout.height + rows - 1) / rows) * rows;
    int needed = tiled ? full : (int) (Math.min(rows, layout.height - above) * rowBytes());
    byte[] packed =
        in.read(
            offsets[number],
            Math.toIntExact(
                compression == StripCodec.NONE
                    ? Math.min(lengths[number], full)
                    : lengths[number]));
    for (int i = 0; reversedBits && i < packed.length; i++) {
      packed[i] = (byte) (Integer.reverse(packed[i]) >>> 24);
    }
    byte[] bytes = StripCodec.expand(compression, packed, full);
    if (offsets[number] == 0 || bytes.length < needed) {
      throw Damage.of("a strip holds too few pixels");
    }
    bytes = bytes.length == full ? bytes : Arrays.copyOf(bytes, full);
    SampleRows samples = new SampleRows(layout, rows, columns, interleaved());
    return layout.isPacked()
        ? samples.unpacked(bytes)
        : samples.predicted(bytes, compression == StripCodec.NONE ? 1 : predictor);
  }
}
