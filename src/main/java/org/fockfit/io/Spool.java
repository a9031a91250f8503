package org.fockfit.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import org.fockfit.text.InputException;

/**
 * Temporary copies of streams, which readers can go through more than once. Each is deleted once
 * nothing uses it, or when Java ends.
 */
public final class Spool {
  private static final ReferenceQueue<Source> UNUSED = new ReferenceQueue<>();
  private static final Map<Reference<? extends Source>, Path> FILES = new ConcurrentHashMap<>();

  private Spool() {}

  /** The check sees how many bytes have come so far, and may refuse them. */
  public static Source copy(InputStream in, LongConsumer check) throws IOException {
    for (Reference<? extends Source> gone = UNUSED.poll(); gone != null; gone = UNUSED.poll()) {
      FILES.remove(gone).toFile().delete();
    }
    Path file = Files.createTempFile("fockfit", ".tmp");
    file.toFile().deleteOnExit();
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          total += count;
          check.accept(total);
          write(out, buffer, count, file);
        }
      }
      Source source = new Source(file);
      FILES.put(new PhantomReference<>(source, UNUSED), file);
      return source;
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  /** A full disk must not pass for a damaged input. */
  private static void write(OutputStream out, byte[] buffer, int count, Path file) {
    try {
      out.write(buffer, 0, count);
    } catch (IOException e) {
      throw new InputException(
          "There is no room for a temporary copy in "
              + file.getParent()
              + ": "
              + e.getMessage()
              + ".",
          e);
    }
  }
}
