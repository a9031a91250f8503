package org.fockfit.command;

import java.util.List;
import java.util.function.BiFunction;
import org.fockfit.host.Host;
import org.fockfit.report.LabelledFit;
import org.fockfit.value.Progress;

/** A command that fits one input, and that a batch or a script can therefore drive. */
public interface Fitter<T> {
  /** The file or title that the user named, or the active input if that is null. */
  T open(String input, Host host);

  /** Checks the options, and returns what fits an input with them. That is safe for threads. */
  BiFunction<T, Progress, List<LabelledFit>> prepare(Host host);
}
