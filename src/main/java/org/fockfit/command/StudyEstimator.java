package org.fockfit.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.host.Host;
import org.fockfit.io.AtomicFile;
import org.fockfit.option.Option;
import org.fockfit.option.Shown;
import org.fockfit.report.ResultTable;
import org.fockfit.study.Design;
import org.fockfit.study.Method;
import org.fockfit.study.Study;
import org.fockfit.study.StudyFigures;
import org.fockfit.study.StudyReport;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.text.Numbers;
import org.fockfit.value.FitSettings;
import org.fockfit.value.IntervalMethod;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Measures estimators and intervals on simulated experiments. */
@Plugin(
    type = Command.class,
    name = "study",
    menuPath = FockFitCommand.MENU + "Study Estimator...",
    headless = true,
    attrs = @Attr(name = FockFitCommand.RECORDS_ITSELF),
    description =
        "Simulates many experiments, and gives each method's infidelity, bias and coverage, and the"
            + " shots that a precision needs.")
public final class StudyEstimator extends SimulatingCommand {
  @Parameter(
      label = "Kind",
      choices = {"histogram", "flops"},
      persist = false,
      description = "The kind of experiment.")
  @Shown(Shown.Tab.DATA)
  private String kind = "histogram";

  @Parameter(
      label = "Shots",
      persist = false,
      description = "A list of numbers of shots; for flops, at each time.")
  @Shown(Shown.Tab.DATA)
  private String shots = "100,1000,10000";

  @Parameter(
      label = "Experiments",
      min = "2",
      max = "10000000",
      persist = false,
      description = "How many experiments are simulated for each state and number of shots.")
  @Shown(Shown.Tab.DATA)
  private int experiments = 1000;

  @Parameter(
      label = "Pool n from",
      min = "0",
      max = "100000",
      persist = false,
      description = "21 pools all of n ≥ 21 in one bin, as the paper does. 0 resolves every n.")
  @Shown(value = Shown.Tab.DATA, when = "kind=histogram")
  private int resolved = 21;

  @Parameter(
      label = "Precision wanted of r",
      min = "1e-6",
      max = "1",
      persist = false,
      description = "shots_needed is for an interval of r that reaches this far each way.")
  @Shown(Shown.Tab.DATA)
  private double precision = 0.01;

  @Parameter(
      label = "Model",
      choices = {
        "squeezed-thermal",
        "thermal",
        "squeezed-vacuum",
        "coherent",
        "displaced-thermal",
        "gaussian"
      },
      persist = false,
      description = "The family of states that is fitted.")
  @Shown(Shown.Tab.FIT)
  private String model = "squeezed-thermal";

  @Parameter(label = "Estimators", persist = false, description = "A list of mle, wls and ls.")
  @Shown(value = Shown.Tab.FIT, when = "kind=histogram")
  private String estimator = "mle";

  @Parameter(
      label = "Priors ν,η;ν,η",
      persist = false,
      description = "The Beta priors of wls, with semicolons between them.")
  @Shown(value = Shown.Tab.FIT, when = "kind=histogram")
  private String prior = "1,1";

  @Parameter(
      label = "Intervals",
      persist = false,
      description =
          "A list of auto, profile, asymptotic, bc, percentile and none. Each estimator gets those"
              + " that suit it.")
  @Shown(Shown.Tab.FIT)
  private String interval = "auto";

  @Parameter(label = "Confidence level", persist = false, description = Help.LEVEL)
  @Shown(Shown.Tab.FIT)
  private double level = 0.9;

  @Parameter(label = "Replicates", persist = false, description = Help.REPLICATES)
  @Shown(Shown.Tab.FIT)
  private int replicates = 1000;

  @Override
  void execute(Host host) {
    FitSettings settings =
        FitSettings.DEFAULT
            .withModel(model)
            .withLevel(level)
            .withReplicates(replicates)
            .withSeed(seed);
    Design design =
        kind.equals("flops")
            ? Design.flops(knownDrive(), rabi, gamma, sideband(), Times.parse(times, host))
            : Design.histograms(detector(), resolved);
    double[] counts = Option.numbers("shots", shots);
    if (!Arrays.stream(counts)
        .allMatch(count -> Numbers.isWhole(InputException.within("shots", count, 1, 1e12)))) {
      throw new InputException("shots=" + shots + " is not a list of whole numbers.");
    }
    folder().ifPresent(AtomicFile::folder);
    StudyReport report =
        new StudyReport(
            design,
            new Study(design, methods(), settings, experiments),
            settings,
            states().crossed(),
            Arrays.stream(counts).mapToLong(count -> (long) count).toArray(),
            precision,
            host.progress());
    publish(host, "study", ResultTable.of(report.rows()));
    draw(host, () -> StudyFigures.of(report, design, level));
  }

  private List<Method> methods() {
    List<IntervalMethod> intervals =
        Option.words(interval).stream()
            .map(word -> Keywords.parse(IntervalMethod.class, "interval", word))
            .collect(Collectors.toList());
    List<Method> methods = new ArrayList<>();
    for (String keyword : Option.words(estimator)) {
      List<String> priors = Arrays.asList(prior.split(";", -1));
      for (String shape : keyword.equalsIgnoreCase("wls") ? priors : priors.subList(0, 1)) {
        methods.add(new Method(FitCommand.estimator(keyword, shape), intervals));
      }
    }
    return methods;
  }
}
