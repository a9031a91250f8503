package org.fockfit.option.group;

import java.util.Arrays;
import java.util.List;
import org.fockfit.FlopFitter;
import org.fockfit.host.Host;
import org.fockfit.option.Option;
import org.fockfit.value.FitSettings;
import org.fockfit.value.PulseTimeUnit;

/** The options of Fit Sideband Flops. */
public final class FlopOptions extends ScanOptions {
  private final Option<PulseTimeUnit> unit;

  public FlopOptions() {
    this(PulseLengths.unit());
  }

  private FlopOptions(Option<PulseTimeUnit> unit) {
    super(FitSettings.DEFAULT.model(), unit);
    this.unit = unit;
  }

  @Override
  public FlopFitter fitter(Host host) {
    FlopFitter fitter = new FlopFitter(fit.settings(), drive.drive()).unit(unit.get());
    configure(fitter, host);
    return fitter;
  }

  @Override
  public List<String> usual() {
    return Arrays.asList("input", "column", "sideband", "eta", "model", "dataset", "output");
  }
}
