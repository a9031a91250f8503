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

  /** Shows what else a preview needs before its fit. */
  void previewing(T input, Host host) {}

  /** Fits other data than the option names. */
  final Fits fit(T input, Host host) {
    return fit(fitter(host), input, host);
  }

  private Fits fit(Fitter<T> fitter, T input, Host host) {
    if (host.isPreview()) {
      host.showInput(fitter.inspect(input));
      previewing(input, host);
    }
    return fitter.fit(input, host.progress());
  }

  /** Fits the input, or each of several by itself. */
  public final Fits fit(Host host) {
    Fitter<T> fitter = fitter(host);
    if (inputs().isEmpty()) {
      return fit(fitter, input().open(host), host);
    }
    if (find("share").filter(share -> !share.text().isEmpty()).isPresent()) {
      throw new InputException(
          "Several files are each fitted alone. To share parameters between files, use batch.");
    }
    return Fits.ofEach(inputs(), name -> fitter.fit(input().open(name, host), host.progress()));
  }
}
