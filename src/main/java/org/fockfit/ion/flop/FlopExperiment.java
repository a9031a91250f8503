package org.fockfit.ion.flop;

import java.util.function.UnaryOperator;
import org.fockfit.model.Point;
import org.fockfit.model.Simulator;
import org.fockfit.model.State;
import org.fockfit.study.Experiment;
import org.fockfit.value.Drive;
import org.fockfit.value.Given;
import org.fockfit.value.Start;

/** Scans with so many shots at each time, for a study. */
public final class FlopExperiment implements Experiment {
  private final Drive truth;
  private final Drive told;
  private final int sideband;
  private final double[] times;

  /** The fits are told eta, the power and whatever has an error, and find the rest of the drive. */
  public FlopExperiment(Drive truth, int sideband, double[] microseconds) {
    this.truth = truth;
    this.sideband = sideband;
    times = microseconds.clone();
    UnaryOperator<Given> hidden = given -> given.isFixed() ? Given.FREE : given;
    told =
        truth
            .withRabi(hidden.apply(truth.rabi()))
            .withGamma(hidden.apply(truth.gamma()))
            .withDeadTime(hidden.apply(truth.deadTime()))
            .withDarkLevel(hidden.apply(truth.darkLevel()))
            .withBrightLevel(hidden.apply(truth.brightLevel()))
            .withStart(Start.AUTO);
  }

  @Override
  public Simulator simulator(State state, long shots) {
    SimulatedFlop flop = new SimulatedFlop(state, truth, sideband, times);
    return random -> flop.draw(shots, told, random);
  }

  @Override
  public Point truth(State state) {
    return SimulatedFlop.truth(state, truth);
  }
}
