package org.fockfit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A process of the packaged product. */
public final class Child {
  public static final Path HOME = Paths.get("").toAbsolutePath();
  public static final String JAVA =
      Paths.get(System.getProperty("java.home"), "bin", "java").toString();
  public static final String JAR = HOME.resolve("target/fockfit-standalone.jar").toString();

  /** These processes end before the optimising compiler has paid for its share of the cores. */
  private static final String SHORT_LIVED = "-XX:TieredStopAtLevel=1";

  private final Process process;
  private final Path log;

  /** Starts it in a folder, with no display. */
  public Child(Path folder, List<String> command) throws IOException {
    log = Files.createTempFile(HOME.resolve("target"), "child", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().remove("DISPLAY");
    process = builder.start();
  }

  public static Child fockfit(Path folder, String... arguments) throws IOException {
    return new Child(
        folder,
        Stream.concat(
                Stream.of(JAVA, SHORT_LIVED, "-XX:+UseSerialGC", "-jar", JAR),
                Arrays.stream(arguments))
            .collect(Collectors.toList()));
  }

  /**
   * A class of the tests, on a laptop's screen. The test is skipped if there is no Xvfb, except in
   * CI.
   */
  public static Child underXvfb(Path folder, Class<?> main, String argument) throws IOException {
    assumeTrue(isInstalled("xvfb-run") || System.getenv("CI") != null, "xvfb-run is not installed");
    return new Child(
        folder,
        Arrays.asList(
            "xvfb-run",
            "-a",
            "-s",
            "-screen 0 1366x768x24",
            JAVA,
            SHORT_LIVED,
            "-Duser.home=" + folder,
            "-cp",
            JAR + File.pathSeparator + HOME.resolve("target/test-classes"),
            main.getName(),
            argument));
  }

  public static boolean isInstalled(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }

  /** What it has written so far. */
  public String output() throws IOException {
    return Fixtures.read(log);
  }

  public Process process() {
    return process;
  }

  /** Waits for its end with an exit code, and returns all that it wrote. */
  public String expect(int code) throws IOException, InterruptedException {
    boolean ended = process.waitFor(15, TimeUnit.MINUTES);
    process.destroyForcibly();
    String output = Fixtures.read(log);
    Files.delete(log);
    assertTrue(ended, output);
    assertEquals(code, process.exitValue(), output);
    return output;
  }
}
