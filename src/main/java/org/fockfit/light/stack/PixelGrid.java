package org.fockfit.light.stack;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Which pixels of a selection are neighbours, by their places in it. */
final class PixelGrid {
  private final int width;
  private final int[] pixels;

  /** From rising row-by-row indices in a frame of this width. */
  PixelGrid(int[] pixels, int width) {
    this.pixels = pixels;
    this.width = width;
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
    return new PixelGrid(
        IntStream.range(0, size()).filter(i -> !places.get(i)).map(i -> pixels[i]).toArray(),
        width);
  }

  /** Those that share an edge with a pixel. */
  IntStream neighbours(int place) {
    int pixel = pixels[place];
    return IntStream.of(
            pixel - width,
            x(place) > 0 ? pixel - 1 : -1,
            x(place) < width - 1 ? pixel + 1 : -1,
            pixel + width)
        .map(other -> Arrays.binarySearch(pixels, other))
        .filter(other -> other >= 0);
  }

  /** The neighbours of some pixels that are not among them. */
  BitSet around(BitSet places) {
    BitSet ring = new BitSet();
    places.stream().flatMap(this::neighbours).forEach(ring::set);
    ring.andNot(places);
    return ring;
  }
}
