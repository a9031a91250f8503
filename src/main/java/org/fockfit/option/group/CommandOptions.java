package org.fockfit.option.group;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fockfit.option.OptionGroup;
import org.fockfit.text.InputException;

/** All options of one command. */
public abstract class CommandOptions extends OptionGroup {
  private final OutputOptions output;
  private List<String> inputs = Collections.emptyList();

  /** Of a command that draws charts. */
  CommandOptions() {
    this(true);
  }

  CommandOptions(boolean charted) {
    this(charted, true);
  }

  CommandOptions(boolean charted, boolean saving) {
    output = saving ? include(new OutputOptions(charted)) : new OutputOptions(charted);
  }

  /** Sets the files that a shell lists, where it gives more than the option input can hold. */
  public final void setInputs(List<String> names) {
    if (!takesSeveralInputs()) {
      throw new InputException(
          "This command takes one input, and "
              + names.size()
              + " were given. For frames in separate files, give their folder.");
    }
    inputs = new ArrayList<>(names);
  }

  /** The keys of the options that most users need. A window folds the others away. */
  public abstract List<String> usual();

  /** The keys of the options without which a window cannot run it. */
  public List<String> needed() {
    return find("input").isPresent() ? Collections.singletonList("input") : Collections.emptyList();
  }

  boolean takesSeveralInputs() {
    return false;
  }

  /** Empty unless several were set. */
  final List<String> inputs() {
    return inputs;
  }

  @Override
  public final List<Path> files() {
    List<Path> files = new ArrayList<>(super.files());
    files.addAll(existing(inputs.stream()));
    return files;
  }

  public final OutputOptions output() {
    return output;
  }
}
