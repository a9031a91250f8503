package org.fockfit.option.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fockfit.FrameStack;
import org.fockfit.IonStackFitter;
import org.fockfit.host.Host;
import org.fockfit.option.Option;
import org.fockfit.option.Tab;
import org.fockfit.text.InputException;
import org.fockfit.value.FrameOrder;
import org.fockfit.value.PulseTimeUnit;

/** The options of Fit Ion Stack. */
public final class IonStackOptions extends FitterOptions<FrameStack> {
  private final ImageInput input = include(new ImageInput());
  private final Option<String> times = add(Tab.DATA, PulseLengths.times());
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
  private final DriveOptions drive = include(new DriveOptions());
  private final IonOptions ions = include(new IonOptions(Tab.READOUT));
  private final FitOptions fit = include(new FitOptions());

  @Override
  public ImageInput input() {
    return input;
  }

  @Override
  public IonStackFitter fitter(Host host) {
    if (drive.sidebands().length > 1) {
      throw new InputException("A stack is one scan, so give one sideband.");
    }
    List<String> notes = new ArrayList<>();
    double[] microseconds = PulseLengths.of(times, unit.get(), host, notes::add);
    IonStackFitter fitter =
        new IonStackFitter(fit.settings(), drive.drive(), microseconds)
            .noting(notes)
            .order(order.get())
            .locator(ions.locator());
    Arrays.stream(drive.sidebands()).forEach(fitter::sideband);
    shots.given().ifPresent(fitter::shots);
    return fitter;
  }
}
