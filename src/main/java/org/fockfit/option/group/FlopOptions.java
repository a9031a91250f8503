package org.fockfit.option.group;

import org.fockfit.DataTable;
import org.fockfit.FlopFitter;
import org.fockfit.host.Host;
import org.fockfit.option.Option;
import org.fockfit.option.Tab;
import org.fockfit.value.PulseTimeUnit;

/** The options of Fit Sideband Flops. */
public final class FlopOptions extends FitterOptions<DataTable> {
  private final TableInput input = include(new TableInput());
  private final Option<String> column =
      add(
          Tab.DATA,
          Option.text(
              "column",
              "Column",
              "The column of results, by heading or by place from 1, if there are several."));
  private final Option<Long> shots =
      add(
          Tab.DATA,
          Option.whole(
              "shots",
              "Shots (per point)",
              "The shots of each point, if the table does not hold them.",
              1,
              1e12));
  private final Option<PulseTimeUnit> unit = add(Tab.DATA, PulseLengths.unit());
  private final Option<String> time =
      add(
          Tab.DATA,
          Option.text(
              "time",
              "Column of times",
              "The column of pulse lengths, by heading or by place from 1, if that is not clear."));
  private final GroupOptions groups = include(new GroupOptions());
  private final DriveOptions drive = include(new DriveOptions());
  private final FitOptions fit = include(new FitOptions());

  @Override
  public TableInput input() {
    return input;
  }

  @Override
  public FlopFitter fitter(Host host) {
    FlopFitter fitter =
        new FlopFitter(fit.settings(), drive.drive())
            .sidebands(drive.sidebands())
            .unit(unit.get())
            .share(groups.shared());
    column.given().ifPresent(fitter::column);
    time.given().ifPresent(fitter::time);
    shots.given().ifPresent(fitter::shots);
    groups.group().ifPresent(fitter::group);
    return fitter;
  }
}
