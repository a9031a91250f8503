package org.fockfit.io.tiff;

import java.nio.ByteOrder;
import java.util.Arrays;
import org.fockfit.io.Damage;

/** Undoes what TIFF does to the samples of a strip's rows before it compresses them. */
final class SampleRows {
  private static final int DIFFERENCES = 2;
  private static final int FLOATING = 3;

  private final PageLayout layout;
  private final int rows;
  private final int interleaved;

  /** The samples of a row. */
  private final int length;

  private final int bytes;
  private final boolean little;

  SampleRows(PageLayout layout, int rows, int columns, int interleaved) {
    this.layout = layout;
    this.rows = rows;
    this.interleaved = interleaved;
    length = columns * interleaved;
    bytes = layout.bytes();
    little = layout.order.equals(ByteOrder.LITTLE_ENDIAN);
  }

  /** Where a sample's byte of some significance lies, from the least. */
  private int place(int sample, int significance) {
    return sample * bytes + (little ? significance : bytes - 1 - significance);
  }

  /** Each sample in whole bytes, from rows of bits that run from the highest. */
  byte[] unpacked(byte[] packed) {
    byte[] out = new byte[rows * length * bytes];
    int at = 0;
    for (int row = 0; row < rows; row++) {
      int buffer = 0;
      int held = 0;
      for (int i = 0; i < length; i++) {
        for (; held < layout.bits; held += 8) {
          buffer = (buffer << 8) | (packed[at++] & 0xff);
        }
        held -= layout.bits;
        int value = (buffer >> held) & ((1 << layout.bits) - 1);
        for (int b = 0; b < bytes; b++) {
          out[place(row * length + i, b)] = (byte) (value >> (8 * b));
        }
      }
    }
    return out;
  }

  /** The samples, from what a predictor left of them. */
  byte[] predicted(byte[] data, int predictor) {
    if (predictor < 1 || predictor > FLOATING) {
      throw Damage.of("its predictor is not known");
    }
    for (int row = 0; row < rows && predictor > 1; row++) {
      if (predictor == DIFFERENCES) {
        addUp(data, row * length);
      } else {
        regroup(data, row * length);
      }
    }
    return data;
  }

  private void addUp(byte[] data, int first) {
    for (int i = first + interleaved; i < first + length; i++) {
      int carry = 0;
      for (int b = 0; b < bytes; b++) {
        carry += (data[place(i, b)] & 0xff) + (data[place(i - interleaved, b)] & 0xff);
        data[place(i, b)] = (byte) carry;
        carry >>= 8;
      }
    }
  }

  /** Such a row has all highest bytes first, and holds the differences of its bytes. */
  private void regroup(byte[] data, int first) {
    byte[] row = Arrays.copyOfRange(data, first * bytes, (first + length) * bytes);
    for (int i = interleaved; i < row.length; i++) {
      row[i] += row[i - interleaved];
    }
    for (int i = 0; i < row.length; i++) {
      data[place(first + i % length, bytes - 1 - i / length)] = row[i];
    }
  }
}
