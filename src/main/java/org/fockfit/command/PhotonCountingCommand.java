package org.fockfit.command;

import org.fockfit.option.Shown;
import org.fockfit.value.Detector;
import org.scijava.plugin.Parameter;

/** A fit of photons, which a detector may lose or add to. */
public abstract class PhotonCountingCommand extends FitCommand {
  @Parameter(label = "Efficiency", persist = false, description = Help.EFFICIENCY)
  @Shown(Shown.Tab.DETECTOR)
  private double efficiency = 1;

  @Parameter(label = "Dark counts (per shot)", persist = false, description = Help.DARK)
  @Shown(Shown.Tab.DETECTOR)
  private double dark;

  @Parameter(label = "Modes", persist = false, description = Help.MODES)
  @Shown(Shown.Tab.DETECTOR)
  private double modes = 1;

  Detector detector() {
    return Detector.of(efficiency, dark, modes);
  }
}
