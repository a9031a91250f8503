package org.fockfit.ion.scan;

import java.util.EnumSet;
import java.util.List;
import org.fockfit.model.Point;
import org.fockfit.model.Simulator;
import org.fockfit.model.State;
import org.fockfit.study.Experiment;
import org.fockfit.value.Drive;
import org.fockfit.value.Given;
import org.fockfit.value.Start;

/** Scans with so many shots at each point, for a study. */
public final class ScanExperiment implements Experiment {
  private final Drive truth;
  private final Drive told;
  private final List<Pulse> pulses;

  /** The fits are told eta, a detuning, the chain and whatever has an error, and find the rest. */
  public ScanExperiment(Drive truth, List<Pulse> pulses) {
    this.truth = truth;
    this.pulses = pulses;
    Drive known = truth.withStart(Start.AUTO);
    for (Drive.Setting setting :
        EnumSet.complementOf(EnumSet.of(Drive.Setting.ETA, Drive.Setting.DETUNING))) {
      known =
          truth.get(setting).filter(Given::isFixed).isPresent() ? known.without(setting) : known;
    }
    told = known;
  }

  @Override
  public Simulator simulator(State state, long shots) {
    SimulatedScan scan = new SimulatedScan(state, truth, pulses);
    return random -> scan.draw(shots, told, random);
  }

  @Override
  public Point truth(State state) {
    return new SimulatedScan(state, truth, pulses).truth();
  }
}
