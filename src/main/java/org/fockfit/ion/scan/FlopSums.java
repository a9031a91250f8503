package org.fockfit.ion.scan;

import org.fockfit.model.Sums;

/**
 * From the levels' oscillations to a flop's chance and its slopes. Each is made of sums over the
 * real or the imaginary parts, with weights that do not depend on the time. For one thread.
 */
final class FlopSums {
  // The rows of weights for the real parts. They are summed four at a time, as far as is needed.
  private static final int MOVED = 0;
  private static final int FADING = 1;
  private static final int FADING_BY_POWER = 2;
  private static final int SPREADING = 3;
  private static final int BLURRING = 4;
  private static final int BLURRING_BY_ETA = 5;
  private static final int FIRST_SLOPE = 6;

  // After the slopes, those that only a detuning needs.
  private static final int MOVED_BY_SQUARE = 0;
  private static final int BLURRING_BY_SQUARE = 1;
  private static final int MOVED_BY_ETA = 2;
  private static final int DETUNED_ROWS = 3;

  // The rows for the imaginary parts.
  private static final int TURNING = 0;
  private static final int TURNING_BY_ETA = 1;
  private static final int TURNING_BY_SQUARE = 2;

  private final DriveSlots drive;
  private final double[] ofImaginary = new double[4];
  private LevelRates table;
  private double delta;
  private int detuned;
  private int used;
  private double[][] realRows = new double[1][0];
  private double[][] imaginaryRows;
  private double[] ofReal;

  /** The sums over the real parts at the start, where each is 1. */
  private double[] whole;

  FlopSums(DriveSlots drive) {
    this.drive = drive;
  }

  /** At an angular detuning. Each node must then be weighed, and the whole settled. */
  void start(LevelRates rates, double detuning) {
    table = rates;
    delta = detuning;
    detuned = FIRST_SLOPE + table.nodes.slopes.length;
    used = detuned + (delta == 0 ? 0 : DETUNED_ROWS);
    if (realRows[0].length <= table.nodes.count) {
      realRows = new double[detuned + DETUNED_ROWS + 3][2 * table.nodes.count + 1];
      imaginaryRows = new double[ofImaginary.length][realRows[0].length];
      ofReal = new double[realRows.length];
      whole = new double[realRows.length];
    }
  }

  /** With a node's Ω², 1/W², W and (jitter Ω²/W)². */
  void weigh(int n, double own, double inverse, double angular, double blur) {
    double share = own * inverse;
    double moved = table.nodes.weights[n] * share;
    double byEta = moved * table.logRatesByEta[n];
    realRows[MOVED][n] = moved;
    realRows[FADING][n] = moved * table.decays[n];
    realRows[FADING_BY_POWER][n] = moved * table.decays[n] * table.logDecaysByPower[n];
    realRows[SPREADING][n] = n < table.told ? moved * own * share : 0;
    realRows[BLURRING][n] = moved * blur;
    realRows[BLURRING_BY_ETA][n] = byEta * blur * (2 - share);
    for (int j = 0; j < table.nodes.slopes.length; j++) {
      realRows[FIRST_SLOPE + j][n] = table.nodes.slopes[j][n] * share;
    }
    imaginaryRows[TURNING][n] = moved * angular;
    imaginaryRows[TURNING_BY_ETA][n] = byEta * share * angular;
    if (delta != 0) {
      realRows[detuned + MOVED_BY_SQUARE][n] = moved * inverse;
      realRows[detuned + BLURRING_BY_SQUARE][n] = moved * inverse * blur;
      realRows[detuned + MOVED_BY_ETA][n] = byEta * (1 - share);
      imaginaryRows[TURNING_BY_SQUARE][n] = moved * inverse * angular;
    }
  }

  void settle(double[] ones) {
    sumReal(ones, table.nodes.count, whole);
  }

  private void sumReal(double[] real, int count, double[] sums) {
    for (int row = 0; row < used; row += 4) {
      Sums.four(realRows, row, real, 0, count, sums, row);
    }
  }

  /** Adds the flip at a time in ms, when so many of the oscillations are left. */
  void addTo(Response out, double t, double[] real, double[] imaginary, int count) {
    sumReal(real, count, ofReal);
    if (delta == 0) {
      Sums.two(imaginaryRows, imaginary, count, ofImaginary);
    } else {
      Sums.four(imaginaryRows, 0, imaginary, 0, count, ofImaginary, 0);
    }
    double gamma = drive.gamma.value();
    double undamped = (t * ofReal[BLURRING] + ofImaginary[TURNING]) / 2;
    out.chance += lost(MOVED) / 2;
    out.byTime += undamped + gamma * ofReal[FADING] / 2;
    out.byGamma += t * ofReal[FADING] / 2;
    out.byPower += gamma * t * ofReal[FADING_BY_POWER] / 2;
    out.byJitter += t * t * ofReal[SPREADING] / 4;
    out.byLogRabi += t * undamped;
    out.byEta += t * (t * ofReal[BLURRING_BY_ETA] + ofImaginary[TURNING_BY_ETA]) / 2;
    for (int j = 0; j < out.along.length; j++) {
      out.along[j] += lost(FIRST_SLOPE + j) / 2;
    }
    if (delta != 0) {
      double bySquare =
          t * (ofImaginary[TURNING_BY_SQUARE] - t * ofReal[detuned + BLURRING_BY_SQUARE]) / 4
              - lost(detuned + MOVED_BY_SQUARE) / 2;
      // Scaling Ω and δ together is the same as scaling t, but for the decay.
      out.byLogRabi -= 2 * delta * delta * bySquare;
      out.byEta += lost(detuned + MOVED_BY_ETA);
      out.byOffset += 4 * Math.PI * delta * bySquare;
    }
  }

  private double lost(int row) {
    return whole[row] - ofReal[row];
  }
}
