package org.fockfit.option.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.fockfit.FrameStack;
import org.fockfit.IonStackFitter;
import org.fockfit.ScanPulses;
import org.fockfit.host.Host;
import org.fockfit.ion.table.PulseList;
import org.fockfit.option.Option;
import org.fockfit.option.Tab;
import org.fockfit.text.InputException;
import org.fockfit.value.FrameOrder;
import org.fockfit.value.PulseTimeUnit;

/** The options of Fit Ion Stack. */
public final class IonStackOptions extends FitterOptions<FrameStack> {
  private final ImageInput input = include(new ImageInput());
  private final Option<String> times = add(Tab.DATA, PulseLengths.times());
  private final Option<String> scan = add(Tab.DATA, PulseLengths.scan());
  private final Option<PulseTimeUnit> unit = add(Tab.DATA, PulseLengths.unit());
  private final Option<FrameOrder> order = add(Tab.DATA, PulseLengths.order());
  private final Option<Long> shots =
      add(
          Tab.DATA,
          Option.whole(
              "shots",
              "Shots (per point)",
              "The frames of each point. Given, it is checked against the stack.",
              1,
              1e9));
  private final DriveOptions drive = include(new DriveOptions(false));
  private final IonOptions ions = include(new IonOptions(Tab.READOUT, true));
  private final FitOptions fit = include(new FitOptions());

  @Override
  public ImageInput input() {
    return input;
  }

  @Override
  public IonStackFitter fitter(Host host) {
    IonStackFitter fitter =
        new IonStackFitter(fit.settings(), drive.drive(), pulses(host))
            .order(order.get())
            .check(drive.isChecking())
            .locator(ions.locator());
    shots.given().ifPresent(fitter::shots);
    return fitter;
  }

  private ScanPulses pulses(Host host) {
    if (drive.sidebands().length > 1) {
      throw new InputException("Give one sideband, or list each pulse's in scan.");
    }
    OptionalInt sideband = Arrays.stream(drive.sidebands()).findFirst();
    if (scan.given().isPresent() && times.given().isPresent()) {
      throw new InputException("scan stands in place of times. Give one of them.");
    }
    if (scan.given().isPresent()) {
      return ScanPulses.of(new TableInput().openBeside(scan.get(), host), unit.get(), sideband);
    }
    List<String> notes = new ArrayList<>();
    double[] microseconds = PulseLengths.of(times, unit.get(), host, notes::add);
    if (!sideband.isPresent()) {
      notes.add(PulseList.ASSUMED_BLUE);
    }
    return ScanPulses.flop(sideband.orElse(1), microseconds).noting(notes);
  }
}
