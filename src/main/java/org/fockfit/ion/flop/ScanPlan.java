package org.fockfit.ion.flop;

import java.util.ArrayList;
import java.util.List;
import org.fockfit.model.Nuisance;
import org.fockfit.text.InputException;
import org.fockfit.value.Drive;

/** All of a scan but its data: the sweeps, how each starts, and which settings are fitted. */
final class ScanPlan {
  private static final int MIN_TIMES = 4;

  /** The dead time is looked for within this share of the longest pulse. */
  private static final double DEAD_SHARE = 0.1;

  final List<Sweep> sweeps;
  final Drive drive;
  final int points;
  final List<Setting> fitted = new ArrayList<>();
  final List<Nuisance> nuisances = new ArrayList<>();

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
      if (!drive.hasEta()
          && (sideband == 0 || Math.abs(sideband) != Math.abs(pulses.get(0).sideband))) {
        throw new InputException(
            "The carrier, and sidebands of different orders, can only be fitted with the"
                + " Lamb-Dicke parameter. Give eta.");
      }
      sweeps.add(new Sweep(sideband, times, first, drive));
    }
    for (Setting setting : Setting.values()) {
      if (Double.isNaN(drive.given(setting))) {
        fitted.add(setting);
        nuisances.add(nuisance(setting));
      }
    }
  }

  private Nuisance nuisance(Setting setting) {
    double longest = sweeps.stream().mapToDouble(Sweep::longest).max().getAsDouble();
    switch (setting) {
      case RABI:
        return Nuisance.scale(
            setting.option(),
            FrequencySearch.oneCycle(sweeps) / 1000,
            1.05 * FrequencySearch.highestFrequency(sweeps),
            "The scan cannot tell the flop's frequency from the ion's temperature. Give rabi, the"
                + " 0↔1 frequency in kHz, or scan over more periods.");
      case GAMMA:
        return Nuisance.reported(setting.option(), 0, 1000.0 * points / longest * 10);
      case DEAD_TIME:
        return Nuisance.of(setting.option(), -DEAD_SHARE * longest, DEAD_SHARE * longest);
      default:
        return Nuisance.of(setting.option(), setting.least, setting.most);
    }
  }

  /** A value for each {@link Setting}, from the given ones and the nuisances. */
  SettingValues settings(double[] nuisanceValues) {
    return new SettingValues(
        setting ->
            fitted.contains(setting)
                ? nuisanceValues[fitted.indexOf(setting)]
                : drive.given(setting));
  }

  /** The nuisances to start from, with a readout that is nearly perfect and no dead time. */
  double[] start(double rabi, double gamma) {
    return fitted.stream()
        .mapToDouble(
            setting ->
                setting == Setting.RABI
                    ? rabi
                    : setting == Setting.GAMMA
                        ? gamma
                        : setting == Setting.DEAD_TIME
                            ? 0
                            : setting == Setting.DARK_LEVEL ? 0.02 : 0.98)
        .toArray();
  }
}
