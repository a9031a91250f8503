package org.fockfit.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.HashMap;
import java.util.Map;
import org.fockfit.host.Host;
import org.fockfit.io.FileErrors;
import org.fockfit.io.Limits;
import org.fockfit.io.Source;
import org.fockfit.io.Spool;
import org.fockfit.report.Format;
import org.fockfit.report.ResultTable;
import org.fockfit.text.InputException;
import org.fockfit.text.ManualPages;
import org.fockfit.value.Progress;
import org.fockfit.work.Interrupt;
import org.fockfit.work.Meter;

/** The host of the command line: results go to standard output, and all else to standard error. */
final class TerminalHost implements Host {
  static final String STANDARD_INPUT = "-";

  /** What results and messages call it. */
  static final String PIPED = "standard input";

  /** The bits of a Unix file's mode that give its type, and their value for a pipe. */
  private static final int TYPE_BITS = 0xf000;

  private static final int PIPE = 0x1000;

  private final InputStream in;

  /** The copies of what came through pipes, which last as long as they are held. */
  private final Map<String, Source> copies = new HashMap<>();

  private final Format format;
  private final Writer out;
  private final PrintWriter err;
  private final Progress progress;
  private boolean failed;

  TerminalHost(Format format, InputStream in, Writer out, PrintWriter err) {
    this.in = in;
    this.format = format;
    this.out = out;
    this.err = err;
    progress = new Meter(Interrupt::isRequested, 2000, (text, share) -> note(text));
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public Path file(String option, String name) {
    boolean standard = name.equals(PIPED) || name.equals(STANDARD_INPUT);
    Path path = FileErrors.path(option, name);
    if (!standard && !isPipe(path)) {
      return path;
    }
    if (!copies.containsKey(name)) {
      try (InputStream pipe = standard ? in : Files.newInputStream(path)) {
        copies.put(name, Spool.copy(pipe, TerminalHost::requireRoom));
      } catch (IOException e) {
        throw FileErrors.reading(e).in(name);
      }
    }
    return copies.get(name).path();
  }

  private static void requireRoom(long bytes) {
    if (bytes > Limits.EXPANDED_BYTES) {
      throw new InputException(
          "More than 1 GiB came through the pipe, which is the limit. Give a file.");
    }
  }

  static boolean isPipe(Path path) {
    try {
      return ((Integer) Files.getAttribute(path, "unix:mode") & TYPE_BITS) == PIPE;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException notOnUnix) {
      return false;
    }
  }

  @Override
  public void show(ResultTable results) {
    try {
      format.write(results, out);
    } catch (IOException e) {
      unwritten(e);
    }
  }

  /** A reader such as head closes the pipe once it has enough, which is no mistake. */
  private static void unwritten(IOException e) {
    if (!isPipe(Paths.get("/dev/stdout"))) {
      throw new InputException("Cannot write to standard output: " + e.getMessage() + ".", e);
    }
  }

  @Override
  public void showManual(String page) {
    try {
      out.write(ManualPages.text(page));
      out.flush();
    } catch (IOException e) {
      unwritten(e);
    }
  }

  @Override
  public void note(String text) {
    err.println(text);
    err.flush();
  }

  @Override
  public void partlyFailed() {
    failed = true;
  }

  boolean hasFailed() {
    return failed;
  }
}
