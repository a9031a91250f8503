package org.fockfit.ion.scan;

import java.util.Arrays;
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

  /** Above this the line is so much wider than the pulse resolves that more nodes add nothing. */
  private static final double BROAD = 20;

  /**
   * Decay adds a Lorentzian as wide as the flop's frequency. The steps may miss this share of it.
   */
  private static final double MISSED = 1e-4;

  /** In standard deviations. It bounds the work where a drive is next to none. */
  private static final double LEAST_STEP = 0.02;

  private final LevelFlops flops;
  private final Map<Long, Response> steps = new HashMap<>();
  private LevelRates table;
  private double ms;
  private double width;

  /** In standard deviations. */
  private double step;

  Broadening(LevelFlops flops) {
    this.flops = flops;
  }

  /** For a pulse of a length in ms, with a standard deviation in kHz and a decay in 1/ms. */
  void start(LevelRates rates, double length, double kilohertz, double gamma) {
    table = rates;
    ms = length;
    width = kilohertz;
    steps.clear();
    double resolving =
        2 * Math.PI * rates.typicalFrequency() / Math.log1p(gamma * ms / MISSED) / width;
    step = Math.min(1 / (0.8 + 1.3 * Math.min(width * ms, BROAD)), Math.max(resolving, LEAST_STEP));
  }

  /** Adds the flip at a mean detuning in kHz. */
  void addTo(Response out, double offset) {
    if (width * ms < NARROW) {
      boolean two = width * ms < NARROWEST;
      for (int k = -1; k <= 1; k += two ? 2 : 1) {
        double x = two ? k : k * Math.sqrt(3);
        double weight = two ? 0.5 : (k == 0 ? 4 : 1) / 6.0;
        double slope = addSharp(out, offset + x * width, weight);
        out.byLinewidth += weight * x * slope / (2 * width);
      }
      return;
    }

    double centre = offset / width;
    long first = (long) Math.ceil((centre - REACH) / step);
    double[] weights = new double[(int) (2 * REACH / step) + 1];
    // They fall to 0 at the reach, so that a node comes into the sum without a step.
    Arrays.setAll(
        weights,
        k -> Math.max(Math.exp(-Math.pow((first + k) * step - centre, 2) / 2) - AT_REACH, 0));
    double total = StatUtils.sum(weights);
    for (int k = 0; k < weights.length; k++) {
      Response sharp =
          steps.computeIfAbsent(Math.abs(first + k), place -> sharp(place * step * width));
      int sign = Long.signum(first + k);
      double weight = weights[k] / total;
      out.add(sharp, weight, sign);
      out.byLinewidth +=
          weight * ((first + k) * step - centre) * sign * sharp.byOffset / (2 * width);
    }
  }

  private Response sharp(double detuning) {
    Response response = new Response();
    response.clear(table.nodes.slopes.length);
    addSharp(response, detuning, 1);
    return response;
  }

  private double addSharp(Response out, double detuning, double weight) {
    flops.tune(table, detuning);
    flops.advanceTo(ms);
    return flops.addTo(out, weight);
  }
}
