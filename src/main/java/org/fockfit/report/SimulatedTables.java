package org.fockfit.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fockfit.ion.flop.SimulatedFlop;
import org.fockfit.light.histogram.FockHistogram;
import org.fockfit.random.Multinomial;
import org.fockfit.random.RandomStream;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Populations;
import org.fockfit.value.Detector;

/** Simulated experiments as the tables that a lab would keep. */
public final class SimulatedTables {
  private SimulatedTables() {}

  /** With a last row such as 21+ if resolved is not 0. */
  public static ResultTable histogram(
      GaussianState state, Detector detector, long shots, int resolved, long seed) {
    long[] counts =
        ((FockHistogram)
                FockHistogram.simulator(state, detector, shots, resolved)
                    .draw(RandomStream.of(seed, 0)))
            .counts();
    List<ResultRow> rows = new ArrayList<>();
    for (int n = 0; n < counts.length; n++) {
      rows.add(
          new ResultRow()
              .put("n", resolved > 0 && n == resolved ? Cell.of(n + "+") : Cell.of((long) n))
              .put("count", Cell.of(counts[n])));
    }
    return ResultTable.of(rows);
  }

  public static ResultTable shots(GaussianState state, Detector detector, int shots, long seed) {
    Multinomial levels =
        new Multinomial(Populations.of(state, detector).allBut(1e-12, FockHistogram.MAX_N));
    return new ResultTable(
        Collections.singletonList("n"),
        () ->
            IntStream.range(0, shots)
                .mapToObj(
                    shot -> new ResultRow().put("n", levels.drawOne(RandomStream.of(seed, shot))))
                .iterator());
  }

  public static ResultTable flops(SimulatedFlop flop, long shots, long seed) {
    RandomStream random = RandomStream.of(seed, 0);
    List<ResultRow> rows = new ArrayList<>();
    double[] times = flop.times();
    for (int i = 0; i < times.length; i++) {
      rows.add(
          new ResultRow()
              .put("t_us", times[i])
              .put("p_bright", (double) random.binomial(shots, flop.bright(i)) / shots)
              .put("shots", Cell.of(shots)));
    }
    return ResultTable.of(rows);
  }
}
