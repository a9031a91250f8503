package org.fockfit.io.tiff;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fockfit.io.Damage;
import org.fockfit.io.Limits;
import org.fockfit.io.array.Encoding;
import org.fockfit.io.array.NumberType;

/** The size and the form of a page's pixels. Pages that agree in those can be one series. */
final class PageLayout {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int BITS = 258;
  private static final int PHOTOMETRIC = 262;
  private static final int SAMPLES = 277;
  private static final int PLANAR = 284;
  private static final int FORMAT = 339;

  /** Photometric interpretations: white is 0, black is 0, colours, and a palette. */
  private static final int RGB = 2;

  private static final int PALETTE = 3;

  /** Sample formats. The fourth is undefined, and read as unsigned. */
  private static final int SIGNED = 2;

  private static final int FLOATING = 3;
  private static final int UNDEFINED = 4;

  final int width;
  final int height;
  final int samples;
  final int bits;

  /** Whether each sample has a plane of its own. */
  final boolean planar;

  final ByteOrder order;

  private final long format;
  private final boolean coloured;

  PageLayout(TiffDirectory tags) throws IOException {
    width = Math.toIntExact(tags.number(WIDTH, 0));
    height = Math.toIntExact(tags.number(HEIGHT, 0));
    samples = Math.toIntExact(tags.number(SAMPLES, 1));
    if (width == 0 || height == 0 || samples == 0) {
      throw Damage.of("a page has no size");
    }
    Limits.requireFrame(width, height);
    long[] depths = tags.numbers(BITS);
    bits =
        depths.length > 1 && Arrays.stream(depths).distinct().count() > 1
            ? 0
            : Math.toIntExact(tags.number(BITS, 1));
    planar = tags.number(PLANAR, 1) == 2;
    format = tags.number(FORMAT, 1);
    long photometric = tags.number(PHOTOMETRIC, 1);
    // Programs also call three channels of 16 bits RGB.
    coloured = samples > 1 && (photometric > PALETTE || (photometric == RGB && bits <= 8));
    order = tags.order;
  }

  /** Whether several samples share a byte, or one shares its second. */
  boolean isPacked() {
    return bits % 8 != 0;
  }

  /** Of a decoded sample. */
  int bytes() {
    return (bits + 7) / 8;
  }

  /** Nothing if the pixels are no readings that can be decoded. */
  Optional<Encoding> encoding() {
    if (coloured || format > UNDEFINED || (isPacked() && (bits > 16 || format != 1))) {
      return Optional.empty();
    }
    return (format == FLOATING
            ? NumberType.floating(bytes())
            : NumberType.integer(bytes(), format == SIGNED))
        .map(type -> new Encoding(type, order))
        .map(encoding -> isPacked() ? encoding.upTo((1 << bits) - 1) : encoding);
  }

  String obstacle() {
    return coloured
        ? "is RGB or another colour image, so its pixels are colours and not readings. Use the"
            + " camera's own data"
        : "has pixels of "
            + bits
            + " bits in a form that is not read. Save it with 8, 16, 32 or 64 bits";
  }

  /** The lengths along a plane's axes, with that of the samples where they lie. */
  int[] shape(int rows, int columns, int depth) {
    if (samples == 1) {
      return new int[] {rows, columns};
    }
    return planar ? new int[] {depth, rows, columns} : new int[] {rows, columns, depth};
  }

  int[] shape() {
    return shape(height, width, samples);
  }

  String axes() {
    return samples == 1 ? "yx" : planar ? "cyx" : "yxc";
  }

  private List<Object> key() {
    return Arrays.asList(width, height, samples, bits, axes(), format, coloured, order);
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || (other instanceof PageLayout && key().equals(((PageLayout) other).key()));
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }
}
