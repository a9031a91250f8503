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

  /** A line is broadened by detunings of up to so many standard deviations. */
  private static final double REACH = 4.5;

  /** Below this product of width and time, three of Gauss's nodes miss by under 1e-5. */
  private static final double NARROW = 0.05;

  /** Above it the line is so much wider than the pulse resolves that more nodes add nothing. */
  private static final double BROAD = 20;

  private final List<Sweep> sweeps;
  private final DriveSlots drive;
  private final List<LevelRates> tables = new ArrayList<>();
  private final LevelBins bins;
  private final LevelFlops flops;
  private final Response response = new Response();
  private final double[] flipped;

  IonExcitation(List<Sweep> sweeps, Couplings couplings, Slots slots) {
    this.sweeps = sweeps;
    drive = new DriveSlots(sweeps, couplings, slots);
    flops = new LevelFlops(drive);
    bins = sweeps.get(0).hasLine() ? LevelBins.COARSE : LevelBins.NONE;
    sweeps.forEach(sweep -> tables.add(new LevelRates(sweep.sideband, couplings, bins, drive)));
    flipped = new double[sweeps.stream().mapToInt(Sweep::size).sum()];
  }

  @Override
  public double[] predict(Populations populations, Jacobian jacobian) {
    int levels =
        bins.gather(
            populations, Excitation.levelsOf(populations, NEGLIGIBLE, LevelFlops.MAX_LEVELS));
    for (int w = 0; w < sweeps.size(); w++) {
      Sweep sweep = sweeps.get(w);
      tables.get(w).update(levels);
      for (int point = 0; point < sweep.size(); point++) {
        response.clear(populations.slopes().length);
        if (drive.width() > 0) {
          broaden(w, point, levels, populations);
        } else {
          if (point == 0 || sweep.hasLine()) {
            flops.tune(tables.get(w), levels, drive.offset(w, point));
          }
          flops.advanceTo(drive.acting(w, point));
          flops.addTo(response, populations, 1);
        }
        flipped[sweep.offset + point] = response.chance;
        drive.store(w, point, response, jacobian, sweep.offset + point);
      }
    }
    return flipped;
  }

  /**
   * Averages over a Gaussian in the detuning. A pulse of length t resolves nothing finer than 1/t,
   * so even steps a little below that are exact.
   */
  private void broaden(int sweep, int point, int levels, Populations populations) {
    double ms = drive.acting(sweep, point);
    double width = drive.width();
    boolean narrow = width * ms < NARROW;
    double step = narrow ? Math.sqrt(3) : 1 / (0.8 + 1.3 * Math.min(width * ms, BROAD));
    int last = narrow ? 1 : (int) (REACH / step);
    double total = 0;
    for (int k = -last; k <= last; k++) {
      total += weight(k * step, narrow);
    }
    for (int k = -last; k <= last; k++) {
      double weight = weight(k * step, narrow) / total;
      flops.tune(tables.get(sweep), levels, drive.offset(sweep, point) + k * step * width);
      flops.advanceTo(ms);
      double slope = flops.addTo(response, populations, weight);
      response.byLinewidth += weight * k * step * slope / (2 * width);
    }
  }

  /** It falls to 0 at the reach, so that a node comes into the sum without a step. */
  private static double weight(double x, boolean narrow) {
    return narrow ? (x == 0 ? 4 : 1) : Math.exp(-x * x / 2) - Math.exp(-REACH * REACH / 2);
  }
}
