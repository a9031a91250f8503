package org.fockfit.work;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;

/** Ctrl-C, for the command line: work is asked to stop, and gets a moment to save what it has. */
public final class Interrupt {
  private static final long GRACE_SECONDS = 30;
  private static final AtomicBoolean REQUESTED = new AtomicBoolean();

  private Interrupt() {}

  public static boolean isRequested() {
    return REQUESTED.get();
  }

  /** Runs the work, and holds off the end of the process until it has stopped by itself. */
  public static int guard(IntSupplier work) {
    CountDownLatch ended = new CountDownLatch(1);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  REQUESTED.set(true);
                  try {
                    if (!ended.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                      System.err.println("Stopped before all was saved.");
                    }
                  } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                  }
                }));
    try {
      return work.getAsInt();
    } finally {
      ended.countDown();
    }
  }
}
