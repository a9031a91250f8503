package org.fockfit.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.fockfit.fit.Optima;
import org.fockfit.inference.Bootstrap;
import org.fockfit.inference.Estimates;
import org.fockfit.inference.Profile;
import org.fockfit.inference.Threshold;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Simulator;
import org.fockfit.random.RandomStream;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;
import org.fockfit.value.FitSettings;
import org.fockfit.value.IntervalMethod;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;
import org.fockfit.work.Parallel;

/** Simulates experiments and fits each with every method, on all cores. */
public final class Study {
  /** Experiments are added up in order after each round of this many, to bound the memory. */
  private static final int ROUND = 2000;

  private final Design design;
  private final List<Method> methods;
  private final FitSettings settings;
  private final Model model;
  private final int experiments;

  /** The settings give the model, the level, the replicates and the seed. */
  public Study(Design design, List<Method> methods, FitSettings settings, int experiments) {
    this.design = design;
    this.methods = methods;
    this.settings = settings;
    this.experiments = experiments;
    model = settings.models().get(0);
  }

  /** One experiment's outcome for one estimator and interval method. */
  private static final class Outcome {
    final GaussianState state;
    final Estimates estimates;

    Outcome(Optima optima, Estimates estimates) {
      state = optima.best().state();
      this.estimates = estimates;
    }
  }

  /** Every method sees the same experiments, and they do not depend on the study's other cells. */
  public List<Performance> run(GaussianState truth, long shots, Progress progress) {
    List<Performance> performances = new ArrayList<>();
    for (Method method : methods) {
      method
          .intervals()
          .forEach(
              interval ->
                  performances.add(
                      new Performance(model, truth, shots, method.estimator(), interval)));
    }
    Simulator simulator = design.simulator(truth, shots);
    long cell =
        Arrays.hashCode(
            new double[] {truth.r(), truth.nbar(), truth.alpha(), truth.angle(), (double) shots});
    for (int done = 0; done < experiments; done += ROUND) {
      long first = (cell << 32) + done;
      int count = Math.min(ROUND, experiments - done);
      List<List<Outcome>> round =
          Parallel.map(
              "Simulating experiments",
              count,
              progress.part(done, done + count, experiments),
              i -> {
                RandomStream random = RandomStream.of(settings.seed(), first + i);
                return fit(simulator.draw(random), random.bits(), progress.quiet());
              });
      for (List<Outcome> outcomes : round) {
        for (int i = 0; i < outcomes.size(); i++) {
          performances.get(i).add(outcomes.get(i).state, outcomes.get(i).estimates);
        }
      }
    }
    return performances;
  }

  private List<Outcome> fit(Likelihood measurement, long seed, Progress progress) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Method method : methods) {
      Optima optima = Optima.find(measurement, model, method.estimator(), progress);
      Bootstrap bootstrap = null;
      for (IntervalMethod interval : method.intervals()) {
        Estimates estimates = new Estimates(model, optima.best().parameters());
        if (interval.isProfile()) {
          estimates =
              Profile.estimate(
                  optima,
                  Threshold.of(interval, settings.level()),
                  EnumSet.allOf(Quantity.class),
                  progress);
        } else if (interval.isBootstrap()) {
          bootstrap =
              bootstrap == null
                  ? new Bootstrap(
                      optima, settings.withEstimator(method.estimator()).withSeed(seed), progress)
                  : bootstrap;
          estimates = bootstrap.estimate(interval, settings.level());
        }
        outcomes.add(new Outcome(optima, estimates));
      }
    }
    return outcomes;
  }
}
