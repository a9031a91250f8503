package org.fockfit.job;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** This release's number, as the build wrote it. */
public final class Version {
  public static final String NUMBER = read();

  private Version() {}

  private static String read() {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(
                Version.class.getResourceAsStream("/org/fockfit/version.txt"),
                StandardCharsets.UTF_8))) {
      return in.readLine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
