package org.fockfit.io.array;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fockfit.io.Damage;

/** An array in pieces of one shape that are each decoded whole: chunks, strips, tiles or planes. */
public final class ChunkedStorage implements Storage {
  private final int[] shape;
  private final int[] chunk;
  private final int record;
  private final Loader loader;
  private final Box grid;

  /** The last chunk of which only a part was wanted, since the next read will want more of it. */
  private Box keptPlace;

  private byte[] kept;

  /** Decodes a chunk, given its number in the order of the array. One at an edge is padded. */
  public interface Loader {
    byte[] load(long number) throws IOException;
  }

  public ChunkedStorage(int[] shape, int[] chunk, int record, Loader loader) {
    if (chunk.length != shape.length || Arrays.stream(chunk).anyMatch(length -> length < 1)) {
      throw Damage.of("its pieces have no size");
    }
    this.shape = shape;
    this.chunk = chunk;
    this.record = record;
    this.loader = loader;
    grid = grid(shape, chunk);
  }

  /** The chunks of an array, as a box with one element for each. */
  public static Box grid(int[] shape, int[] chunk) {
    int[] counts = new int[shape.length];
    Arrays.setAll(counts, axis -> (int) ((shape[axis] + (chunk[axis] - 1L)) / chunk[axis]));
    return Box.whole(counts);
  }

  /** Planes of one shape, with further axes in front. */
  public static ChunkedStorage ofPlanes(int[] outer, int[] plane, int record, Loader loader) {
    int[] shape = IntStream.concat(Arrays.stream(outer), Arrays.stream(plane)).toArray();
    int[] chunk = shape.clone();
    Arrays.fill(chunk, 0, outer.length, 1);
    return new ChunkedStorage(shape, chunk, record, loader);
  }

  @Override
  public int grain(int axis) {
    return chunk[axis];
  }

  @Override
  public synchronized byte[] read(Box box) throws IOException {
    int[] first = new int[shape.length];
    int[] counts = new int[shape.length];
    for (int axis = 0; axis < shape.length; axis++) {
      first[axis] = box.from[axis] / chunk[axis];
      counts[axis] = (box.from[axis] + box.size[axis] - 1) / chunk[axis] - first[axis] + 1;
    }
    Box touched = new Box(first, counts);
    // A box that is one whole chunk, as a frame mostly is, needs no copy.
    boolean whole = touched.count() == 1 && Arrays.equals(box.size, chunk);
    byte[] bytes = whole ? null : new byte[Math.toIntExact(box.count() * record)];
    for (long i = 0; i < touched.count(); i++) {
      int[] cell = touched.position(i);
      int[] corner = new int[cell.length];
      Arrays.setAll(corner, axis -> cell[axis] * chunk[axis]);
      Box place = new Box(corner, chunk);
      byte[] data = place.equals(keptPlace) ? kept : loader.load(grid.indexOf(cell));
      if (data.length != place.count() * record) {
        throw Damage.of("a piece of its data has the wrong length");
      }
      if (whole) {
        return data;
      }
      Box part = place.intersection(box);
      if (!part.equals(place.intersection(Box.whole(shape)))) {
        keptPlace = place;
        kept = data;
      }
      part.forEachRun(
          place,
          box,
          (from, to, count) ->
              System.arraycopy(
                  data, (int) from * record, bytes, (int) to * record, count * record));
    }
    return bytes;
  }
}
