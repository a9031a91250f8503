package org.fockfit.io.tiff;

import java.util.Arrays;
import java.util.List;
import org.fockfit.io.Damage;
import org.fockfit.io.array.Zlib;
import org.fockfit.text.InputException;

/** TIFF's lossless compressions. Each refuses data that expand to more than their strip. */
final class StripCodec {
  static final int NONE = 1;

  private static final int LZW = 5;
  private static final int DEFLATE = 8;
  private static final int OLD_DEFLATE = 32946;
  private static final int PACK_BITS = 32773;
  private static final List<Integer> PACKED = Arrays.asList(LZW, DEFLATE, OLD_DEFLATE, PACK_BITS);

  /** LZW's codes: each byte, then these two, then what the data define. */
  private static final int CLEAR = 256;

  private static final int END = 257;
  private static final int WIDEST_CODE = 12;

  private StripCodec() {}

  static boolean knows(int compression) {
    return compression == NONE || PACKED.contains(compression);
  }

  /** At most so many bytes. */
  static byte[] expand(int compression, byte[] packed, int most) {
    switch (compression) {
      case NONE:
        return packed;
      case LZW:
        return lzw(packed, most);
      case PACK_BITS:
        return packBits(packed, most);
      default:
        return Zlib.inflate(packed, most);
    }
  }

  private static InputException broken() {
    return Damage.of("a compressed strip cannot be unpacked");
  }

  private static byte[] packBits(byte[] packed, int most) {
    byte[] out = new byte[most];
    int length = 0;
    int at = 0;
    while (at < packed.length && length < most) {
      int control = packed[at++];
      int count = control == Byte.MIN_VALUE ? 0 : Math.abs(control) + 1;
      int used = control < 0 ? Math.min(count, 1) : count;
      if (length + count > most || at + used > packed.length) {
        throw broken();
      }
      for (int i = 0; i < count; i++) {
        out[length++] = packed[control < 0 ? at : at + i];
      }
      at += used;
    }
    // A writer may pad with a byte. More is left over if a count was damaged.
    if (packed.length - at > 1) {
      throw broken();
    }
    return Arrays.copyOf(out, length);
  }

  /**
   * A defined code stands for one code's output and the byte after it, so it is copied from there.
   */
  private static byte[] lzw(byte[] packed, int most) {
    byte[] out = new byte[most];
    int[] starts = new int[(1 << WIDEST_CODE) - END];
    int length = 0;
    int codes = 0;
    int buffer = 0;
    int held = 0;
    int at = 0;
    while (true) {
      // The width grows one code before it must.
      int width =
          Math.min(Integer.SIZE - Integer.numberOfLeadingZeros(END + 1 + codes), WIDEST_CODE);
      for (; held < width && at < packed.length; held += 8) {
        buffer = (buffer << 8) | (packed[at++] & 0xff);
      }
      int code = held < width ? END : (buffer >> (held - width)) & ((1 << width) - 1);
      held -= width;
      // Some writers give the last code the width before, which leaves only padding here.
      if (code == END || (length == most && packed.length - at <= 1)) {
        return Arrays.copyOf(out, length);
      }
      if (code == CLEAR) {
        codes = 0;
        continue;
      }
      if (codes < starts.length) {
        starts[codes++] = length;
      }
      int entry = code - END - 1;
      if (entry >= codes - 1) {
        throw broken();
      }
      int count = entry < 0 ? 1 : starts[entry + 1] - starts[entry] + 1;
      if (length + count > most) {
        throw broken();
      }
      for (int i = 0; i < count; i++) {
        out[length++] = entry < 0 ? (byte) code : out[starts[entry] + i];
      }
    }
  }
}
