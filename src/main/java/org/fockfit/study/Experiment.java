package org.fockfit.study;

import java.util.Collections;
import java.util.List;
import org.fockfit.model.Point;
import org.fockfit.model.Simulator;
import org.fockfit.model.State;
import org.fockfit.report.chart.ChartSpec;
import org.fockfit.value.Estimator;

/** A kind of experiment that can be simulated for any state. */
public interface Experiment {
  /** What draws data sets, each as a user's fit would be given it. */
  Simulator simulator(State state, long shots);

  /**
   * The state with the true values of the apparatus. Those that the fits are told need no entry.
   */
  default Point truth(State state) {
    return Point.of(state);
  }

  /** Charts of its own, for the figure of one state. */
  default List<ChartSpec> charts(State state, List<Long> shots, List<Estimator> estimators) {
    return Collections.emptyList();
  }
}
