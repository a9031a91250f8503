package org.fockfit.ion.scan;

import java.util.ArrayList;
import java.util.List;
import org.fockfit.model.Jacobian;
import org.fockfit.model.Slot;
import org.fockfit.model.Slots;

/** The present values of a drive's numbers, and where their derivatives go. For one thread. */
final class DriveSlots {
  /** A fitted detuning stays this far above 0, in kHz, so that its square has a slope. */
  private static final double TINY = 1e-6;

  /** rabi, or the carrier's frequency. */
  final Slot scale;

  final Slot gamma;
  final Slot power;
  final Slot eta;
  final Slot jitter;
  final Slot linewidth;
  private final Slot deadTime;
  private final Slot detuning;

  /** For each sweep its line's centre, or else the detuning. */
  private final List<Slot> tunings = new ArrayList<>();

  private final List<Sweep> sweeps;

  DriveSlots(List<Sweep> sweeps, Couplings couplings, Slots slots) {
    this.sweeps = sweeps;
    scale = slots.of(couplings.scale());
    gamma = slots.of(DriveParameters.GAMMA);
    power = slots.of(DriveParameters.POWER);
    eta = slots.of(DriveParameters.ETA);
    jitter = slots.of(DriveParameters.JITTER);
    linewidth = slots.of(DriveParameters.LINEWIDTH);
    deadTime = slots.of(DriveParameters.DEAD_TIME);
    detuning = slots.of(DriveParameters.DETUNING);
    sweeps.forEach(sweep -> tunings.add(sweep.hasLine() ? slots.of(sweep.centre()) : detuning));
  }

  /** For how long a pulse acts, in ms. */
  double acting(int sweep, int point) {
    return Math.max(sweeps.get(sweep).times[point] - deadTime.value(), 0) / 1000;
  }

  /** How far a pulse is from its line, in kHz. */
  double offset(int sweep, int point) {
    Sweep own = sweeps.get(sweep);
    return own.hasLine()
        ? own.frequencies[point] - tunings.get(sweep).value()
        : aboveZero(detuning);
  }

  /** Of the detuning from shot to shot, in kHz. */
  double width() {
    return linewidth.value();
  }

  /** Whether every pulse of a flop is exactly on its line. */
  boolean isResonant() {
    return aboveZero(detuning) == 0 && width() == 0;
  }

  private static double aboveZero(Slot slot) {
    return slot.varies() ? Math.max(slot.value(), TINY) : slot.value();
  }

  /** Writes a point's derivatives into one place of a Jacobian. */
  void store(int sweep, int point, Response response, Jacobian jacobian, int at) {
    for (int j = 0; j < response.along.length; j++) {
      jacobian.along(j)[at] = response.along[j];
    }
    jacobian.by(scale)[at] = response.byLogRabi / scale.value();
    jacobian.by(gamma)[at] = response.byGamma;
    jacobian.by(power)[at] = response.byPower;
    jacobian.by(eta)[at] = eta.fromSquare(response.byEta);
    jacobian.by(jitter)[at] = jitter.fromSquare(response.byJitter);
    jacobian.by(linewidth)[at] = linewidth.fromSquare(response.byLinewidth);
    jacobian.by(deadTime)[at] = acting(sweep, point) > 0 ? -response.byTime / 1000 : 0;
    for (int other = 0; other < tunings.size(); other++) {
      jacobian.by(tunings.get(other))[at] = 0;
    }
    jacobian.by(tunings.get(sweep))[at] =
        sweeps.get(sweep).hasLine()
            ? -response.byOffset
            : detuning.fromSquare(response.byOffset / (2 * Math.max(detuning.value(), TINY)));
  }
}
