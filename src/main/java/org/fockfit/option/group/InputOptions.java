package org.fockfit.option.group;

import org.fockfit.host.Host;
import org.fockfit.option.Option;
import org.fockfit.option.OptionGroup;
import org.fockfit.option.Tab;
import org.fockfit.value.FileFormat;

/**
 * The input and how its file is read.
 *
 * @param <T> a table or a stack
 */
public abstract class InputOptions<T> extends OptionGroup {
  private final Option<String> input;

  InputOptions(String label, String description) {
    input = add(Tab.DATA, Option.text("input", label, description).askedBy(Option.Control.FILE));
  }

  public abstract FileFormat format();

  /** The open window of this title or else the file; the active window if that is null. */
  public abstract T open(String name, Host host);

  /** What the option names. */
  public final T open(Host host) {
    return open(input.given().orElse(null), host);
  }
}
