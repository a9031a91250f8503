package org.fockfit.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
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

  /** For files that are FockFit's alone. Outputs go through a {@link Saver}. */
  public static void write(Path target, Content<OutputStream> content) {
    write(target, content, finished -> {});
  }

  /** With a last step before the renaming, which sees the finished file. */
  static void write(Path target, Content<OutputStream> content, Content<Path> lastStep) {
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
        lastStep.writeTo(part);
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw FileErrors.writing(target, e);
    }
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
