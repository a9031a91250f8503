package org.fockfit.ion.flop;

import java.util.Arrays;
import java.util.Collections;
import org.fockfit.random.RandomStream;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Populations;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Detector;
import org.fockfit.value.Drive;
import org.fockfit.value.Start;

/** The exact flop of a known state under a known drive, from which experiments are simulated. */
public final class SimulatedFlop {
  private final int sideband;
  private final double[] times;
  private final double[] bright;

  /** The drive must give rabi. Other settings that it leaves out are ideal, and it starts dark. */
  public SimulatedFlop(GaussianState state, Drive drive, int sideband, double[] microseconds) {
    this.sideband = sideband;
    times = microseconds.clone();
    if (sideband == 0 && !drive.hasEta()) {
      throw new InputException("The carrier needs the Lamb-Dicke parameter. Give eta.");
    }
    double[] sorted = Arrays.stream(times).sorted().distinct().toArray();
    SettingValues settings =
        new SettingValues(
            setting ->
                Double.isNaN(drive.given(setting))
                    ? (setting == Setting.BRIGHT_LEVEL ? 1 : 0)
                    : drive.given(setting));
    double[] curve =
        new FlopModel(
                Collections.singletonList(new Sweep(sideband, sorted, 0, drive)),
                new boolean[] {drive.start() == Start.BRIGHT})
            .predict(Populations.of(state, Detector.IDEAL), settings);
    bright =
        Arrays.stream(times)
            .map(t -> Numbers.clamp(curve[Arrays.binarySearch(sorted, t)], 0, 1))
            .toArray();
  }

  /** In µs. */
  public double[] times() {
    return times.clone();
  }

  /** The chance of reading bright at one of the times. */
  public double bright(int point) {
    return bright[point];
  }

  /** A simulated scan, to be fitted with what another drive gives. */
  public SidebandScan draw(long shotsEach, Drive known, RandomStream random) {
    BrightDarkCounts verdicts = new BrightDarkCounts();
    for (int i = 0; i < times.length; i++) {
      verdicts.add(
          new Pulse(sideband, times[i]),
          (double) random.binomial(shotsEach, bright[i]),
          (double) shotsEach);
    }
    return verdicts.scan(known);
  }
}
