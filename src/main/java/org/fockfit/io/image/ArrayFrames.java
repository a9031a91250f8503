package org.fockfit.io.image;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.fockfit.io.array.Box;
import org.fockfit.io.array.Encoding;
import org.fockfit.io.array.StoredArray;

/** An array's frames, of which it holds only the block that was last read. */
final class ArrayFrames {
  /** Small frames are read so many bytes at a time. */
  private static final int LEAST_BLOCK = 1 << 16;

  /** Frames that lie across the file are gathered up to this share of the heap. */
  private static final long MOST_BLOCK = Math.min(Runtime.getRuntime().maxMemory() / 6, 1 << 28);

  private final StoredArray array;
  private final Axes axes;
  private final boolean flipped;
  private final int[] shape;
  private final int width;
  private final int height;

  /** The axis along which one frame follows another, or −1. */
  private final int along;

  /** The axes from this one on are read whole, since their elements lie between the pixels. */
  private final int inner;

  private final int perBlock;
  private Box heldBox;
  private ByteBuffer held;

  private ArrayFrames(StoredArray array, Axes axes, boolean flipped) {
    this.array = array;
    this.axes = axes;
    this.flipped = flipped;
    shape = array.shape();
    width = axes.length('x');
    height = axes.length('y');
    along = axes.axis('t');
    inner =
        IntStream.of(axes.axis('x'), axes.axis('y'))
            .filter(axis -> axis >= 0)
            .min()
            .orElse(shape.length);
    long bytes = block(axes.corner(0), 1).count() * array.encoding().record();
    long grain = along < 0 ? 1 : array.storage().grain(along);
    long wanted = grain > 0 ? grain : along > inner ? Integer.MAX_VALUE : LEAST_BLOCK / bytes;
    perBlock = (int) Math.max(Math.min(wanted, MOST_BLOCK / bytes), 1);
  }

  /** If they are flipped, the last row comes first. */
  static Frames of(StoredArray array, Axes axes, boolean flipped) {
    ArrayFrames frames = new ArrayFrames(array, axes, flipped);
    return new Frames(
        frames::read, frames.width, frames.height, axes.frames(), array.encoding().ceiling());
  }

  private Box block(int[] corner, int frames) {
    Box box = Box.whole(shape);
    for (int axis = 0; axis < shape.length; axis++) {
      if (axis == along) {
        int first = corner[axis] / frames * frames;
        box = box.along(axis, first, Math.min(frames, shape[axis] - first));
      } else if (axis < inner || axes.holdsShots(axis)) {
        box = box.along(axis, corner[axis], 1);
      }
    }
    return box;
  }

  private synchronized void read(int frame, int[] pixels, float[] into) {
    int[] corner = axes.corner(frame);
    Box box = block(corner, perBlock);
    if (!box.equals(heldBox)) {
      heldBox = null;
      held = null;
      held = array.read(box);
      heldBox = box;
    }
    Encoding encoding = array.encoding();
    int first = (int) box.indexOf(corner);
    int right = (int) box.stride(axes.axis('x'));
    int down = (int) box.stride(axes.axis('y'));
    int run;
    for (int i = 0; i < pixels.length; i += run) {
      int y = pixels[i] / width;
      int x = pixels[i] - y * width;
      run = 1;
      while (i + run < pixels.length && x + run < width && pixels[i + run] == pixels[i] + run) {
        run++;
      }
      encoding.read(
          held, first + (flipped ? height - 1 - y : y) * down + x * right, right, into, i, run);
    }
  }
}
