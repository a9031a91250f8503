package org.fockfit.ion.flop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fockfit.model.Comparison;
import org.fockfit.model.Derivatives;
import org.fockfit.model.GoodnessOfFit;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Nuisance;
import org.fockfit.model.Parameters;
import org.fockfit.model.Scorer;
import org.fockfit.model.Simulator;
import org.fockfit.state.Populations;
import org.fockfit.value.Detector;
import org.fockfit.value.Drive;
import org.fockfit.value.Model;
import org.fockfit.value.Start;

/** One ion's flops on one or more sidebands of one mode, fitted together. */
public final class SidebandScan implements Likelihood {
  /** A fitted contrast below this is worth a sentence. */
  private static final double USUAL_CONTRAST = 0.75;

  /** How much better than a flat line a flop must fit, in deviance, to give its own frequency. */
  private static final double LEAST_FLOP = 35;

  private final ScanPlan plan;
  private final Brightness seen;
  private final boolean[] startsBright;
  private final List<String> notes;

  /** Made when first needed, since replicates start from the fit and never need it. */
  private FrequencySearch search;

  private SidebandScan(
      ScanPlan plan,
      Brightness seen,
      boolean[] startsBright,
      List<String> notes,
      FrequencySearch search) {
    this.plan = plan;
    this.seen = seen;
    this.startsBright = startsBright;
    this.notes = notes;
    this.search = search;
  }

  /** The pulses must be sorted. */
  static SidebandScan of(List<Pulse> pulses, Brightness seen, Drive drive) {
    ScanPlan plan = new ScanPlan(pulses, drive);
    FrequencySearch search = new FrequencySearch(plan.sweeps, seen, plan.points, drive);
    boolean[] startsBright = search.candidates(Model.GAUSSIAN).get(0).startsBright;
    List<String> notes = new ArrayList<>();
    for (int w = 0; drive.start() == Start.AUTO && w < startsBright.length; w++) {
      notes.add(
          "The "
              + Drive.name(plan.sweeps.get(w).sideband)
              + " starts "
              + (startsBright[w] ? "bright." : "dark."));
    }
    if (!drive.hasEta() && Math.abs(pulses.get(0).sideband) > 1) {
      notes.add("Without eta, rabi is the frequency of this sideband's lowest flop.");
    }
    return new SidebandScan(plan, seen, startsBright, notes, search);
  }

  /** The same scan, with a further sentence for the message. */
  public synchronized SidebandScan noting(String note) {
    List<String> more = new ArrayList<>(notes);
    more.add(note);
    return new SidebandScan(plan, seen, startsBright, more, search);
  }

  private synchronized FrequencySearch search() {
    if (search == null) {
      search = new FrequencySearch(plan.sweeps, seen, plan.points, plan.drive);
    }
    return search;
  }

  /** What was given of the drive. */
  public Drive drive() {
    return plan.drive;
  }

  @Override
  public double shots() {
    return seen.shots();
  }

  @Override
  public int freeValues() {
    return plan.points;
  }

  @Override
  public List<Nuisance> nuisances() {
    return Collections.unmodifiableList(plan.nuisances);
  }

  @Override
  public List<Parameters> guesses(Model model) {
    List<Parameters> guesses = new ArrayList<>();
    for (FrequencySearch.Trial trial : search().candidates(model)) {
      double[] nuisances = plan.start(trial.rabi, trial.gamma);
      // The deepest valley is tried with states of every shape, the others with the one that won.
      if (guesses.isEmpty()) {
        guesses.addAll(Parameters.each(model.spread(trial.state.meanN()), nuisances));
      }
      guesses.add(new Parameters(trial.state, nuisances));
    }
    return guesses;
  }

