package org.fockfit.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes beside the target and then renames, so that a file appears whole or not at all. */
public final class AtomicFile {
  /** How the name of an unfinished file ends. It starts with a point. */
  public static final String UNFINISHED = ".fockfit-part";

  /** Fills a stream, or a writer. */
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path target, Content<OutputStream> content) {
    Path folder = folder(target.toAbsolutePath().getParent());
    Path part = folder.resolve("." + UUID.randomUUID() + UNFINISHED);
    try {
      try {
        try (FileChannel channel =
            FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
          content.writeTo(out);
          out.flush();
          channel.force(false);
        }
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw FileErrors.writing(target, e);
    }
  }

  /** In UTF-8. */
  public static void writeText(Path target, Content<Writer> content) {
    write(
        target,
        out -> {
          Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
          content.writeTo(text);
          text.flush();
        });
  }

  /** Makes a folder if it is missing, and refuses one that cannot be written to. */
  public static Path folder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
      return folder;
    } catch (IOException e) {
      throw FileErrors.writing(folder, e);
    }
  }
}
