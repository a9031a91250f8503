package org.fockfit.ion.scan;

import java.util.ArrayList;
import java.util.List;
import org.fockfit.model.Jacobian;
import org.fockfit.model.Populations;
import org.fockfit.model.Slots;

/** The chance that one ion has flipped, in flops and in spectra alike. */
final class IonExcitation implements Excitation {
  /** The weight of the levels that are left out. */
  private static final double NEGLIGIBLE = 1e-9;

  private final List<Sweep> sweeps;
  private final DriveSlots drive;
  private final List<LevelRates> tables = new ArrayList<>();
  private final LevelFlops flops;
  private final Broadening broadening;
  private final Response response = new Response();
  private final double[] flipped;

  IonExcitation(List<Sweep> sweeps, Couplings couplings, Slots slots) {
    this.sweeps = sweeps;
    drive = new DriveSlots(sweeps, couplings, slots);
    flops = new LevelFlops(drive);
    broadening = new Broadening(flops);
    sweeps.forEach(sweep -> tables.add(new LevelRates(sweep, couplings, drive)));
    flipped = new double[sweeps.stream().mapToInt(Sweep::size).sum()];
  }

  @Override
  public double[] predict(Populations populations, Jacobian jacobian) {
    int levels = Excitation.levelsOf(populations, NEGLIGIBLE, LevelFlops.MAX_LEVELS);
    for (int w = 0; w < sweeps.size(); w++) {
      Sweep sweep = sweeps.get(w);
      LevelRates table = tables.get(w);
      table.update(populations, levels);
      for (int point = 0; point < sweep.size(); point++) {
        response.clear(populations.slopes().length);
        if (drive.width() > 0) {
          if (point == 0 || !sweep.hasLine()) {
            broadening.start(table, drive.acting(w, point), drive.width(), drive.gamma.value());
          }
          broadening.addTo(response, drive.offset(w, point));
        } else {
          if (point == 0 || sweep.hasLine()) {
            flops.tune(table, drive.offset(w, point));
          }
          flops.advanceTo(drive.acting(w, point));
          flops.addTo(response, 1);
        }
        flipped[sweep.offset + point] = response.chance;
        drive.store(w, point, response, jacobian, sweep.offset + point);
      }
    }
    return flipped;
  }
}
