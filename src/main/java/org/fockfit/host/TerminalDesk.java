package org.fockfit.host;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import org.fockfit.command.desk.Desk;
import org.fockfit.io.write.Format;
import org.fockfit.io.write.Sheet;
import org.fockfit.job.InputException;
import org.fockfit.job.Interrupt;
import org.fockfit.job.Meter;
import org.fockfit.job.Progress;

/** The desk of the command line: results go to standard output, and all else to standard error. */
final class TerminalDesk implements Desk {
  private final Format format;
  private final Writer out;
  private final PrintWriter err;
  private final Progress progress;
  private boolean failed;

  TerminalDesk(Format format, Writer out, PrintWriter err) {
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
  public void show(Sheet results) {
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
