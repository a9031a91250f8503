package org.fockfit.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.fockfit.state.Quantity;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;

/** The options of every fit. Immutable; each change is checked and gives a new instance. */
public final class FitSettings {
  public static final FitSettings DEFAULT = new FitSettings();
  public static final int MIN_REPLICATES = 20;
  public static final int MAX_REPLICATES = 10_000_000;

  /** One model, or all that compete. */
  private List<Model> models = Collections.singletonList(Model.SQUEEZED_THERMAL);

  private Estimator estimator = Estimator.MLE;
  private IntervalMethod interval = IntervalMethod.AUTO;
  private double level = 0.9;
  private int replicates = 1000;
  private long seed = 1;
  private double frequency = Double.NaN;
  private Set<Quantity> quantities = EnumSet.allOf(Quantity.class);
  private boolean simulatedCheck = true;

  private FitSettings() {}

  private FitSettings with(Consumer<FitSettings> change) {
    FitSettings copy = new FitSettings();
    copy.models = models;
    copy.estimator = estimator;
    copy.interval = interval;
    copy.level = level;
    copy.replicates = replicates;
    copy.seed = seed;
    copy.frequency = frequency;
    copy.quantities = quantities;
    copy.simulatedCheck = simulatedCheck;
    change.accept(copy);
    return copy;
  }

  /** By the keyword of a model, or auto. */
  public FitSettings withModel(String keyword) {
    if (keyword.trim().equalsIgnoreCase("auto")) {
      return with(copy -> copy.models = Arrays.asList(Model.values()));
    }
    return withModel(Keywords.parse(Model.class, "model", keyword));
  }

  public FitSettings withModel(Model model) {
    return with(copy -> copy.models = Collections.singletonList(model));
  }

  public FitSettings withEstimator(Estimator value) {
    return with(copy -> copy.estimator = value);
  }

  public FitSettings withInterval(IntervalMethod value) {
    return with(copy -> copy.interval = value);
  }

  public FitSettings withLevel(double value) {
    return with(copy -> copy.level = InputException.within("level", value, 0.5, 0.9999999));
  }

  public FitSettings withReplicates(int value) {
    InputException.within("replicates", value, MIN_REPLICATES, MAX_REPLICATES);
    return with(copy -> copy.replicates = value);
  }

  public FitSettings withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** The mode's frequency in MHz, from which the temperature follows. */
  public FitSettings withFrequency(double value) {
    return with(copy -> copy.frequency = InputException.within("frequency", value, 1e-9, 1e12));
  }

  /** For maps: profiles only r, nbar and mean n, and never simulates a p-value. */
  public FitSettings abridged() {
    return with(
        copy -> {
          copy.quantities = EnumSet.of(Quantity.R, Quantity.NBAR, Quantity.ALPHA, Quantity.MEAN_N);
          copy.simulatedCheck = false;
        });
  }

  public List<Model> models() {
    return models;
  }

  public Estimator estimator() {
    return estimator;
  }

  /** The method that is used: never {@code AUTO}, and one that suits the estimator. */
  public IntervalMethod interval() {
    if (interval == IntervalMethod.AUTO) {
      return estimator.isLikelihood() ? IntervalMethod.PROFILE : IntervalMethod.BC;
    }
    if (interval.isProfile() && !estimator.isLikelihood()) {
      throw new InputException(
          "interval="
              + Keywords.of(interval)
              + " needs estimator=mle. With estimator="
              + estimator.keyword()
              + ", use interval=bc or interval=percentile.");
    }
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

  public Set<Quantity> quantities() {
    return quantities;
  }

  public boolean simulatesCheck() {
    return simulatedCheck;
  }
}
