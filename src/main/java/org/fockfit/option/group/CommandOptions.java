package org.fockfit.option.group;

import org.fockfit.option.OptionGroup;

/** All options of one command. */
public abstract class CommandOptions extends OptionGroup {
  private final OutputOptions output;

  /** Of a command that draws charts. */
  CommandOptions() {
    this(true);
  }

  CommandOptions(boolean charted) {
    output = include(new OutputOptions(charted));
  }

  public final OutputOptions output() {
    return output;
  }
}
