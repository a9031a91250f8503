package org.fockfit.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import org.fockfit.host.Host;
import org.fockfit.report.Format;
import org.fockfit.report.ResultTable;
import org.fockfit.text.InputException;
import org.fockfit.value.Progress;
import org.fockfit.work.Interrupt;
import org.fockfit.work.Meter;

/** The desk of the command line: results go to standard output, and all else to standard error. */
final class TerminalHost implements Host {
  private final Format format;
  private final Writer out;
  private final PrintWriter err;
  private final Progress progress;
  private boolean failed;

  TerminalHost(Format format, Writer out, PrintWriter err) {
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
  public void show(ResultTable results) {
    try {
      format.write(results, out);
    } catch (IOException e) {
      throw new InputException("Cannot write to standard output: " + e.getMessage() + ".", e);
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
