package org.fockfit.value;

/** The progress of a part of a task. It stops with the whole, and shows nothing of its own. */
class Subtask implements Progress {
  final Progress whole;

  Subtask(Progress whole) {
    this.whole = whole;
  }

  @Override
  public final boolean isCancelled() {
    return whole.isCancelled();
  }

  @Override
  public final void check() {
    whole.check();
  }
}
