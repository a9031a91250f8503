package org.fockfit.io.image;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import net.imglib2.img.Img;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.NativeType;

/** An ImgLib2 image that fetches a frame when it is read, and keeps only the last one. */
public final class LazyFrames {
  private LazyFrames() {}

  public static <T extends NativeType<T>, A extends ArrayDataAccess<A>> Img<T> of(
      int width, int height, int frames, T type, IntFunction<A> fetch) {
    int[] size = {width, height, 1};
    AtomicReference<Cell<A>> last = new AtomicReference<>();
    AtomicReference<Cell<A>> first = new AtomicReference<>();
    return new LazyCellImg<>(
        new CellGrid(new long[] {width, height, frames}, size),
        type,
        index -> {
          // Every new accessor starts at the first frame, so that one is kept as well.
          AtomicReference<Cell<A>> kept = index == 0 ? first : last;
          Cell<A> cell = kept.get();
          if (cell == null || cell.min(2) != index) {
            cell = new Cell<>(size, new long[] {0, 0, index}, fetch.apply((int) index));
            kept.set(cell);
          }
          return cell;
        });
  }
}
