package org.fockfit.command;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.ion.flop.Setting;
import org.fockfit.option.Option;
import org.fockfit.option.Shown;
import org.fockfit.text.Keywords;
import org.fockfit.value.Drive;
import org.fockfit.value.Start;
import org.scijava.plugin.Parameter;

/** A fit of sideband flops. */
public abstract class FlopCommand extends FitCommand {
  @Parameter(
      label = "Sideband",
      required = false,
      persist = false,
      description =
          "The change in n when the spin flips: blue (+1, if left out), red (−1), carrier or a"
              + " signed number. A list names the scans of a table in which some other column tells"
              + " them apart.")
  @Shown(Shown.Tab.PULSES)
  private String sideband;

  @Parameter(
      label = "Lamb-Dicke parameter",
      required = false,
      persist = false,
      description = Help.ETA)
  @Shown(Shown.Tab.PULSES)
  private Double eta;

  @Parameter(
      label = "Rabi frequency (kHz)",
      required = false,
      persist = false,
      description = "The frequency of the 0↔1 flop in kHz. Left out, it is fitted.")
  @Shown(Shown.Tab.PULSES)
  private Double rabi;

  @Parameter(
      label = "Decay rate (1/ms)",
      required = false,
      persist = false,
      description = "The decay rate of the flop from n = 0, in 1/ms. Left out, it is fitted.")
  @Shown(Shown.Tab.PULSES)
  private Double gamma;

  @Parameter(
      label = "Decay exponent",
      persist = false,
      description = "Level n decays (n + 1)^power times as fast as level 0.")
  @Shown(Shown.Tab.PULSES)
  private double power = 0.5;

  @Parameter(
      label = "Dead time (µs)",
      required = false,
      persist = false,
      description = "How much of each pulse does nothing, in µs. Left out, it is fitted.")
  @Shown(Shown.Tab.PULSES)
  private Double deadtime;

  @Parameter(
      label = "Ion starts",
      choices = {"auto", "dark", "bright"},
      persist = false,
      description = "How the ion looks before the pulse. auto decides for each scan.")
  @Shown(Shown.Tab.READOUT)
  private String start = "auto";

  @Parameter(
      label = "Dark level",
      required = false,
      persist = false,
      description = "The chance that a dark ion is read as bright. Left out, it is fitted.")
  @Shown(Shown.Tab.READOUT)
  private Double darklevel;

  @Parameter(
      label = "Bright level",
      required = false,
      persist = false,
      description = "The chance that a bright ion is read as bright. Left out, it is fitted.")
  @Shown(Shown.Tab.READOUT)
  private Double brightlevel;

  /** Empty if the option was left out. */
  List<Integer> sidebands() {
    return sideband == null
        ? Collections.emptyList()
        : Option.words(sideband).stream().map(Drive::sideband).collect(Collectors.toList());
  }

  Drive drive() {
    Drive drive =
        Drive.UNKNOWN
            .withPower(power)
            .withStart(Keywords.parse(Start.class, "start", start))
            .with(Setting.RABI, rabi)
            .with(Setting.GAMMA, gamma)
            .with(Setting.DARK_LEVEL, darklevel)
            .with(Setting.BRIGHT_LEVEL, brightlevel)
            .with(Setting.DEAD_TIME, deadtime);
    return eta == null ? drive : drive.withEta(eta);
  }
}
