package org.fockfit.ion.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fockfit.model.Estimates;
import org.fockfit.model.Parameter;
import org.fockfit.model.Point;
import org.fockfit.model.Prediction;
import org.fockfit.model.Problem;
import org.fockfit.model.Rival;
import org.fockfit.model.StateFamily;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Drive;
import org.fockfit.value.Estimate;
import org.fockfit.value.Model;

/** Brightness against the pulse's frequency, or after one pulse on each sideband. */
final class SpectrumScan extends SidebandScan {
  /** A line's centre, width and height need a few points more than their three. */
  private static final int MIN_FREQUENCIES = 5;

  /** A pulse is looked for up to so many periods of the lowest flop. */
  private static final double MOST_CYCLES = 4;

  /** And down to so few, with which only a mean n of 25 would flip a tenth of the shots. */
  private static final double LEAST_CYCLES = 0.02;

  /** Without a line's shape, only the first branch is: up to a little past a π pulse. */
  private static final double FIRST_BRANCH = 0.55;

  /** Lone pulses cannot show a background, so their intervals allow for this much. */
  private static final double BACKGROUND = 0.02;

  private final boolean lines;
  private final List<Parameter> parameters;
  private final LineSearch search;
  private final boolean[] startsBright;

  SpectrumScan(ScanPlan plan, Brightness seen, List<String> notes) {
    super(plan, seen, notes);
    lines = plan.sweeps.stream().anyMatch(Sweep::hasLine);
    plan.sweeps.forEach(this::require);
    if (lines && plan.drive.get(Drive.Setting.DETUNING).isPresent()) {
      throw new InputException("A spectrum finds each line's centre itself. Leave detuning out.");
    }
    search = new LineSearch(plan, seen);
    startsBright = search.startsBright();
    parameters = parametersOf();
  }

  private SpectrumScan(SpectrumScan like, Brightness seen) {
    super(like.plan, seen, Collections.emptyList());
    lines = like.lines;
    parameters = like.parameters;
    startsBright = like.startsBright;
    search = new LineSearch(plan, seen);
  }

  private void require(Sweep sweep) {
    String name = "The " + Sidebands.name(sweep.sideband);
    if (sweep.times[0] != sweep.longest() || sweep.longest() == 0) {
      throw new InputException(
          name
              + " needs one pulse length above 0. For a scan of the length use Fit Sideband Flops"
              + " (flops); for a spectrum at each length, give group.");
    }
    long frequencies = Arrays.stream(sweep.frequencies).distinct().count();
    if (lines && frequencies < MIN_FREQUENCIES) {
      throw new InputException(
          name
              + " has "
              + frequencies
              + " frequencies with data. A line needs at least "
              + MIN_FREQUENCIES
              + ", or else each sideband just one.");
    }
  }

  /**
   * Whether it has both sidebands of one order, whose ratio tells the temperature whatever the
   * drive does.
   */
  private boolean isPaired() {
    return plan.sweeps.size() == 2
        && plan.sweeps.get(0).sideband == -plan.sweeps.get(1).sideband
        && plan.sweeps.get(0).longest() == plan.sweeps.get(1).longest()
        && !plan.isChain();
  }

  private List<Parameter> parametersOf() {
    List<Parameter> all =
        plan.parameters(
            lines
                ? Arrays.asList(
                    DriveParameters.DARK_LEVEL,
                    DriveParameters.BRIGHT_LEVEL,
                    DriveParameters.JITTER,
                    DriveParameters.LINEWIDTH)
                : Collections.emptyList());
    ScanPlan.change(
        all,
        plan.couplings.scale(),
        scale -> {
          Parameter confined =
              scale.searchedWithin(
                  LEAST_CYCLES * plan.oneCycle(),
                  (lines ? MOST_CYCLES : FIRST_BRANCH) * plan.oneCycle());
          return plan.sweeps.size() > 1
              ? confined
              : confined.asScale(
                  "One line cannot tell the drive from the temperature. " + remedy());
        });
    double span = plan.sweeps.stream().mapToDouble(Sweep::span).max().getAsDouble();
    ScanPlan.change(
        all, DriveParameters.LINEWIDTH, width -> lines ? width.searchedWithin(0, span / 3) : width);
    ScanPlan.change(
        all,
        DriveParameters.DEAD_TIME,
        dead -> dead.searchedWithin(-plan.longest() / 2, plan.longest() / 2));
    return all;
  }

