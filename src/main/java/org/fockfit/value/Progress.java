package org.fockfit.value;

/** Hears how far long work has come, and stops it. Any thread may call it. */
public interface Progress {
  /** Shows nothing and never stops. */
  Progress NONE = () -> false;

  boolean isCancelled();

  /** Shows that so much of a task is done. */
  default void show(String task, long done, long total) {}

  /** Throws {@link CancelledException} once the user has asked to stop. */
  default void check() {
    if (isCancelled()) {
      throw new CancelledException();
    }
  }

  /** For the stretch from one point to another of a task of so many steps. */
  default Progress part(long from, long to, long steps) {
    return new Subtask(this) {
      @Override
      public void show(String task, long done, long total) {
        whole.show(task, from + (to - from) * done / total, steps);
      }
    };
  }

  /** For the parts of a task: stops with it, and shows nothing of its own. */
  default Progress quiet() {
    return new Subtask(this);
  }
}
