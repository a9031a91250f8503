package org.fockfit.value;

import java.util.function.Consumer;
import org.fockfit.text.InputException;
import org.fockfit.text.Internal;
import org.fockfit.text.Keywords;
import org.fockfit.text.Numbers;

/**
 * The options of every fit. Immutable: each change is checked and gives a new instance.
 *
 * <pre>{@code
 * FitSettings settings = FitSettings.DEFAULT.withModel(Model.THERMAL).withLevel(0.95);
 * }</pre>
 */
public final class FitSettings {
  /** A squeezed thermal state by maximum likelihood, with 90% profile intervals. */
  public static final FitSettings DEFAULT = new FitSettings();

  /** The most levels of {@link Model#FREE}. Its work grows as their fourth power. */
  public static final int MAX_LEVELS = 100;

  private static final int MIN_REPLICATES = 20;
  private static final int MAX_REPLICATES = 10_000_000;

  private Model model = Model.SQUEEZED_THERMAL;
  private int levels;
  private Estimator estimator = Estimator.MLE;
  private IntervalMethod interval = IntervalMethod.AUTO;
  private double level = 0.9;
  private int replicates = 1000;
  private long seed = 1;
  private double frequency = Double.NaN;

  private FitSettings() {}

  private FitSettings with(Consumer<FitSettings> change) {
    FitSettings copy = new FitSettings();
    copy.model = model;
    copy.levels = levels;
    copy.estimator = estimator;
    copy.interval = interval;
    copy.level = level;
    copy.replicates = replicates;
    copy.seed = seed;
    copy.frequency = frequency;
    change.accept(copy);
    return copy;
  }

  public FitSettings withModel(Model value) {
    return with(copy -> copy.model = value);
  }

  /** How many populations {@link Model#FREE} fits. Otherwise the data decide. */
  public FitSettings withLevels(int value) {
    InputException.within("levels", value, 2, MAX_LEVELS);
    return with(copy -> copy.levels = value);
  }

  public FitSettings withEstimator(Estimator value) {
    return with(copy -> copy.estimator = value);
  }

  public FitSettings withInterval(IntervalMethod value) {
    return with(copy -> copy.interval = value);
  }

  /** The confidence level of the intervals, from 0.5 to below 1. */
  public FitSettings withLevel(double value) {
    return with(copy -> copy.level = InputException.within("level", value, 0.5, 0.9999999));
  }

  /** The number of a bootstrap's replicates. */
  public FitSettings withReplicates(int value) {
    InputException.within("replicates", value, MIN_REPLICATES, MAX_REPLICATES);
    return with(copy -> copy.replicates = value);
  }

  /** The same seed gives the same digits. */
  public FitSettings withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** The mode's frequency in MHz, from which the temperature follows. */
  public FitSettings withFrequency(double value) {
    return with(copy -> copy.frequency = InputException.within("frequency", value, 1e-9, 1e12));
  }

  /**
   * The same settings, with the interval method that is used in place of {@code AUTO}.
   *
   * @throws IllegalArgumentException if they contradict each other
   */
  @Internal
  public FitSettings resolved() {
    IntervalMethod used =
        interval != IntervalMethod.AUTO
            ? interval
            : estimator.isLikelihood() ? IntervalMethod.PROFILE : IntervalMethod.BC;
    if (used.isProfile() && !estimator.isLikelihood()) {
      throw new InputException(
          "interval="
              + Keywords.of(used)
              + " needs estimator=mle. With estimator="
              + estimator.keyword()
              + ", use interval=bc or interval=percentile.");
    }
    // Each tail must hold a replicate. The slack is for levels such as 0.9 that no double equals.
    long needed = (long) Math.ceil(2 / (1 - level) - 1e-6);
    if (used.isBootstrap() && replicates < needed) {
      throw new InputException(
          "replicates="
              + replicates
              + " cannot reach level="
              + Numbers.exact(level)
              + ", which needs at least "
              + needed
              + ". Give more replicates, a lower level, or interval=profile.");
    }
    if (levels > 0 && model != Model.FREE) {
      throw new InputException(
          "levels applies only to model=free. Give that, or leave levels out.");
    }
    return used == interval ? this : withInterval(used);
  }

  public Model model() {
    return model;
  }

  /** 0 unless given. */
  public int levels() {
    return levels;
  }

  public Estimator estimator() {
    return estimator;
  }

  public IntervalMethod interval() {
    return interval;
  }

  public double level() {
    return level;
  }

  public int replicates() {
    return replicates;
  }

  public long seed() {
    return seed;
  }

  /** NaN unless given. */
  public double frequency() {
    return frequency;
  }
}
