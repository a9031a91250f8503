package org.fockfit.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Short texts that change when a file or a set of options does. */
public final class Fingerprint {
  /** A larger file is known by its size and time alone. */
  private static final long READ_WHOLE = 1 << 22;

  private Fingerprint() {}

  public static String of(String text) {
    MessageDigest digest = digest();
    digest.update(text.getBytes(StandardCharsets.UTF_8));
    return text(digest);
  }

  /** Of a file, or of a folder of frames. Empty for what cannot be read. */
  public static String of(Path file) {
    try {
      if (Files.isDirectory(file)) {
        try (Stream<Path> frames = Files.list(file)) {
          return of(
              frames
                  .sorted()
                  .map(frame -> frame.getFileName() + stamp(frame))
                  .collect(Collectors.joining("\n")));
        }
      }
      return Files.isRegularFile(file) && Files.size(file) <= READ_WHOLE
          ? ofContent(file)
          : stamp(file);
    } catch (IOException | UncheckedIOException unreadable) {
      return "";
    }
  }

  private static String stamp(Path file) {
    try {
      return Files.size(file) + "@" + Files.getLastModifiedTime(file);
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Of all its bytes. */
  static String ofContent(Path file) throws IOException {
    MessageDigest digest = digest();
    byte[] buffer = new byte[1 << 13];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        digest.update(buffer, 0, count);
      }
    }
    return text(digest);
  }

  private static String text(MessageDigest digest) {
    return Base64.getEncoder().encodeToString(Arrays.copyOf(digest.digest(), 15));
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
