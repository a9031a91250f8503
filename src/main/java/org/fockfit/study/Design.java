package org.fockfit.study;

import org.fockfit.ion.flop.Setting;
import org.fockfit.ion.flop.SimulatedFlop;
import org.fockfit.light.histogram.FockHistogram;
import org.fockfit.model.Simulator;
import org.fockfit.state.GaussianState;
import org.fockfit.value.Detector;
import org.fockfit.value.Drive;

/** A kind of experiment that can be simulated for any state. */
public interface Design {
  Simulator simulator(GaussianState state, long shots);

  /** The true values of what its fits find beside the state. */
  default double[] nuisances() {
    return new double[0];
  }

  /** Histograms that pool n ≥ resolved, or that resolve all if it is 0. */
  static Design histograms(Detector detector, int resolved) {
    return (state, shots) -> FockHistogram.simulator(state, detector, shots, resolved);
  }

  /** Scans with so many shots at each time, fitted with nothing given but eta and the power. */
  static Design flops(Drive known, double rabi, double gamma, int sideband, double[] times) {
    Drive truth = known.with(Setting.RABI, rabi).with(Setting.GAMMA, gamma);
    return new Design() {
      @Override
      public Simulator simulator(GaussianState state, long shots) {
        SimulatedFlop flop = new SimulatedFlop(state, truth, sideband, times);
        return random -> flop.draw(shots, known, random);
      }

      @Override
      public double[] nuisances() {
        return new double[] {rabi, gamma, 0, 1, 0};
      }
    };
  }
}
