package org.fockfit.command;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.fockfit.host.Host;
import org.fockfit.inference.LabelledData;
import org.fockfit.io.table.NamedTable;
import org.fockfit.io.table.TableFormat;
import org.fockfit.ion.flop.FlopReader;
import org.fockfit.ion.flop.PulseUnit;
import org.fockfit.option.Shown;
import org.fockfit.report.LabelledFit;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Progress;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Fits a table of sideband flops. */
@Plugin(
    type = Command.class,
    name = "flops",
    menuPath = FockFitCommand.MENU + "Fit Sideband Flops...",
    headless = true,
    attrs = @Attr(name = FockFitCommand.RECORDS_ITSELF),
    description =
        "Fits a trapped ion's motional state to a table of its brightness against pulse length.")
public final class FitSidebandFlops extends FlopCommand implements Fitter<NamedTable> {
  @Parameter(
      label = "File or table",
      style = FileWidget.OPEN_STYLE,
      required = false,
      persist = false,
      description = Help.TABLE)
  @Shown(Shown.Tab.DATA)
  private String input;

  @Parameter(
      label = "Column",
      required = false,
      persist = false,
      description = "The column of results, by heading or by place from 1, if there are several.")
  @Shown(Shown.Tab.DATA)
  private String column;

  @Parameter(
      label = "Shots (per point)",
      min = "1",
      max = "1e12",
      required = false,
      persist = false,
      description = "The shots of each point, if the table does not hold them.")
  @Shown(Shown.Tab.DATA)
  private Long shots;

  @Parameter(
      label = "Unit of time",
      choices = {"auto", "ns", "us", "ms", "s"},
      persist = false,
      description = "The unit of the pulse lengths, if their heading does not say.")
  @Shown(Shown.Tab.DATA)
  private String unit = "auto";

  @Parameter(
      label = "Decimal mark",
      choices = {"auto", "point", "comma"},
      persist = false,
      description = Help.DECIMAL)
  @Shown(Shown.Tab.FILE_FORMAT)
  private String decimal = "auto";

  @Parameter(
      label = "Data run along",
      choices = {"auto", "columns", "rows"},
      persist = false,
      description = Help.ORIENTATION)
  @Shown(Shown.Tab.FILE_FORMAT)
  private String orientation = "auto";

  @Override
  void execute(Host host) {
    report(host, prepare(host).apply(open(input, host), host.progress()));
  }

  @Override
  public NamedTable open(String name, Host host) {
    return NamedTable.open(name, host, TableFormat.of(decimal, orientation));
  }

  @Override
  public BiFunction<NamedTable, Progress, List<LabelledFit>> prepare(Host host) {
    FitSettings settings = settings();
    FlopReader reader =
        new FlopReader(drive(), Keywords.parse(PulseUnit.class, "unit", unit))
            .sidebands(sidebands())
            .column(column)
            .shots(shots == null ? 0 : shots);
    return (table, progress) ->
        InputException.during(
            table.name(),
            () -> {
              LabelledData data = reader.read(table.table(), progress);
              return Collections.singletonList(
                  new LabelledFit(table.name(), data.label(), data.fit(settings, progress)));
            });
  }
}
