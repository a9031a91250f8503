package org.fockfit.light.histogram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fockfit.model.Detection;
import org.fockfit.model.State;
import org.fockfit.random.Multinomial;
import org.fockfit.random.RandomStream;
import org.fockfit.report.Cell;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;

/** Simulated counts as the tables that a lab would keep. */
public final class SimulatedCounts {
  private SimulatedCounts() {}

  /** With a last row such as 21+ if resolved is not 0. */
  public static ResultTable histogram(
      State state, Detection detection, long shots, int resolved, long seed) {
    long[] counts =
        ((FockHistogram)
                FockHistogram.experiments(state, detection, shots, resolved)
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

  public static ResultTable shots(State state, Detection detection, int shots, long seed) {
    Multinomial levels = FockHistogram.sampler(state, detection);
    return new ResultTable(
        Collections.singletonList("n"),
        () ->
            IntStream.range(0, shots)
                .mapToObj(
                    shot -> new ResultRow().put("n", levels.drawOne(RandomStream.of(seed, shot))))
                .iterator());
  }
}
