package org.fockfit.command;

import java.util.List;
import java.util.function.BiFunction;
import org.fockfit.host.Host;
import org.fockfit.inference.FitResult;
import org.fockfit.inference.LabelledData;
import org.fockfit.io.table.NamedTable;
import org.fockfit.io.table.TableFormat;
import org.fockfit.light.histogram.HistogramReader;
import org.fockfit.option.Shown;
import org.fockfit.report.LabelledFit;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Layout;
import org.fockfit.value.Overflow;
import org.fockfit.value.Progress;
import org.fockfit.work.Parallel;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Fits counts of Fock numbers. */
@Plugin(
    type = Command.class,
    name = "fit",
    menuPath = FockFitCommand.MENU + "Fit Fock Histogram...",
    headless = true,
    attrs = @Attr(name = FockFitCommand.RECORDS_ITSELF),
    description =
        "Fits a state to a histogram of Fock numbers, a list of shots, or populations with errors.")
public final class FitFockHistogram extends PhotonCountingCommand implements Fitter<NamedTable> {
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
      description =
          "A heading, or a place among all the file's columns from 1. Left out, every data column"
              + " gives a row.")
  @Shown(Shown.Tab.DATA)
  private String column;

  @Parameter(
      label = "Layout",
      choices = {"auto", "histogram", "shots", "populations"},
      persist = false,
      description =
          "A count for each Fock number, a photon number for each shot, or P(n) with errors.")
  @Shown(Shown.Tab.DATA)
  private String layout = "auto";

  @Parameter(
      label = "Events above the table",
      choices = {"auto", "none", "last", "discarded"},
      persist = false,
      description =
          "There were none, the last row holds them, or they were discarded. auto is last for a"
              + " label such as 21+, and otherwise none, unless the fit expects more there: then it"
              + " asks.")
  @Shown(value = Shown.Tab.DATA, when = "layout=auto|histogram|shots")
  private String overflow = "auto";

  @Parameter(
      label = "Pool n from",
      min = "1",
      max = "100000",
      required = false,
      persist = false,
      description = "21 pools all of n ≥ 21 in one bin, as the paper does.")
  @Shown(value = Shown.Tab.DATA, when = "layout=auto|histogram|shots")
  private Integer resolved;

  @Parameter(
      label = "Shots (for probabilities)",
      min = "1",
      max = "1e12",
      required = false,
      persist = false,
      description = "The number of shots behind a table of probabilities.")
  @Shown(value = Shown.Tab.DATA, when = "layout=auto|histogram")
  private Long shots;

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
    HistogramReader reader =
        new HistogramReader(detector())
            .layout(Keywords.parse(Layout.class, "layout", layout))
            .column(column)
            .overflow(
                overflow.equals("auto")
                    ? null
                    : Keywords.parse(Overflow.class, "overflow", overflow))
            .resolved(resolved == null ? 0 : resolved)
            .shots(shots == null ? 0 : shots);
    return (table, progress) ->
        InputException.during(
            table.name(),
            () -> {
              List<LabelledData> all = reader.read(table.table(), progress);
              return Parallel.map(
                  "Fitting columns",
                  all.size(),
                  progress,
                  i -> {
                    LabelledData data = all.get(i);
                    FitResult result =
                        all.size() == 1
                            ? data.fit(settings, progress)
                            : InputException.during(
                                data.label(), () -> data.fit(settings, progress.quiet()));
                    return new LabelledFit(table.name(), data.label(), result);
                  });
            });
  }
}
