package org.fockfit.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;

/** Short texts that change when a file or a set of options does. */
public final class Fingerprint {
  /** A larger file is known by its size and time alone. */
  private static final long READ_WHOLE = 1 << 22;

  private Fingerprint() {}

  public static String of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Empty for a file that cannot be read. */
  public static String of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.isRegularFile() && attributes.size() <= READ_WHOLE
          ? of(Files.readAllBytes(file))
          : attributes.size() + "@" + attributes.lastModifiedTime();
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static String of(byte[] bytes) {
    try {
      return Base64.getEncoder()
          .encodeToString(Arrays.copyOf(MessageDigest.getInstance("SHA-256").digest(bytes), 15));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
