package org.fockfit.option.group;

import java.util.Arrays;
import java.util.List;
import org.fockfit.SpectrumFitter;
import org.fockfit.host.Host;
import org.fockfit.option.Option;
import org.fockfit.value.FrequencyUnit;
import org.fockfit.value.Model;

/** The options of Fit Sideband Spectrum. */
public final class SpectrumOptions extends ScanOptions {
  private final Option<Double> pulse;
  private final Option<FrequencyUnit> unit;

  public SpectrumOptions() {
    this(
        Option.number(
            "pulse",
            "Pulse length (µs)",
            "The length of the pulse in µs, if the table does not hold it."),
        Option.choice(
            "unit",
            "Unit of frequency",
            "The unit of the frequencies. It overrules their heading.",
            Arrays.asList(FrequencyUnit.values())));
  }

  private SpectrumOptions(Option<Double> pulse, Option<FrequencyUnit> unit) {
    super(Model.THERMAL, pulse, unit);
    this.pulse = pulse;
    this.unit = unit;
  }

  @Override
  public SpectrumFitter fitter(Host host) {
    SpectrumFitter fitter = new SpectrumFitter(fit.settings(), drive.drive()).unit(unit.get());
    pulse.given().ifPresent(fitter::pulse);
    configure(fitter, host);
    return fitter;
  }

  @Override
  public List<String> usual() {
    return Arrays.asList("input", "red", "pulse", "shots", "model", "dataset", "output");
  }
}
