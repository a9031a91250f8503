package org.fockfit.command;

import org.fockfit.option.Shown;
import org.fockfit.value.Detector;
import org.fockfit.value.Drive;
import org.scijava.plugin.Parameter;

/** The options that describe a simulated experiment. */
public abstract class SimulatingCommand extends ChartingCommand {
  private static final String PULSED = "kind=flops|ions";
  private static final String COUNTED = "kind=histogram|shots|photons|map";

  @Parameter(
      label = "Squeezing r",
      persist = false,
      description = "The true r. A list gives several ions, or several states to study.")
  @Shown(Shown.Tab.STATE)
  private String r = "1";

  @Parameter(label = "Thermal nbar", persist = false, description = "The true nbar, or a list.")
  @Shown(Shown.Tab.STATE)
  private String nbar = "0.1";

  @Parameter(
      label = "Displacement alpha",
      persist = false,
      description = "The true |α|, or a list.")
  @Shown(Shown.Tab.STATE)
  private String alpha = "0";

  @Parameter(
      label = "Angle (rad)",
      persist = false,
      description = "Between α and the squeezed axis, from 0 to π/2, or a list.")
  @Shown(Shown.Tab.STATE)
  private String angle = "0";

  @Parameter(label = "Seed", persist = false, description = Help.SEED)
  @Shown(Shown.Tab.STATE)
  long seed = 1;

  @Parameter(
      label = "Efficiency",
      persist = false,
      description = "The share of photons that is counted.")
  @Shown(value = Shown.Tab.DETECTOR, when = COUNTED)
  private double efficiency = 1;

  @Parameter(
      label = "Dark counts (per shot)",
      persist = false,
      description = "Mean dark counts in one shot.")
  @Shown(value = Shown.Tab.DETECTOR, when = COUNTED)
  private double dark;

  @Parameter(label = "Modes", persist = false, description = Help.MODES)
  @Shown(value = Shown.Tab.DETECTOR, when = COUNTED)
  private double modes = 1;

  @Parameter(
      label = "Pulse lengths (µs)",
      persist = false,
      description = "first:step:last in µs, or a file of pulse lengths.")
  @Shown(value = Shown.Tab.PULSES, when = PULSED)
  String times = "0:2.5:247.5";

  @Parameter(
      label = "Sideband",
      persist = false,
      description = "blue, red, carrier or a signed number.")
  @Shown(value = Shown.Tab.PULSES, when = PULSED)
  private String sideband = "blue";

  @Parameter(
      label = "Lamb-Dicke parameter",
      required = false,
      persist = false,
      description = Help.ETA)
  @Shown(value = Shown.Tab.PULSES, when = PULSED)
  private Double eta;

  @Parameter(
      label = "Rabi frequency (kHz)",
      persist = false,
      description = "The true frequency of the 0↔1 flop in kHz.")
  @Shown(value = Shown.Tab.PULSES, when = PULSED)
  double rabi = 20;

  @Parameter(
      label = "Decay rate (1/ms)",
      persist = false,
      description = "The true decay rate of the flop from n = 0, in 1/ms.")
  @Shown(value = Shown.Tab.PULSES, when = PULSED)
  double gamma = 1;

  @Parameter(
      label = "Decay exponent",
      persist = false,
      description = "Level n decays (n + 1)^power times as fast as level 0.")
  @Shown(value = Shown.Tab.PULSES, when = PULSED)
  private double power = 0.5;

  States states() {
    return new States(r, nbar, alpha, angle);
  }

  Detector detector() {
    return Detector.of(efficiency, dark, modes);
  }

  int sideband() {
    return Drive.sideband(sideband);
  }

  /** What a fit of the simulated scan would be told. */
  Drive knownDrive() {
    return (eta == null ? Drive.UNKNOWN : Drive.UNKNOWN.withEta(eta)).withPower(power);
  }
}
