package org.fockfit.model;

import java.util.ArrayList;
import java.util.List;
import org.fockfit.state.GaussianState;

/** All that predicts a measurement: the state, and a value for each nuisance. */
public final class Parameters {
  private final GaussianState state;
  private final double[] nuisances;

  public Parameters(GaussianState state, double... nuisances) {
    this.state = state;
    this.nuisances = nuisances.clone();
  }

  /** Each of the states with the same nuisances. */
  public static List<Parameters> each(List<GaussianState> states, double... nuisances) {
    List<Parameters> all = new ArrayList<>();
    for (GaussianState state : states) {
      all.add(new Parameters(state, nuisances));
    }
    return all;
  }

  public GaussianState state() {
    return state;
  }

  public double[] nuisances() {
    return nuisances.clone();
  }
}
