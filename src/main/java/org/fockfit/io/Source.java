package org.fockfit.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/**
 * A file to read, unpacked if it is gzipped. It holds no handle between reads, so nothing needs
 * closing and no file stays locked.
 */
public final class Source {
  private final Path path;
  private final long size;
  private final FileKind kind;

  Source(Path path) throws IOException {
    this.path = path;
    size = Files.size(path);
    kind = FileKind.of(read(0, (int) Math.min(size, FileKind.LEAD)));
  }

  public static Source of(Path file) {
    try {
      Source source = new Source(FileErrors.existing(file));
      return source.kind == FileKind.GZIP ? Damage.guard("gzip", source::unpacked) : source;
    } catch (IOException e) {
      throw FileErrors.reading(e);
    }
  }

  private Source unpacked() throws IOException {
    try (InputStream in = new GZIPInputStream(stream(), 1 << 16)) {
      return Spool.copy(in, Limits::requireExpandable);
    }
  }

  /** The file with these bytes, which lasts as long as this object does. */
  public Path path() {
    return path;
  }

  /** For libraries that take no path. A name that Java cannot spell gets a copy. */
  public Source spellable() throws IOException {
    if (path.toFile().isFile()) {
      return this;
    }
    try (InputStream in = stream()) {
      return Spool.copy(in, bytes -> {});
    }
  }

  public long size() {
    return size;
  }

  public FileKind kind() {
    return kind;
  }

  public InputStream stream() throws IOException {
    return Files.newInputStream(path);
  }

  /** Refuses a stretch that does not lie within the file. */
  public void require(long position, long length) {
    if (position < 0 || length < 0 || position > size - length) {
      throw Damage.of("it has " + size + " bytes, and its data reach beyond them");
    }
  }

  public byte[] read(long position, int length) throws IOException {
    try (Cursor cursor = open()) {
      return cursor.read(position, length);
    }
  }

  /** For many reads. */
  public Cursor open() throws IOException {
    return new Cursor();
  }

  /** The open file. */
  public final class Cursor implements Closeable {
    private final FileChannel channel;

    private Cursor() throws IOException {
      channel = FileChannel.open(path);
    }

    public byte[] read(long position, int length) throws IOException {
      require(position, length);
      byte[] bytes = new byte[length];
      read(position, bytes, 0, length);
      return bytes;
    }

    public void read(long position, byte[] into, int at, int length) throws IOException {
      ByteBuffer buffer = ByteBuffer.wrap(into, at, length);
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, position + buffer.position() - at) < 0) {
          throw Damage.of("it has become shorter since it was opened");
        }
      }
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }
}
