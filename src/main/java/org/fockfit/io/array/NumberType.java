package org.fockfit.io.array;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The binary forms of a real number. */
public enum NumberType {
  UINT8(1, 0xff),
  INT8(1, Byte.MAX_VALUE),
  UINT16(2, 0xffff),
  INT16(2, Short.MAX_VALUE),
  UINT32(4, 0xffff_ffffL),
  INT32(4, Integer.MAX_VALUE),
  UINT64(8, 0x1p64),
  INT64(8, 0x1p63),
  FLOAT16(2, Double.POSITIVE_INFINITY),
  FLOAT32(4, Double.POSITIVE_INFINITY),
  FLOAT64(8, Double.POSITIVE_INFINITY);

  public final int bytes;

  /** Where a detector that writes this type saturates. */
  public final double ceiling;

  NumberType(int bytes, double ceiling) {
    this.bytes = bytes;
    this.ceiling = ceiling;
  }

  public static Optional<NumberType> integer(int bytes, boolean signed) {
    return named(signed ? "INT" : "UINT", bytes);
  }

  public static Optional<NumberType> floating(int bytes) {
    return named("FLOAT", bytes);
  }

  /** Each page of a TIFF asks, so it is a plain loop. */
  private static Optional<NumberType> named(String kind, int bytes) {
    for (NumberType type : values()) {
      if (type.bytes == bytes && type.name().startsWith(kind)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  double read(ByteBuffer data, int at) {
    switch (this) {
      case UINT8:
        return data.get(at) & 0xff;
      case INT8:
        return data.get(at);
      case UINT16:
        return data.getChar(at);
      case INT16:
        return data.getShort(at);
      case UINT32:
        return (double) Integer.toUnsignedLong(data.getInt(at));
      case INT32:
        return data.getInt(at);
      case UINT64:
        return (double) data.getLong(at) + (data.getLong(at) < 0 ? 0x1p64 : 0);
      case INT64:
        return (double) data.getLong(at);
      case FLOAT16:
        return half(data.getChar(at));
      case FLOAT32:
        return data.getFloat(at);
      default:
        return data.getDouble(at);
    }
  }

  private static double half(int bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double special = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    double size =
        exponent == 31
            ? special
            : Math.scalb(fraction + (exponent == 0 ? 0.0 : 1024), Math.max(exponent, 1) - 25);
    return bits >> 15 == 0 ? size : -size;
  }
}
