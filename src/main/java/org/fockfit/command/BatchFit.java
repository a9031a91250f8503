package org.fockfit.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.fockfit.batch.Batch;
import org.fockfit.batch.BatchOutputs;
import org.fockfit.batch.Digest;
import org.fockfit.batch.Fingerprint;
import org.fockfit.batch.Inputs;
import org.fockfit.batch.Trend;
import org.fockfit.host.Host;
import org.fockfit.io.FileErrors;
import org.fockfit.option.MacroText;
import org.fockfit.option.Options;
import org.fockfit.option.Shown;
import org.fockfit.report.LabelledFit;
import org.fockfit.report.ResultTable;
import org.fockfit.text.InputException;
import org.fockfit.value.CancelledException;
import org.fockfit.value.Progress;
import org.fockfit.value.Status;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Runs one of the fits over a folder. */
@Plugin(
    type = Command.class,
    name = "batch",
    menuPath = FockFitCommand.MENU + "Batch Fit...",
    headless = true,
    attrs = @Attr(name = FockFitCommand.RECORDS_ITSELF),
    description =
        "Fits every file of a folder into results.csv and report.html in the output folder. Run"
            + " again, it skips what is done.")
public final class BatchFit extends ChartingCommand implements Options.Forwarding {
  @Parameter(
      label = "Folder",
      style = FileWidget.DIRECTORY_STYLE,
      required = false,
      persist = false,
      description = "The folder of files to fit.")
  @Shown(Shown.Tab.DATA)
  private String input;

  @Parameter(
      label = "File pattern",
      required = false,
      persist = false,
      description =
          "A glob such as run*.csv, in any letter case. Left out, all files with a usual ending for"
              + " the command.")
  @Shown(Shown.Tab.DATA)
  private String pattern;

  @Parameter(
      label = "Include subfolders",
      persist = false,
      description = "Whether subfolders are searched too.")
  @Shown(Shown.Tab.DATA)
  private boolean subfolders;

  @Parameter(
      label = "Command",
      choices = {"fit", "flops", "photons", "ions"},
      persist = false,
      description = "The fit to run on each file.")
  @Shown(Shown.Tab.DATA)
  private String command = "fit";

  @Parameter(
      label = "Its options",
      required = false,
      persist = false,
      description =
          "That command's options, such as model=thermal level=0.95. A macro or the command line"
              + " may also give them directly.")
  @Shown(Shown.Tab.DATA)
  private String options;

  @Parameter(
      label = "Series number",
      required = false,
      persist = false,
      description =
          "Plots the results against a number in each file's name, and fits a line: the first or"
              + " the last number, or a regular expression's first group.")
  @Shown(Shown.Tab.DATA)
  private String series;

  @Parameter(
      label = "Charts in the report",
      min = "0",
      max = "500",
      persist = false,
      description = "How many fits get a chart in the report, problems first.")
  @Shown(value = Shown.Tab.OUTPUT, when = "plot=true")
  private int charts = 20;

  private final List<String> forwarded = new ArrayList<>();

  @Override
  public void forward(String key, String value) {
    forwarded.add(MacroText.word(key, value));
  }

  @Override
  void execute(Host host) {
    if (input == null || output == null) {
      throw new InputException(
          "A batch needs input, the folder to fit, and output, a folder for results.csv and"
              + " report.html.");
    }
    switch (command) {
      case "flops":
        run(new FitSidebandFlops(), host);
        break;
      case "photons":
        run(new FitPhotonStack(), host);
        break;
      case "ions":
        run(new FitIonStack(), host);
        break;
      default:
        run(new FitFockHistogram(), host);
    }
  }

  private <T, C extends FitCommand & Fitter<T>> void run(C fit, Host host) {
    Options own = new Options(fit);
    own.parse((options == null ? "" : options) + " " + String.join(" ", forwarded));
    Progress quiet = host.progress().quiet();
    BiFunction<T, Progress, List<LabelledFit>> prepared = fit.prepare(() -> quiet);
    BiFunction<Path, String, List<LabelledFit>> fitter =
        (file, name) -> {
          try {
            return prepared.apply(fit.open(file.toString(), () -> quiet), quiet).stream()
                .map(found -> found.from(name))
                .collect(Collectors.toList());
          } catch (InputException e) {
            // The row names its file already, and must not depend on where the folder lies.
            throw new InputException(e.getMessage().replace(file + ": ", ""), e);
          }
        };
    Path folder = FileErrors.path("input", input);
    String glob =
        pattern != null
            ? pattern
            : command.matches("fit|flops")
                ? "*.{csv,tsv,txt,dat,json,npy,xls}"
                : "*.{tif,tiff,fits}";
    List<String> names = new ArrayList<>(Inputs.find(folder, glob, subfolders));
    List<Path> helpers =
        fit.inputFiles().stream()
            .map(file -> file.toAbsolutePath().normalize())
            .collect(Collectors.toList());
    names.removeIf(name -> helpers.contains(folder.resolve(name).toAbsolutePath().normalize()));
    String recipe = command + " " + own.text();
    BatchOutputs outputs =
        new BatchOutputs(
            folder().get(),
            series == null ? null : new Trend(series),
            plot ? charts : -1,
            isLogarithmic());
    try (Batch batch = new Batch(folder, names, folder().get())) {
      try {
        batch.run(
            recipe + helpers.stream().map(Fingerprint::of).collect(Collectors.joining()),
            fitter,
            host.progress());
      } catch (CancelledException e) {
        outputs.saveStopped(batch, recipe);
        host.note("What is finished is kept in " + output + ". Run the batch again to go on.");
        throw e;
      }
      Digest digest =
          outputs.save(
              batch,
              "Fitted " + glob + " in " + input + " with: " + recipe,
              name -> fitter.apply(folder.resolve(name), name),
              host.progress());
      host.show(new ResultTable(digest.columns(), batch.rows()));
      host.note(
          digest.summary()
              + (batch.skipped() > 0 ? "; " + batch.skipped() + " file(s) were done already" : "")
              + ". See "
              + folder().get().resolve(Batch.REPORT));
      outputs.trend().ifPresent(trend -> trend.summary().forEach(host::note));
      outputs
          .trend()
          .filter(trend -> plot)
          .ifPresent(trend -> host.show(Collections.singletonList(trend.figure()), false));
      if (digest.count(Status.FAILED) > 0) {
        host.partlyFailed();
      }
    }
  }
}