  @Override
  public Scorer likelihood() {
    FlopModel model = new FlopModel(plan.sweeps, startsBright);
    return new Scorer() {
      private double[] bright;

      @Override
      public double score(Populations populations, double[] nuisances, Derivatives out) {
        bright = model.predict(populations, plan.settings(nuisances));
        int directions = populations.directions();
        double[][] jacobian = new double[directions + nuisances.length][];
        Arrays.setAll(
            jacobian,
            j -> j < directions ? model.along(j) : model.by(plan.fitted.get(j - directions)));
        double deviance = seen.score(bright, out.slopes(plan.points), out.weights());
        out.add(jacobian, plan.points);
        return deviance;
      }

      @Override
      public double[] expectedCounts(Populations populations) {
        return seen.expectedCounts(bright);
      }
    };
  }

  private double[] predict(Parameters parameters) {
    return new FlopModel(plan.sweeps, startsBright)
        .predict(
            Populations.of(parameters.state(), Detector.IDEAL),
            plan.settings(parameters.nuisances()));
  }

  @Override
  public Simulator simulator(Parameters truth) {
    double[] bright = predict(truth);
    return random ->
        new SidebandScan(
            plan, seen.draw(bright, random), startsBright, Collections.emptyList(), null);
  }

  /** Pearson's sum against the χ² that has its exact mean and variance. */
  @Override
  public GoodnessOfFit check(Parameters best, int fitted, int interior) {
    double[] bright = predict(best);
    double[] slopes = new double[plan.points];
    double deviance = seen.score(bright, slopes, new double[plan.points]);
    double pearson = 0;
    double mean = plan.points - interior;
    double variance = 2 * mean;
    for (int i = 0; i < plan.points; i++) {
      pearson += slopes[i] * slopes[i] / 4 / seen.information(i, bright[i]);
      variance += Math.min(seen.excessVariance(i, bright[i]), 1e3);
    }
    boolean reliable = mean >= 20 && variance > 1.5 * mean && variance < 2.5 * mean;
    double scale = 2 * mean / Math.max(variance, mean);
    return new GoodnessOfFit(
        deviance,
        plan.points - fitted,
        GoodnessOfFit.chiSquaredTail(scale * pearson, scale * mean),
        reliable);
  }

  /** Among hundreds of trial frequencies, one always fits the noise of a flat scan a little. */
  @Override
  public Optional<String> lackOfSignal(Parameters best) {
    if (!plan.fitted.contains(Setting.RABI)) {
      return Optional.empty();
    }
    double[] flat = new double[plan.points];
    for (Sweep sweep : plan.sweeps) {
      int end = sweep.offset + sweep.times.length;
      double weight =
          IntStream.range(sweep.offset, end).mapToDouble(i -> seen.information(i, 0.5)).sum();
      double sum =
          IntStream.range(sweep.offset, end)
              .mapToDouble(i -> seen.information(i, 0.5) * seen.estimate(i))
              .sum();
      Arrays.fill(flat, sweep.offset, end, sum / weight);
    }
    double[] scratch = new double[plan.points];
    double gained =
        seen.score(flat, scratch, scratch.clone())
            - seen.score(predict(best), scratch, scratch.clone());
    return gained > LEAST_FLOP
        ? Optional.empty()
        : Optional.of(
            "The scan shows no flop above its noise, so its frequency cannot be found. Give rabi,"
                + " or fit it together with a blue sideband.");
  }

  @Override
  public List<Comparison> compare(Parameters fit) {
    ScanCharts charts = new ScanCharts(plan, seen, startsBright, fit, predict(fit));
    return Arrays.asList(charts.flop(), charts.populations());
  }

  @Override
  public List<String> notes(Parameters best) {
    List<String> all = new ArrayList<>(notes);
    SettingValues fit = plan.settings(best.nuisances());
    boolean levelFitted =
        plan.fitted.contains(Setting.DARK_LEVEL) || plan.fitted.contains(Setting.BRIGHT_LEVEL);
    if (levelFitted && fit.brightLevel - fit.darkLevel < USUAL_CONTRAST) {
      all.add(
          String.format(
              Locale.ROOT,
              "The readout levels came out as %.2f and %.2f. If yours are better, they hide a wrong"
                  + " model: give darklevel and brightlevel.",
              fit.darkLevel,
              fit.brightLevel));
    }
    return all;
  }

  @Override
  public String remedy() {
    return "Give rabi or gamma, sample the first flop more finely, or fit a simpler model.";
  }
}
