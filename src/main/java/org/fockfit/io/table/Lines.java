package org.fockfit.io.table;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fockfit.io.Source;
import org.fockfit.text.InputException;

/** The lines of a text file in any usual encoding, with any line end. */
final class Lines implements Closeable {
  /** In characters. */
  static final int MAX_LENGTH = 20_000_000;

  private static final int PROBE = 8192;

  private final Reader reader;
  private final char[] buffer = new char[PROBE];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int filled;
  private boolean afterReturn;
  private long number;

  Lines(Source source) throws IOException {
    reader = open(source.path());
  }

  /** The file's text, without its byte-order mark. */
  static Reader open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file), PROBE);
    try {
      in.mark(PROBE);
      byte[] start = new byte[PROBE];
      int length = Math.max(in.read(start), 0);
      in.reset();
      PushbackReader text =
          new PushbackReader(new InputStreamReader(in, charset(Arrays.copyOf(start, length))));
      int first = text.read();
      if (first >= 0 && first != '\ufeff') {
        text.unread(first);
      }
      return text;
    } catch (IOException | InputException e) {
      in.close();
      throw e;
    }
  }

  private static Charset charset(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    String latin = new String(start, 0, Math.min(start.length, 8), StandardCharsets.ISO_8859_1);
    if (latin.startsWith("\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (latin.startsWith("\u00ff\u00fe") || (zeros[1] > start.length / 3 && zeros[0] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (latin.startsWith("\u00fe\u00ff") || (zeros[0] > start.length / 3 && zeros[1] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    if (zeros[0] + zeros[1] > 0) {
      throw new InputException(
          (latin.startsWith("\u00d0\u00cf")
                  ? "The file is a workbook of the old kind, or one with a password"
                  : "The file is not text, or is damaged")
              + ". Save the table as CSV, .xlsx, HDF5, MAT, .npz or JSON.");
    }
    CoderResult asUtf8 =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false);
    return asUtf8.isError() ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }

  /** The next line, or null at the end. */
  String next() throws IOException {
    line.setLength(0);
    while (position < filled || refill()) {
      char c = buffer[position++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        line.append(c);
      } else if (!secondHalf) {
        number++;
        return line.toString();
      }
    }
    number++;
    return line.length() == 0 ? null : line.toString();
  }

  private boolean refill() throws IOException {
    if (line.length() > MAX_LENGTH) {
      throw new InputException(
          "line "
              + (number + 1)
              + " is longer than "
              + MAX_LENGTH
              + " characters, which is the limit. Put one value on each line.");
    }
    position = 0;
    filled = reader.read(buffer);
    return filled > 0;
  }

  /** Of the line last returned, from 1. */
  long number() {
    return number;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
