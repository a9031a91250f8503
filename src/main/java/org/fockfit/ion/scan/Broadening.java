package org.fockfit.ion.scan;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A pulse's line, averaged over a Gaussian in the detuning. A pulse of length t resolves nothing
 * finer than 1/t, so even steps a little below that are exact. The line is even, and all of a
 * spectrum's points share its steps. For one thread.
 */
final class Broadening {
  /** Detunings count up to so many standard deviations. */
  private static final double REACH = 4.5;

  private static final double AT_REACH = Math.exp(-REACH * REACH / 2);

  /** Below this product of width and time, three of Gauss's nodes miss by under 1e-5. */
  private static final double NARROW = 0.05;

  /** Below this, two do. */
  private static final double NARROWEST = 0.01;

  /** Below this the line is sharp, and its curvature tells what a width would do. */
  private static final double SHARP = 1e-5;

  /** Above this the steps get no finer, which bounds the work. Five times higher, lines alias. */
  private static final double BROAD = 20;

  /**
   * Decay adds a Lorentzian as wide as the flop's frequency. The steps may miss this share of it.
   */
  private static final double MISSED = 1e-4;

  /** In standard deviations. It bounds the work where a drive is next to none. */
  private static final double LEAST_STEP = 0.02;

  private final DriveSlots drive;
  private final LevelLine line;
  private final Map<Long, Response> steps = new HashMap<>();
  private double[] weights = new double[0];
  private LevelRates table;
  private double ms;
  private double width;

  /** In standard deviations. */
  private double step;

  Broadening(DriveSlots drive) {
    this.drive = drive;
    line = new LevelLine(drive);
  }

  /** For a pulse of a length in ms. */
  void start(LevelRates rates, double length) {
    table = rates;
    ms = length;
    width = drive.width();
    line.start(rates, length);
    steps.clear();
    double gamma = drive.gamma.value();
    double resolving =
        2 * Math.PI * rates.typicalFrequency() / Math.log1p(gamma * ms / MISSED) / width;
    step = Math.min(1 / (0.8 + 1.3 * Math.min(width * ms, BROAD)), Math.max(resolving, LEAST_STEP));
  }

  /** Adds the flip at a mean detuning in kHz. */
  void addTo(Response out, double offset) {
    if (width * ms < SHARP) {
      line.addTo(out, offset, 1);
      double slope = width > 0 || drive.linewidth.varies() ? line.curvature(offset) / 2 : 0;
      out.chance += slope * width * width;
      out.byLinewidth += slope;
    } else if (width * ms < NARROW) {
      addNarrow(out, offset);
    } else {
      addBroad(out, offset);
    }
  }

  private void addNarrow(Response out, double offset) {
    boolean two = width * ms < NARROWEST;
    for (int k = -1; k <= 1; k += two ? 2 : 1) {
      double x = two ? k : k * Math.sqrt(3);
      double weight = two ? 0.5 : (k == 0 ? 4 : 1) / 6.0;
      double slope = line.addTo(out, offset + x * width, weight);
      out.byLinewidth += weight * x * slope / (2 * width);
    }
  }

  private void addBroad(Response out, double offset) {
    double centre = offset / width;
    long first = (long) Math.ceil((centre - REACH) / step);
    int count = (int) (2 * REACH / step) + 1;
    double total = weigh(first * step - centre, count);
    for (int k = 0; k < count; k++) {
      Response sharp =
          steps.computeIfAbsent(Math.abs(first + k), place -> sharp(place * step * width));
      int sign = Long.signum(first + k);
      double weight = weights[k] / total;
      out.add(sharp, weight, sign);
      out.byLinewidth +=
          weight * ((first + k) * step - centre) * sign * sharp.byOffset / (2 * width);
    }
  }

  /** The Gaussian at so many steps from a place. Returns its sum. */
  private double weigh(double from, int count) {
    weights = weights.length < count ? new double[count] : weights;
    double height = Math.exp(-from * from / 2);
    double ratio = Math.exp(-from * step - step * step / 2);
    double shrink = Math.exp(-step * step);
    for (int k = 0; k < count; k++) {
      // They fall to 0 at the reach, so that a node comes into the sum without a step.
      weights[k] = Math.max(height - AT_REACH, 0);
      height *= ratio;
      ratio *= shrink;
    }
    return StatUtils.sum(weights, 0, count);
  }

  private Response sharp(double detuning) {
    Response response = new Response();
    response.clear(table.nodes.slopes.length);
    line.addTo(response, detuning, 1);
    return response;
  }
}
