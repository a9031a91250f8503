package org.fockfit.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;

/** The text files that ship in the jar. */
public final class Resources {
  private Resources() {}

  public static String text(String name) {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(
                Resources.class.getResourceAsStream("/org/fockfit/" + name),
                StandardCharsets.UTF_8))) {
      return in.lines().collect(Collectors.joining("\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
