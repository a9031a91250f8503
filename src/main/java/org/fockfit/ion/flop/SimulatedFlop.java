package org.fockfit.ion.flop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.model.Point;
import org.fockfit.model.Slots;
import org.fockfit.model.State;
import org.fockfit.random.RandomStream;
import org.fockfit.report.Cell;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Drive;
import org.fockfit.value.Given;
import org.fockfit.value.Start;

/** The exact flop of a known state under a known drive, from which experiments are simulated. */
public final class SimulatedFlop {
  /** The weight that may lie above the levels that are summed. No usual scan could see it. */
  private static final double MOST_CUT_OFF = 1e-4;

  private final int sideband;
  private final double[] times;
  private final double[] bright;

  /** The drive must give rabi. What else it leaves free is ideal, and it starts dark. */
  public SimulatedFlop(State state, Drive drive, int sideband, double[] microseconds) {
    this.sideband = sideband;
    times = microseconds.clone();
    if (sideband == 0 && !drive.eta().isPresent()) {
      throw new InputException("The carrier needs the Lamb-Dicke parameter. Give eta.");
    }
    if (drive.rabi().isFree()
        || drive.power().isFree()
        || drive.eta().filter(Given::isFree).isPresent()) {
      throw new InputException(
          "A simulation needs true values of rabi, eta and power, so none can be free.");
    }
    if (StatUtils.sum(state.populations().first(FlopModel.MAX_LEVELS)) < 1 - MOST_CUT_OFF) {
      throw new InputException(
          "This state reaches past n = "
              + FlopModel.MAX_LEVELS
              + ", the highest whose flop is simulated. Lower it.");
    }
    double[] sorted =
        Arrays.stream(times)
            .map(time -> new Pulse(sideband, time).microseconds)
            .sorted()
            .distinct()
            .toArray();
    Pulse.requireFew(sorted.length);
    Sweep sweep = new Sweep(sideband, sorted, 0, DriveParameters.nominalEta(drive));
    double[] curve =
        new FlopModel(
                Collections.singletonList(sweep),
                new boolean[] {drive.start() == Start.BRIGHT},
                Slots.fixedAt(DriveParameters.of(drive), truth(state, drive)))
            .predict(state.populations());
    bright =
        Arrays.stream(times)
            .map(t -> Numbers.clamp(curve[Arrays.binarySearch(sorted, t + 0.0)], 0, 1))
            .toArray();
  }

  /** A state with the true value of each of the drive's numbers. */
  static Point truth(State state, Drive drive) {
    return Point.of(
        state,
        DriveParameters.of(drive),
        parameter ->
            !parameter.knowledge().isFree()
                ? parameter.start()
                : parameter.name().equals(DriveParameters.BRIGHT_LEVEL.name()) ? 1 : 0);
  }

  /** The chance of reading bright at one of the times. */
  public double bright(int point) {
    return bright[point];
  }

  /** A simulated scan, to be fitted with what another drive gives. */
  public SidebandScan draw(long shotsEach, Drive known, RandomStream random) {
    BrightDarkCounts counts = new BrightDarkCounts();
    for (int i = 0; i < times.length; i++) {
      counts.add(
          new Pulse(sideband, times[i]),
          (double) random.binomial(shotsEach, bright[i]),
          (double) shotsEach);
    }
    return counts.scan(known);
  }

  /** A simulated scan, as the table that a lab would keep. */
  public ResultTable table(long shotsEach, long seed) {
    RandomStream random = RandomStream.of(seed, 0);
    List<ResultRow> rows = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      rows.add(
          new ResultRow()
              .put("t_us", times[i])
              .put("p_bright", (double) random.binomial(shotsEach, bright[i]) / shotsEach)
              .put("shots", Cell.of(shotsEach)));
    }
    return ResultTable.of(rows);
  }
}
