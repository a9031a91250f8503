package org.fockfit.work;

import java.util.function.Supplier;
import org.fockfit.value.Progress;

/**
 * Lets a long loop of a solver or a model be stopped, though it knows nothing of the task that it
 * serves. The progress is that of the innermost task on the thread.
 */
public final class Checkpoint {
  private static final ThreadLocal<Progress> CURRENT = ThreadLocal.withInitial(() -> Progress.NONE);

  private Checkpoint() {}

  public static <T> T under(Progress progress, Supplier<T> task) {
    Progress outer = CURRENT.get();
    CURRENT.set(progress);
    try {
      return task.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  public static void during(Progress progress, Runnable task) {
    under(
        progress,
        () -> {
          task.run();
          return progress;
        });
  }

  /** Throws once the user has asked to stop, so call it only where nothing is half done. */
  public static void pass() {
    CURRENT.get().check();
  }
}
