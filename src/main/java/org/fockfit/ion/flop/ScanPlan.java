package org.fockfit.ion.flop;

import java.util.ArrayList;
import java.util.List;
import org.fockfit.model.Parameter;
import org.fockfit.text.InputException;
import org.fockfit.value.Drive;

/** All of a scan but its data: the sweeps, and the drive's parameters with the range of each. */
final class ScanPlan {
  private static final int MIN_TIMES = 4;

  /** The dead time is looked for within this share of the longest pulse. */
  private static final double DEAD_SHARE = 0.1;

  /** A flop that fades by this exponent from one point to the next has left no trace. */
  private static final double FASTEST_DECAY = 10;

  /**
   * rabi may pass half the sampling rate by this factor, so that an optimum there is not on a wall.
   */
  private static final double NYQUIST_SLACK = 1.05;

  /** The same where a fitted eta scales every rate, which it can by this much. */
  private static final double LOOSE_RATES = 50;

  final List<Sweep> sweeps;
  final Drive drive;
  final int points;
  final List<Parameter> parameters;

  /** The pulses must be sorted. */
  ScanPlan(List<Pulse> pulses, Drive drive) {
    this.drive = drive;
    points = pulses.size();
    long lengths = pulses.stream().mapToDouble(pulse -> pulse.microseconds).distinct().count();
    if (lengths < MIN_TIMES) {
      throw new InputException(
          "The scan has "
              + lengths
              + " pulse length(s) with data. A flop needs at least "
              + MIN_TIMES
              + ".");
    }
    sweeps = new ArrayList<>();
    for (int first = 0; first < points; first += sweeps.get(sweeps.size() - 1).times.length) {
      int sideband = pulses.get(first).sideband;
      double[] times =
          pulses.stream()
              .filter(pulse -> pulse.sideband == sideband)
              .mapToDouble(pulse -> pulse.microseconds)
              .toArray();
      if (!drive.eta().isPresent()
          && (sideband == 0 || Math.abs(sideband) != Math.abs(pulses.get(0).sideband))) {
        throw new InputException(
            "The carrier, and sidebands of different orders, can only be fitted with the"
                + " Lamb-Dicke parameter. Give eta.");
      }
      sweeps.add(new Sweep(sideband, times, first, DriveParameters.nominalEta(drive)));
    }
    parameters = DriveParameters.of(drive);
    double longest = sweeps.stream().mapToDouble(Sweep::longest).max().getAsDouble();
    // Where eta is fitted, a rate that depends on it may be any multiple of the nominal one.
    boolean loose =
        drive.eta().filter(eta -> !eta.isFixed()).isPresent()
            && sweeps.stream().noneMatch(sweep -> Math.abs(sweep.sideband) == 1);
    confine(
        DriveParameters.RABI,
        FrequencySearch.oneCycle(sweeps) / 1000,
        (loose ? LOOSE_RATES : NYQUIST_SLACK) * FrequencySearch.highestFrequency(sweeps));
    confine(DriveParameters.GAMMA, 0, FASTEST_DECAY * 1000 * points / longest);
    confine(DriveParameters.DEAD_TIME, -DEAD_SHARE * longest, DEAD_SHARE * longest);
  }

  private void confine(Parameter kind, double from, double to) {
    parameters.replaceAll(
        parameter ->
            parameter.name().equals(kind.name()) ? parameter.searchedWithin(from, to) : parameter);
  }
}
