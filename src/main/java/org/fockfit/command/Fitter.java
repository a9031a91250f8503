package org.fockfit.command;

import java.util.List;
import java.util.function.BiFunction;
import org.fockfit.command.desk.Desk;
import org.fockfit.io.write.LabelledFit;
import org.fockfit.job.Progress;

/** A command that fits one input, and that a batch or a script can therefore drive. */
public interface Fitter<T> {
  /** The file or title that the user named, or the active input if that is null. */
  T open(String input, Desk desk);

  /** Checks the options, and returns what fits an input with them. That is safe for threads. */
  BiFunction<T, Progress, List<LabelledFit>> prepare(Desk desk);
}
