package org.fockfit.value;

import java.util.Optional;

/** How a file is read where it can be read in several ways. Immutable. */
public final class FileFormat {
  /** As the file shows. If it does not, it is refused with the choice that decides. */
  public static final FileFormat AUTO =
      new FileFormat(DecimalMark.AUTO, Orientation.AUTO, null, null);

  private final DecimalMark decimal;
  private final Orientation orientation;
  private final Integer channel;
  private final Integer slice;

  private FileFormat(DecimalMark decimal, Orientation orientation, Integer channel, Integer slice) {
    this.decimal = decimal;
    this.orientation = orientation;
    this.channel = channel;
    this.slice = slice;
  }

  /** A table's decimal mark. */
  public FileFormat withDecimal(DecimalMark value) {
    return new FileFormat(value, orientation, channel, slice);
  }

  /** The direction of a table's data. */
  public FileFormat withOrientation(Orientation value) {
    return new FileFormat(decimal, value, channel, slice);
  }

  /** An image's channel, from 1. */
  public FileFormat withChannel(int value) {
    return new FileFormat(decimal, orientation, value, slice);
  }

  /** The slice, from 1, of an image that has time points too. */
  public FileFormat withSlice(int value) {
    return new FileFormat(decimal, orientation, channel, value);
  }

  public DecimalMark decimal() {
    return decimal;
  }

  public Orientation orientation() {
    return orientation;
  }

  public Optional<Integer> channel() {
    return Optional.ofNullable(channel);
  }

  public Optional<Integer> slice() {
    return Optional.ofNullable(slice);
  }
}
