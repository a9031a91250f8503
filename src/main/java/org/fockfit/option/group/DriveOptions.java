package org.fockfit.option.group;

import java.util.Arrays;
import org.fockfit.ion.flop.Sidebands;
import org.fockfit.option.Option;
import org.fockfit.option.OptionGroup;
import org.fockfit.option.OptionText;
import org.fockfit.option.Tab;
import org.fockfit.value.Drive;
import org.fockfit.value.Given;
import org.fockfit.value.Start;

/** What a fit is told of an ion's pulses and readout. */
final class DriveOptions extends OptionGroup {
  private static final String FITTED = " Left out, it is fitted.";

  private final Option<int[]> sideband =
      add(
          Tab.PULSES,
          Option.of(
              "sideband",
              "Sideband",
              "The change in n when the spin flips: blue (+1, if left out), red (−1), carrier or a"
                  + " signed number. A list names the scans of a table in which some other column"
                  + " tells them apart.",
              (key, text) -> OptionText.words(text).stream().mapToInt(Sidebands::parse).toArray()));
  private final Option<Given> eta = add(Tab.PULSES, eta());
  private final Option<Given> rabi =
      add(
          Tab.PULSES,
          Option.given(
              "rabi",
              "Rabi frequency (kHz)",
              "The frequency of the 0↔1 flop in kHz: 20, or 20+-0.2 with its error." + FITTED));
  private final Option<Given> gamma =
      add(
          Tab.PULSES,
          Option.given(
              "gamma",
              "Decay rate (1/ms)",
              "The decay rate of the flop from n = 0, in 1/ms." + FITTED));
  private final Option<Given> power = add(Tab.PULSES, power());
  private final Option<Given> deadTime =
      add(
          Tab.PULSES,
          Option.given(
              "deadtime",
              "Dead time (µs)",
              "How much of each pulse does nothing, in µs." + FITTED));
  private final Option<Start> start =
      add(
          Tab.READOUT,
          Option.choice(
              "start",
              "Ion starts",
              "How the ion looks before the pulse. auto decides for each scan.",
              Arrays.asList(Start.values())));
  private final Option<Given> darkLevel =
      add(
          Tab.READOUT,
          Option.given(
              "darklevel", "Dark level", "The chance that a dark ion is read as bright." + FITTED));
  private final Option<Given> brightLevel =
      add(
          Tab.READOUT,
          Option.given(
              "brightlevel",
              "Bright level",
              "The chance that a bright ion is read as bright." + FITTED));

  static Option<Given> eta() {
    return Option.given(
        "eta",
        "Lamb-Dicke parameter",
        "The Lamb-Dicke parameter, for exact couplings. It may have an error, and in a fit be free."
            + " Left out, the Lamb-Dicke limit.");
  }

  static Option<Given> power() {
    return Option.given(
            "power",
            "Decay exponent",
            "Level n decays (n + 1)^power times as fast as level 0. It may have an error, and in a"
                + " fit be free.")
        .byDefault("0.5");
  }

  /** Empty if the option was left out. */
  int[] sidebands() {
    return sideband.given().orElse(new int[0]);
  }

  Drive drive() {
    Drive drive =
        Drive.UNKNOWN
            .withPower(power.get())
            .withStart(start.get())
            .withRabi(rabi.given().orElse(Given.FREE))
            .withGamma(gamma.given().orElse(Given.FREE))
            .withDeadTime(deadTime.given().orElse(Given.FREE))
            .withDarkLevel(darkLevel.given().orElse(Given.FREE))
            .withBrightLevel(brightLevel.given().orElse(Given.FREE));
    return eta.given().map(drive::withEta).orElse(drive);
  }
}
