package org.fockfit.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.fockfit.host.Host;
import org.fockfit.io.image.InputImage;
import org.fockfit.light.stack.CameraSetup;
import org.fockfit.light.stack.SpotFit;
import org.fockfit.model.Comparison;
import org.fockfit.model.Likelihood;
import org.fockfit.option.Shown;
import org.fockfit.report.LabelledFit;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.text.InputException;
import org.fockfit.value.Detector;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Progress;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Fits the light in selections of a photon-counting camera's stack. */
@Plugin(
    type = Command.class,
    name = "photons",
    menuPath = FockFitCommand.MENU + "Fit Photon Stack...",
    headless = true,
    attrs = @Attr(name = FockFitCommand.RECORDS_ITSELF),
    description =
        "Fits a state to a pixel, a spot, or each of several, in a stack with one shot in each"
            + " frame.")
public final class FitPhotonStack extends CameraCommand implements Fitter<InputImage> {
  @Parameter(
      label = "Table to show",
      choices = {"fit", "histogram"},
      persist = false,
      description =
          "The fit, or the Fock histogram that was extracted from the readings. An output folder"
              + " gets both.")
  @Shown(Shown.Tab.OUTPUT)
  private String table = "fit";

  @Override
  void execute(Host host) {
    List<LabelledFit> fits = prepare(host).apply(open(input, host), host.progress());
    report(host, fits);
    if (output != null) {
      save("histogram", histogram(fits));
    }
  }

  @Override
  ResultTable shown(ResultTable results, List<LabelledFit> fits) {
    return table.equals("fit") ? results : histogram(fits);
  }

  private static ResultTable histogram(List<LabelledFit> fits) {
    List<ResultRow> rows = new ArrayList<>();
    for (LabelledFit fit : fits) {
      Likelihood measurement = fit.result().measurement();
      List<Comparison> comparisons = measurement.compare(fit.result().best());
      for (Comparison.Datum bin : comparisons.get(comparisons.size() - 1).data()) {
        rows.add(
            new ResultRow()
                .put("label", fit.label())
                .put("n", bin.x)
                .put("p", bin.measured)
                .put("error", (bin.high - bin.low) / 2));
      }
    }
    return ResultTable.of(rows);
  }

  @Override
  public BiFunction<InputImage, Progress, List<LabelledFit>> prepare(Host host) {
    FitSettings settings = settings();
    Detector detector = detector();
    CameraSetup setup = setup(host);
    return (image, progress) ->
        InputException.during(
            image.name(),
            () ->
                image.selections(roi).stream()
                    .map(
                        selection ->
                            new LabelledFit(
                                image.name(),
                                selection.label(),
                                SpotFit.run(
                                    image.frames(), selection, setup, detector, settings, progress),
                                selection.centreX(),
                                selection.centreY()))
                    .collect(Collectors.toList()));
  }
}
