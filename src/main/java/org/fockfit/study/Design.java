package org.fockfit.study;

import org.fockfit.measurement.Simulator;
import org.fockfit.measurement.histogram.FockHistogram;
import org.fockfit.measurement.sideband.Drive;
import org.fockfit.measurement.sideband.Flop;
import org.fockfit.measurement.sideband.Setting;
import org.fockfit.state.Detector;
import org.fockfit.state.GaussianState;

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
        Flop flop = new Flop(state, truth, sideband, times);
        return random -> flop.draw(shots, known, random);
      }

      @Override
      public double[] nuisances() {
        return new double[] {rabi, gamma, 0, 1, 0};
      }
    };
  }
}
