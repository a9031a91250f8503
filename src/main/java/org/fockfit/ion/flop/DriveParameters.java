package org.fockfit.ion.flop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fockfit.model.Parameter;
import org.fockfit.value.Drive;

/** The numbers of the pulses and the readout, as parameters. */
public final class DriveParameters {
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  static final Parameter RABI =
      new Parameter("rabi", "kHz", 1e-6, UNBOUNDED)
          .alwaysListed()
          .asScale(
              "The scan cannot tell the flop's frequency from the ion's temperature. Give rabi, the"
                  + " 0↔1 frequency in kHz, or scan over more periods.");
  static final Parameter GAMMA = new Parameter("gamma", "1/ms", 0, UNBOUNDED).alwaysListed();
  static final Parameter DARK_LEVEL =
      new Parameter("darklevel", "", 0, 0.5).startingAt(0.02).alwaysListed();
  static final Parameter BRIGHT_LEVEL =
      new Parameter("brightlevel", "", 0.5, 1).startingAt(0.98).alwaysListed();
  static final Parameter DEAD_TIME =
      new Parameter("deadtime", "µs", -UNBOUNDED, UNBOUNDED).alwaysListed();
  static final Parameter POWER = new Parameter("power", "", 0, 3).startingAt(0.5).usuallyKnown();

  /** A fit has no slope at 0, and real traps stay below 1. */
  static final Parameter ETA =
      new Parameter("eta", "", 1e-6, 3).searchedWithin(1e-3, 1).startingAt(0.15).usuallyKnown();

  private DriveParameters() {}

  /**
   * With what is known of each. eta is there only if it was given. Values out of range are refused.
   */
  public static List<Parameter> of(Drive drive) {
    List<Parameter> parameters =
        new ArrayList<>(
            Arrays.asList(
                RABI.given(drive.rabi()),
                GAMMA.given(drive.gamma()),
                DARK_LEVEL.given(drive.darkLevel()),
                BRIGHT_LEVEL.given(drive.brightLevel()),
                DEAD_TIME.given(drive.deadTime()),
                POWER.given(drive.power())));
    drive.eta().ifPresent(eta -> parameters.add(ETA.given(eta)));
    return parameters;
  }

  /** The eta from which a search starts, or NaN in the Lamb-Dicke limit. */
  static double nominalEta(Drive drive) {
    return drive.eta().map(eta -> ETA.given(eta).start()).orElse(Double.NaN);
  }
}
