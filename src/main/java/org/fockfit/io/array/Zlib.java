package org.fockfit.io.array;

import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.fockfit.io.Damage;
import org.fockfit.io.Limits;
import org.fockfit.text.InputException;

/** Deflated data, which must end where they say and match their checksum. */
public final class Zlib {
  private Zlib() {}

  /** The bytes that the data expand to, of which there may be at most so many. */
  public static byte[] inflate(byte[] packed, int most) {
    Limits.requireExpandable(most);
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed);
      // One byte to spare lets the stream reach its end, and shows one that is too long.
      byte[] bytes = new byte[most + 1];
      int length = 0;
      while (!inflater.finished()) {
        int count = inflater.inflate(bytes, length, bytes.length - length);
        length += count;
        if (length > most || (count == 0 && !inflater.finished())) {
          throw Damage.of("compressed data have the wrong length");
        }
      }
      return Arrays.copyOf(bytes, length);
    } catch (DataFormatException e) {
      throw new InputException(Damage.of("compressed data cannot be unpacked").getMessage(), e);
    } finally {
      inflater.end();
    }
  }
}