  @Override
  boolean[] startsBright() {
    return startsBright;
  }

  @Override
  SidebandScan with(Brightness other) {
    return new SpectrumScan(this, other);
  }

  @Override
  public List<Parameter> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  @Override
  public List<Point> guesses(StateFamily family) {
    return search.guesses(family, parameters, startsBright);
  }

  @Override
  public Optional<String> lackOfSignal(Prediction best) {
    return lines && isFlat(best)
        ? Optional.of(
            "The spectrum shows no line above its noise. Check the frequencies and pulse, or take"
                + " more shots.")
        : Optional.empty();
  }

  @Override
  public Optional<String> doubt(Prediction best, int fitted) {
    Sweep blue = plan.sweeps.get(0);
    if (lines
        && (best.get(blue.centre()) <= blue.centre().lower()
            || best.get(blue.centre()) >= blue.centre().upper())) {
      return Optional.of(
          "The line of the "
              + Sidebands.name(blue.sideband)
              + " lies at the edge of its scan, or beyond. Scan over the whole line.");
    }
    for (Sweep sweep : plan.sweeps) {
      if (lines && search.widestGap(sweep) > 2 * lineWidth(best)) {
        return Optional.of(
            "The frequencies of the "
                + Sidebands.name(sweep.sideband)
                + " lie so far apart that a line could hide between them. Check pulse and unit, or"
                + " scan more finely.");
      }
    }
    return super.doubt(best, fitted);
  }

  /** About the full width at half height, in kHz. */
  private double lineWidth(Prediction best) {
    double rabi = best.get(plan.couplings.scale()) * plan.lowestRate(plan.sweeps.get(0));
    return Math.max(
        Math.hypot(900 / plan.longest(), 2.355 * best.get(DriveParameters.LINEWIDTH)), 1.6 * rabi);
  }

  @Override
  public List<Rival> rivals(Problem problem, StateFamily family) {
    List<Rival> rivals = new ArrayList<>();
    // The ratio of a thermal state's sidebands is the same at any eta.
    largeEta(problem, family)
        .filter(rival -> !isPaired() || family.model() != Model.THERMAL)
        .ifPresent(rivals::add);
    Parameter level =
        startsBright[0]
            ? DriveParameters.BRIGHT_LEVEL.searchedWithin(1 - BACKGROUND, 1)
            : DriveParameters.DARK_LEVEL.searchedWithin(0, BACKGROUND);
    if (isAssumed(level)) {
      rivals.add(
          new Rival(
                  "a background of up to " + Numbers.percent(BACKGROUND),
                  level.name(),
                  problem.with(level),
                  family)
              .against(Rival.Standing.EXPECTED, Collections::singletonList));
    }
    return rivals;
  }

  @Override
  public void derive(Estimates estimates, Prediction best, double reach) {
    super.derive(estimates, best, reach);
    estimates.set(
        "nbar_ratio",
        isPaired()
            ? new SidebandRatio(plan, seen, startsBright, best).nbar(reach)
            : Estimate.UNKNOWN);
  }

  @Override
  public List<String> notes(Prediction best) {
    List<String> all = super.notes(best);
    if (isAssumed(DriveParameters.ETA) && !isPaired()) {
      all.add("The Lamb-Dicke limit was assumed.");
    }
    if (!lines) {
      all.add("Each pulse was assumed to be on its line, and no longer than a π pulse.");
    }
    Parameter level = startsBright[0] ? DriveParameters.BRIGHT_LEVEL : DriveParameters.DARK_LEVEL;
    if (isAssumed(level)) {
      all.add("A perfect readout was assumed; " + level.name() + " gives yours.");
    }
    return all;
  }

  @Override
  public String remedy() {
    return plan.sweeps.size() > 1
        ? "The red line is about as high as the blue. Check which is which, take more shots, or fit"
            + " model=thermal."
        : "Give red, a file with the red sideband, or give rabi.";
  }
}
