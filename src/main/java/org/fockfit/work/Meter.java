package org.fockfit.work;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.ObjDoubleConsumer;
import org.fockfit.value.Progress;

/**
 * Progress as a line of text with the time left, shown no more often than anyone can read it. Work
 * that cannot tell how far it has come, such as a search, shows how long it has taken.
 */
public final class Meter implements Progress {
  /** After so many nanoseconds without news, a user wonders whether it still works. */
  private static final long PATIENCE = 1_000_000_000;

  private static final String WORKING = "Working";

  private final BooleanSupplier cancelled;
  private final long pause;
  private final ObjDoubleConsumer<String> display;
  private String current = "";
  private long began;
  private long doneThen;
  private final LongSupplier clock;
  private final long started;
  private volatile long shown;
  private String line = WORKING;
  private double share;

  /** The display gets the text and the share that is done, with pauses of so many milliseconds. */
  public Meter(BooleanSupplier cancelled, long pauseMillis, ObjDoubleConsumer<String> display) {
    this(cancelled, pauseMillis, display, System::nanoTime);
  }

  Meter(
      BooleanSupplier cancelled,
      long pauseMillis,
      ObjDoubleConsumer<String> display,
      LongSupplier clock) {
    this.clock = clock;
    started = clock.getAsLong();
    shown = started;
    this.cancelled = cancelled;
    pause = pauseMillis * 1_000_000;
    this.display = display;
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  @Override
  public void check() {
    Progress.super.check();
    long now = clock.getAsLong();
    if (now - shown > pause + PATIENCE) {
      showTimeTaken(now);
    }
  }

  private synchronized void showTimeTaken(long now) {
    shown = now;
    display.accept(line + " (" + duration((now - started) / 1e9) + " so far)", share);
  }

  private static String duration(double seconds) {
    return seconds < 120 ? (long) seconds + " s" : (long) seconds / 60 + " min";
  }

  @Override
  public synchronized void show(String task, long done, long total) {
    long now = clock.getAsLong();
    if (!task.equals(current) || done <= doneThen || done >= total) {
      line = WORKING;
      share = 0;
      current = task;
      began = now;
      doneThen = done;
    } else if (now - shown > pause) {
      shown = now;
      share = (double) done / total;
      double left = Math.ceil((now - began) / 1e9 * (total - done) / (done - doneThen));
      line = task + ": " + 100 * done / total + "%";
      display.accept(line + ", " + duration(left) + " left", share);
    }
  }
}
