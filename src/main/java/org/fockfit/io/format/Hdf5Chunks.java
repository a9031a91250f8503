package org.fockfit.io.format;

import io.jhdf.ObjectHeader;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetV3;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.filter.BitShuffleFilter;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.Filter;
import io.jhdf.filter.Lz4Filter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.FilterPipelineMessage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fockfit.io.Damage;
import org.fockfit.io.Limits;
import org.fockfit.io.Source;
import org.fockfit.io.array.Box;
import org.fockfit.io.array.ChunkedStorage;
import org.fockfit.io.array.Storage;
import org.fockfit.io.array.Zlib;
import org.fockfit.text.InputException;

/**
 * The chunks of an HDF5 dataset. jHDF finds them, but its own reading maps each into memory, gives
 * zeros for one that was never written, and neither bounds nor verifies what it unpacks.
 */
final class Hdf5Chunks {
  /** The only one of the newer kinds of index that stores each chunk's place. */
  private static final int TREE_INDEX = 5;

  private static final int DEFLATE = 1;
  private static final int FLETCHER = 3;
  private static final int CHECKSUM_BYTES = 4;
  private static final List<Filter> OTHERS =
      Arrays.asList(
          new ByteShuffleFilter(), new LzfFilter(), new Lz4Filter(), new BitShuffleFilter());

  private final Source source;
  private final long base;
  private final String path;
  private final int[] shape;
  private final int[] chunk;
  private final int record;
  private final List<FilterPipelineMessage.FilterInfo> filters;
  private final Map<Long, Chunk> chunks = new HashMap<>(2);

  /** Whether NaN stands for what was never written. */
  private final boolean paddedWithNaN;

  Hdf5Chunks(Hdf5File file, ObjectHeader header, ChunkedDataset dataset, String path) {
    this.path = path;
    source = file.source;
    base = file.channel.getUserBlockSize();
    shape = dataset.getDimensions();
    chunk = Arrays.copyOf(dataset.getChunkDimensions(), shape.length);
    record = dataset.getDataType().getSize();
    filters = filters(header);
    Object fill =
        dataset.getDataType() instanceof FloatingPoint
                && header.hasMessageOfType(FillValueMessage.class)
            ? dataset.getFillValue()
            : null;
    paddedWithNaN = fill instanceof Number && Double.isNaN(((Number) fill).doubleValue());
    Box grid = ChunkedStorage.grid(shape, chunk);
    boolean counted =
        header.getMessagesOfType(ChunkedDataLayoutMessageV4.class).stream()
            .anyMatch(layout -> layout.getIndexingType() != TREE_INDEX);
    for (Chunk found : listed(file, header, dataset)) {
      int[] given = new int[shape.length];
      Arrays.setAll(given, axis -> found.getChunkOffset()[axis] / chunk[axis]);
      int[] cell = counted ? cellOf(grid.indexOf(given), dataset.getMaxSize()) : given;
      if (found.getAddress() >= 0
          && IntStream.range(0, shape.length)
              .allMatch(axis -> (long) cell[axis] * chunk[axis] < shape[axis])) {
        source.require(base + found.getAddress(), found.getSize());
        chunks.put(grid.indexOf(cell), found);
      }
    }
  }

