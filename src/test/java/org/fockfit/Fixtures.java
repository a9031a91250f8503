package org.fockfit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.text.InputException;
import org.fockfit.value.Estimate;
import org.junit.jupiter.api.function.Executable;

/** The reference values that ship with the tests, and the measured data that do not. */
public final class Fixtures {
  private Fixtures() {}

  /** The rows of a reference file, without its header. */
  public static List<String[]> reference(String name) throws IOException {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(
                Fixtures.class.getResourceAsStream("/reference/" + name),
                StandardCharsets.UTF_8))) {
      return in.lines().skip(1).map(line -> line.split(",", -1)).collect(Collectors.toList());
    }
  }

  public static double[] numbers(String[] cells, int from) {
    return Arrays.stream(cells, from, cells.length).mapToDouble(Double::parseDouble).toArray();
  }

  /** A file of measured data. The test is skipped with a notice if FOCKFIT_DATA is not set. */
  public static String measured(String name) {
    String folder = System.getenv("FOCKFIT_DATA");
    if (folder == null) {
      System.err.println("Skipping a test of " + name + ": FOCKFIT_DATA is not set.");
    }
    assumeTrue(folder != null, "FOCKFIT_DATA is not set");
    return Paths.get(folder, name).toString();
  }

  public static String write(Path folder, String name, String text) throws IOException {
    return Files.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8)).toString();
  }

  public static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  public static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "'" + part + "' is not in: " + text);
    }
  }

  /** Requires our own refusal, with these words in its message. */
  public static void assertRefused(Executable action, String... parts) {
    assertContains(assertThrows(InputException.class, action).getMessage(), parts);
  }

  /** Requires the truth within so many of the standard errors that a 90% interval implies. */
  public static void assertNear(double truth, Estimate estimate, double errors) {
    double reach =
        truth > estimate.value()
            ? estimate.high() - estimate.value()
            : estimate.value() - estimate.low();
    assertEquals(truth, estimate.value(), Math.max(reach, estimate.width() / 2) / 1.645 * errors);
  }

  public static Estimate estimate(Result result, String column) {
    return new Estimate(
        result.number(column), result.number(column + "_lo"), result.number(column + "_hi"));
  }
}
