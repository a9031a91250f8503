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
import org.fockfit.model.Parameter;
import org.fockfit.model.Point;
import org.fockfit.model.Populations;
import org.fockfit.model.Prediction;
import org.fockfit.model.Scorer;
import org.fockfit.model.Simulator;
import org.fockfit.model.Slots;
import org.fockfit.model.State;
import org.fockfit.model.StateFamily;
import org.fockfit.value.Drive;
import org.fockfit.value.FitSettings;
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
  private FrequencyValleys search;

  private SidebandScan(
      ScanPlan plan,
      Brightness seen,
      boolean[] startsBright,
      List<String> notes,
      FrequencyValleys search) {
    this.plan = plan;
    this.seen = seen;
    this.startsBright = startsBright;
    this.notes = notes;
    this.search = search;
  }

  /** The pulses must be sorted. */
  static SidebandScan of(List<Pulse> pulses, Brightness seen, Drive drive) {
    ScanPlan plan = new ScanPlan(pulses, drive);
    FrequencyValleys search = new FrequencySearch(plan, seen).valleys();
    boolean[] startsBright = search.deepest().startsBright;
    List<String> notes = new ArrayList<>();
    for (int w = 0; drive.start() == Start.AUTO && w < startsBright.length; w++) {
      notes.add(
          "The "
              + Sidebands.name(plan.sweeps.get(w).sideband)
              + " starts "
              + (startsBright[w] ? "bright." : "dark."));
    }
    if (!drive.eta().isPresent() && Math.abs(pulses.get(0).sideband) > 1) {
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

  private synchronized FrequencyValleys search() {
    if (search == null) {
      search = new FrequencySearch(plan, seen).valleys();
    }
    return search;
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
  public List<Parameter> parameters() {
    return Collections.unmodifiableList(plan.parameters);
  }

  @Override
  public List<Point> guesses(StateFamily family) {
    List<Point> guesses = new ArrayList<>();
    for (FrequencySearch.Trial trial : search().of(family)) {
      Point point = Point.of(trial.state).with(DriveParameters.RABI, trial.rabi);
      point = plan.drive.gamma().isFree() ? point.with(DriveParameters.GAMMA, trial.gamma) : point;
      // The deepest valley is tried with states of every shape, the others with the one that won.
      if (guesses.isEmpty()) {
        guesses.addAll(point.withEach(family.spread(trial.state.meanN())));
      }
      guesses.add(point);
    }
    return guesses;
  }

  /** Each level needs two points or so, and the drive needs some too. */
  @Override
  public int levelsNeeded(State rough) {
    return Math.min(
        Likelihood.super.levelsNeeded(rough), Math.min(plan.points / 2, FitSettings.MAX_LEVELS));
  }

  @Override
  public Scorer scorer(Slots slots) {
    FlopModel model = new FlopModel(plan.sweeps, startsBright, slots);
    return new Scorer() {
      private double[] bright;

      @Override
      public double score(Populations populations, Derivatives out) {
        bright = model.predict(populations);
        double deviance = seen.score(bright, out.slopes(plan.points), out.weights());
        model.jacobian().addTo(out);
        return deviance;
      }

      @Override
      public double[] expectedCounts(Populations populations) {
        return seen.expectedCounts(bright);
      }
    };
  }

  private double[] predict(Prediction fit) {
    return new FlopModel(plan.sweeps, startsBright, fit.slots()).predict(fit.populations());
  }

  @Override
  public Simulator simulator(Prediction truth) {
    double[] bright = predict(truth);
    return random ->
        new SidebandScan(
            plan, seen.draw(bright, random), startsBright, Collections.emptyList(), null);
  }

  /** Pearson's sum against the χ² that has its exact mean and variance. */
  @Override
  public GoodnessOfFit check(Prediction best, int fitted, int interior) {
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
        deviance, plan.points - fitted, scale * pearson, scale * mean, reliable);
  }

  /** Among hundreds of trial frequencies, one always fits the noise of a flat scan a little. */
  @Override
  public Optional<String> lackOfSignal(Prediction best) {
    if (!best.isUnaided(DriveParameters.RABI)) {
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
  public List<Comparison> compare(Prediction fit) {
    ScanCharts charts = new ScanCharts(plan, seen, startsBright, fit, predict(fit));
    return Arrays.asList(charts.flop(), charts.populations());
  }

  @Override
  public List<String> notes(Prediction best) {
    List<String> all = new ArrayList<>(notes);
    double dark = best.get(DriveParameters.DARK_LEVEL);
    double bright = best.get(DriveParameters.BRIGHT_LEVEL);
    boolean levelFitted = plan.drive.darkLevel().isFree() || plan.drive.brightLevel().isFree();
    if (levelFitted && bright - dark < USUAL_CONTRAST) {
      all.add(
          String.format(
              Locale.ROOT,
              "The readout levels came out as %.2f and %.2f. If yours are better, they hide a wrong"
                  + " model: give darklevel and brightlevel.",
              dark,
              bright));
    }
    return all;
  }

  @Override
  public String remedy() {
    return "Give rabi or gamma, sample the first flop more finely, or fit a simpler model.";
  }
}
