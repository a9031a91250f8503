package org.fockfit.command;

import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.host.Host;
import org.fockfit.option.Option;
import org.fockfit.option.Shown;
import org.fockfit.report.LabelledFit;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.FitFigure;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.value.Estimator;
import org.fockfit.value.FitSettings;
import org.fockfit.value.IntervalMethod;
import org.scijava.plugin.Parameter;

/** The options of every fit. */
public abstract class FitCommand extends ChartingCommand {
  @Parameter(
      label = "Model",
      persist = false,
      choices = {
        "squeezed-thermal",
        "thermal",
        "squeezed-vacuum",
        "coherent",
        "displaced-thermal",
        "gaussian",
        "auto"
      },
      description =
          "The family of states. gaussian is displaced, squeezed and thermal; auto takes the"
              + " simplest that the data support.")
  @Shown(Shown.Tab.FIT)
  private String model = "squeezed-thermal";

  @Parameter(
      label = "Estimator",
      choices = {"mle", "wls", "ls"},
      persist = false,
      description =
          "Maximum likelihood or, for counted Fock numbers, the paper's weighted or plain least"
              + " squares.")
  @Shown(Shown.Tab.FIT)
  private String estimator = "mle";

  @Parameter(
      label = "Prior ν,η",
      persist = false,
      description = "The two shape parameters of the Beta prior behind the weights of wls.")
  @Shown(value = Shown.Tab.FIT, when = "estimator=wls")
  private String prior = "1,1";

  @Parameter(
      label = "Interval",
      choices = {"auto", "profile", "asymptotic", "bc", "percentile", "none"},
      persist = false,
      description =
          "auto is profile for mle and bc otherwise. asymptotic is profile without the calibration"
              + " for few events; bc and percentile are bootstraps.")
  @Shown(Shown.Tab.FIT)
  private String interval = "auto";

  @Parameter(label = "Confidence level", persist = false, description = Help.LEVEL)
  @Shown(value = Shown.Tab.FIT, when = "interval=auto|profile|asymptotic|bc|percentile")
  private double level = 0.9;

  @Parameter(label = "Replicates", persist = false, description = Help.REPLICATES)
  @Shown(value = Shown.Tab.FIT, when = "interval=bc|percentile;estimator=wls|ls")
  private int replicates = 1000;

  @Parameter(label = "Seed", persist = false, description = Help.SEED)
  @Shown(Shown.Tab.FIT)
  private long seed = 1;

  @Parameter(
      label = "Mode frequency (MHz)",
      required = false,
      persist = false,
      description = "The mode's frequency in MHz. Given, it adds temperature_k.")
  @Shown(Shown.Tab.FIT)
  private Double frequency;

  static Estimator estimator(String keyword, String prior) {
    double[] shape = Option.numbers("prior", prior);
    if (shape.length != 2) {
      throw new InputException("prior=" + prior + " is not two numbers, as in prior=1,1.");
    }
    return Estimator.of(keyword, shape[0], shape[1]);
  }

  FitSettings settings() {
    FitSettings settings =
        FitSettings.DEFAULT
            .withModel(model)
            .withEstimator(estimator(estimator, prior))
            .withInterval(Keywords.parse(IntervalMethod.class, "interval", interval))
            .withLevel(level)
            .withReplicates(replicates)
            .withSeed(seed);
    settings = settings.withInterval(settings.interval());
    return frequency == null ? settings : settings.withFrequency(frequency);
  }

  /** The table that the user sees. */
  ResultTable shown(ResultTable results, List<LabelledFit> fits) {
    return results;
  }

  /** Shows and saves fits. */
  void report(Host host, List<LabelledFit> fits) {
    ResultTable results =
        ResultTable.of(fits.stream().map(LabelledFit::row).collect(Collectors.toList()));
    host.show(shown(results, fits));
    save("results", results);
    draw(host, () -> fits.stream().map(FitFigure::of).collect(Collectors.toList()));
  }
}
