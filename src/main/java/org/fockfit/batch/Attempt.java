package org.fockfit.batch;

import java.util.function.Function;
import java.util.function.Supplier;
import org.fockfit.text.InputException;
import org.fockfit.value.CancelledException;

/** Work on one file, whose failure costs only that file. */
final class Attempt<T> {
  private final T result;
  private final String reason;

  private Attempt(T result, String reason) {
    this.result = result;
    this.reason = reason;
  }

  /** Does the work. Only a stop by the user is thrown on. */
  static <T> Attempt<T> of(Supplier<T> work) {
    try {
      return new Attempt<>(work.get(), null);
    } catch (CancelledException e) {
      throw e;
    } catch (InputException e) {
      return new Attempt<>(null, e.getMessage());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return new Attempt<>(null, "FockFit could not handle this file: " + e);
    }
  }

  boolean succeeded() {
    return reason == null;
  }

  /** The result, or what stands in for it given the reason of the failure. */
  T orElse(Function<String, T> fallback) {
    return succeeded() ? result : fallback.apply(reason);
  }
}
