package org.fockfit.option.group;

import org.fockfit.Fits;
import org.fockfit.Fitter;
import org.fockfit.host.Host;
import org.fockfit.text.InputException;

/**
 * The options of a command that fits one input, and that a batch can therefore run.
 *
 * @param <T> a table or a stack
 */
public abstract class FitterOptions<T> extends CommandOptions {
  public abstract InputOptions<T> input();

  /** Checks the options, and opens the other inputs that they name. */
  public abstract Fitter<T> fitter(Host host);

  @Override
  final boolean takesSeveralInputs() {
    return true;
  }

  /** Fits the input, or each of several by itself. */
  public final Fits fit(Host host) {
    Fitter<T> fitter = fitter(host);
    if (inputs().isEmpty()) {
      return fitter.fit(input().open(host), host.progress());
    }
    if (find("share").filter(share -> !share.text().isEmpty()).isPresent()) {
      throw new InputException(
          "Several files are each fitted alone. To share parameters between files, use batch.");
    }
    return Fits.ofEach(inputs(), name -> fitter.fit(input().open(name, host), host.progress()));
  }
}
