package org.fockfit.work;

import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import org.fockfit.value.Progress;

/** Progress as a line of text with the time left, shown no more often than anyone can read it. */
public final class Meter implements Progress {
  private final BooleanSupplier cancelled;
  private final long pause;
  private final ObjDoubleConsumer<String> display;
  private String current = "";
  private long began;
  private long doneThen;
  private long shown = System.nanoTime();

  /** The display gets the text and the share that is done, with pauses of so many milliseconds. */
  public Meter(BooleanSupplier cancelled, long pauseMillis, ObjDoubleConsumer<String> display) {
    this.cancelled = cancelled;
    pause = pauseMillis * 1_000_000;
    this.display = display;
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  @Override
  public synchronized void show(String task, long done, long total) {
    long now = System.nanoTime();
    if (!task.equals(current) || done <= doneThen) {
      current = task;
      began = now;
      doneThen = done;
    } else if (now - shown > pause && done < total) {
      shown = now;
      long seconds = (long) Math.ceil((now - began) / 1e9 * (total - done) / (done - doneThen));
      display.accept(
          task
              + ": "
              + 100 * done / total
              + "%, "
              + (seconds < 120 ? seconds + " s" : seconds / 60 + " min")
              + " left",
          (double) done / total);
    }
  }
}
