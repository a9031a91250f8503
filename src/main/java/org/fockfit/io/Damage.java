package org.fockfit.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import org.fockfit.text.InputException;
import org.fockfit.value.CancelledException;

/** The refusal of a binary file that is not what its own structure says. */
public final class Damage {
  /** Work on a file's structure. */
  public interface Parsing<T> {
    T run() throws IOException;
  }

  private Damage() {}

  /** The detail is a clause, such as "a strip lies beyond its end". */
  public static InputException of(String detail) {
    return new InputException(
        "The file is cut short or damaged: " + detail + ". Copy or save it again.");
  }

  /**
   * Runs a parser. A wrong length or address can end one in any exception, so each becomes this
   * refusal.
   */
  public static <T> T guard(String format, Parsing<T> parsing) {
    try {
      return parsing.run();
    } catch (InputException | CancelledException e) {
      throw e;
    } catch (FileSystemException e) {
      throw FileErrors.reading(e);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          "The " + format + " file is damaged, or needs more memory than Java was given.", e);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // Libraries wrap the refusals that our own code raises inside them.
      for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException) {
          throw (InputException) cause;
        }
      }
      throw new InputException(of("it is not valid " + format).getMessage(), e);
    }
  }
}
