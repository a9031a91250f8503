package org.fockfit.light.stack;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Which pixels of a selection are neighbours, by their places in it. */
final class PixelGrid {
  private final int width;
  private final int[] pixels;

  /** How many places further on the pixel below mostly is. */
  private final int row;

  /** From rising row-by-row indices in a frame of this width. */
  PixelGrid(int[] pixels, int width) {
    this.pixels = pixels;
    this.width = width;
    int end = Arrays.binarySearch(pixels, pixels.length == 0 ? 0 : pixels[0] + width);
    row = end < 0 ? -end - 1 : end;
  }

  int size() {
    return pixels.length;
  }

  int x(int place) {
    return pixels[place] % width;
  }

  int y(int place) {
    return pixels[place] / width;
  }

  PixelGrid without(BitSet places) {
    return new PixelGrid(without(pixels, places), width);
  }

  /** Some values without those at some places. */
  static int[] without(int[] values, BitSet places) {
    int[] rest = new int[values.length - places.cardinality()];
    int place = -1;
    for (int i = 0; i < rest.length; i++) {
      place = places.nextClearBit(place + 1);
      rest[i] = values[place];
    }
    return rest;
  }

  /** Hands over the place of each pixel that shares an edge with one. */
  void forEachNeighbour(int place, IntConsumer action) {
    forEachWithin(place, 1, action);
  }

  /** The same for each other pixel that is at most so many steps away. */
  void forEachWithin(int place, int steps, IntConsumer action) {
    int x = x(place);
    for (int down = -steps; down <= steps; down++) {
      int reach = steps - Math.abs(down);
      for (int right = Math.max(-reach, -x); right <= Math.min(reach, width - 1 - x); right++) {
        if (down != 0 || right != 0) {
          visit(pixels[place] + down * width + right, place + down * row + right, action);
        }
      }
    }
  }

  private void visit(int pixel, int likelyPlace, IntConsumer action) {
    int place =
        likelyPlace >= 0 && likelyPlace < size() && pixels[likelyPlace] == pixel
            ? likelyPlace
            : Arrays.binarySearch(pixels, pixel);
    if (place >= 0) {
      action.accept(place);
    }
  }

  /** The neighbours of some pixels that were not reached before, and now are. In rising order. */
  int[] nextRing(int[] places, BitSet reached) {
    IntStream.Builder ring = IntStream.builder();
    IntConsumer reach =
        other -> {
          if (!reached.get(other)) {
            reached.set(other);
            ring.add(other);
          }
        };
    for (int place : places) {
      forEachNeighbour(place, reach);
    }
    return ring.build().sorted().toArray();
  }
}
