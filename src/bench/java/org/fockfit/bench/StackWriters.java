package org.fockfit.bench;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.Selection;

/** Writes frames of 16 bits in formats that FockFit itself only reads. */
final class StackWriters {
  private static final int TAGS = 6;
  private static final int DIRECTORY = 8 + 20 * TAGS + 8;

  private StackWriters() {}

  /** By frame, row and column. */
  static short[][][] pixels(Frames frames) {
    int[] all = Selection.all(frames).pixels();
    float[] values = new float[all.length];
    short[][][] pixels = new short[frames.count()][frames.height()][frames.width()];
    for (int frame = 0; frame < pixels.length; frame++) {
      frames.read(frame, all, values);
      for (int i = 0; i < all.length; i++) {
        pixels[frame][i / frames.width()][i % frames.width()] = (short) values[i];
      }
    }
    return pixels;
  }

  static void hdf5(short[][][] pixels, Path file) {
    try (WritableHdfFile out = HdfFile.write(file)) {
      out.putDataset("frames", pixels);
    }
  }

  /** With a directory in front of each frame. */
  static void bigTiff(short[][][] pixels, Path file) throws IOException {
    int height = pixels[0].length;
    int width = pixels[0][0].length;
    int bytes = 2 * width * height;
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.write(new byte[] {'M', 'M', 0, '+', 0, 8, 0, 0});
      out.writeLong(16);
      for (int frame = 0; frame < pixels.length; frame++) {
        long data = 16 + (long) frame * (DIRECTORY + bytes) + DIRECTORY;
        ByteBuffer page = ByteBuffer.allocate(DIRECTORY + bytes).putLong(TAGS);
        long[][] tags = {
          {256, width}, {257, height}, {258, 16}, {262, 1}, {273, data}, {279, bytes}
        };
        Arrays.stream(tags)
            .forEach(
                tag ->
                    page.putShort((short) tag[0]).putShort((short) 16).putLong(1).putLong(tag[1]));
        page.putLong(frame + 1 < pixels.length ? data + bytes : 0);
        Arrays.stream(pixels[frame]).forEach(page.asShortBuffer()::put);
        out.write(page.array());
      }
    }
  }
}
