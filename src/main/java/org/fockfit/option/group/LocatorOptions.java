package org.fockfit.option.group;

import java.util.Arrays;
import java.util.List;
import org.fockfit.IonLocator;
import org.fockfit.option.Tab;

/** The options of Find Ions and of Read Out Ions. */
public final class LocatorOptions extends CommandOptions {
  private final ImageInput input = include(new ImageInput());
  private final IonOptions ions;

  /** Only the readout draws charts. */
  public LocatorOptions(boolean readout) {
    super(readout);
    ions = include(new IonOptions(Tab.DATA, readout));
  }

  public ImageInput input() {
    return input;
  }

  public IonLocator locator() {
    return ions.locator();
  }

  @Override
  public List<String> usual() {
    return Arrays.asList("input", "count", "dataset", "output");
  }
}