  /**
   * Where the chunk of a number lies, in an index that only counts them. HDF5 counts within the
   * largest shape that a dataset may take, with an unlimited axis slowest. jHDF counts within its
   * present shape, which puts the chunks of a dataset that can grow in wrong places.
   */
  private int[] cellOf(long number, long[] largest) {
    int slowest =
        IntStream.range(0, shape.length).filter(axis -> largest[axis] < 0).findFirst().orElse(0);
    int[] cell = new int[shape.length];
    long rest = number;
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      if (axis != slowest) {
        long count = (largest[axis] + chunk[axis] - 1) / chunk[axis];
        cell[axis] = (int) (rest % count);
        rest /= count;
      }
    }
    cell[slowest] = Math.toIntExact(rest);
    return cell;
  }

  /** jHDF shows its index of chunks only to subclasses. */
  private static Collection<Chunk> listed(
      Hdf5File file, ObjectHeader header, ChunkedDataset dataset) {
    if (dataset instanceof ChunkedDatasetV3) {
      return new ChunkedDatasetV3(file.channel, header.getAddress(), "", file.root, header) {
        Collection<Chunk> all() {
          return getChunkLookup().values();
        }
      }.all();
    }
    return new ChunkedDatasetV4(file.channel, header.getAddress(), "", file.root, header) {
      Collection<Chunk> all() {
        return getChunkLookup().values();
      }
    }.all();
  }

  private static List<FilterPipelineMessage.FilterInfo> filters(ObjectHeader header) {
    return header.hasMessageOfType(FilterPipelineMessage.class)
        ? header.getMessageOfType(FilterPipelineMessage.class).getFilters()
        : Collections.emptyList();
  }

  private static Optional<Filter> other(int id) {
    return OTHERS.stream().filter(filter -> filter.getId() == id).findFirst();
  }

  /** A filter that is not known. */
  static Optional<String> obstacle(ObjectHeader header) {
    return filters(header).stream()
        .filter(
            filter ->
                filter.getId() != DEFLATE
                    && filter.getId() != FLETCHER
                    && !other(filter.getId()).isPresent())
        .findFirst()
        .map(
            filter ->
                "is packed with filter "
                    + filter.getId()
                    + ", which is not read. Save it with gzip, as h5repack -f GZIP=4 does");
  }

  Storage storage() {
    return new ChunkedStorage(shape, chunk, record, this::load);
  }

  private byte[] load(long number) throws IOException {
    long length = Math.multiplyExact(Box.whole(chunk).count(), record);
    Limits.requireExpandable(length);
    Chunk found = chunks.get(number);
    if (found == null && paddedWithNaN) {
      // All bits set are a NaN of any size, in either order of bytes.
      byte[] blanks = new byte[(int) length];
      Arrays.fill(blanks, (byte) -1);
      return blanks;
    }
    if (found == null) {
      throw new InputException(
          "Part of "
              + path
              + " was never written, as after an aborted run: it has "
              + chunks.size()
              + " of its "
              + ChunkedStorage.grid(shape, chunk).count()
              + " chunks. Save the part that was measured, or if it is complete, copy it with"
              + " h5repack.");
    }
    byte[] bytes = source.read(base + found.getAddress(), found.getSize());
    for (int i = filters.size() - 1; i >= 0; i--) {
      FilterPipelineMessage.FilterInfo filter = filters.get(i);
      if (found.getFilterMask().get(i)) {
        continue;
      }
      if (filter.getId() == DEFLATE) {
        bytes = Zlib.inflate(bytes, (int) length + CHECKSUM_BYTES);
      } else {
        bytes =
            filter.getId() == FLETCHER
                ? checked(bytes)
                : other(filter.getId()).get().decode(bytes, filter.getData());
      }
    }
    return bytes;
  }

  /** The data without their Fletcher-32 checksum, which they must match. */
  private byte[] checked(byte[] bytes) {
    int length = bytes.length - CHECKSUM_BYTES;
    int modulus = 0xffff;
    long sum = 0;
    long sumOfSums = 0;
    for (int i = 0; i < length; i += 2) {
      sum = (sum + ((bytes[i] & 0xff) << 8) + (i + 1 < length ? bytes[i + 1] & 0xff : 0)) % modulus;
      sumOfSums = (sumOfSums + sum) % modulus;
    }
    ByteBuffer stored = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (stored.getChar(length) % modulus != sum
        || stored.getChar(length + 2) % modulus != sumOfSums) {
      throw Damage.of(path + " does not match its checksum");
    }
    return Arrays.copyOf(bytes, length);
  }
}
