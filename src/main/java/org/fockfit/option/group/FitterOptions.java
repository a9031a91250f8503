package org.fockfit.option.group;

import org.fockfit.Fitter;
import org.fockfit.host.Host;

/**
 * The options of a command that fits one input, and that a batch can therefore run.
 *
 * @param <T> a table or a stack
 */
public abstract class FitterOptions<T> extends CommandOptions {
  public abstract InputOptions<T> input();

  /** Checks the options, and opens the other inputs that they name. */
  public abstract Fitter<T> fitter(Host host);
}
