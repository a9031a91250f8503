package org.fockfit.ion.scan;

/**
 * The formula of {@link LevelFlops} for one pulse length at any detuning, as spectra need it. For
 * one thread.
 */
final class LevelLine {
  /** Keeps a level that does not flop from dividing by 0 on resonance. */
  private static final double LEAST_SQUARE = 1e-100;

  private final DriveSlots drive;
  private LevelRates table;
  private int levels;
  private double ms;

  // By level, for the pulse: Ω², γ's exponent, and the jitter's exponent over (Ω²/W)².
  private double[] own = new double[0];
  private double[] fading;
  private double[] noise;

  // By level, at the last detuning: (Ω/W)², 1/W², W t, the jitter's exponent, and the oscillation.
  private double[] share;
  private double[] inverse;
  private double[] angle;
  private double[] blur;
  private double[] real;
  private double[] imaginary;

  LevelLine(DriveSlots drive) {
    this.drive = drive;
  }

  /** For a pulse of a length in ms. */
  void start(LevelRates rates, double length) {
    table = rates;
    levels = rates.nodes.count;
    ms = length;
    if (own.length < levels) {
      allocate(2 * levels);
    }
    double omega = 2 * Math.PI * drive.scale.value();
    for (int n = 0; n < levels; n++) {
      own[n] = omega * omega * table.rates[n] * table.rates[n];
      fading[n] = drive.gamma.value() * ms * table.decays[n];
      noise[n] = table.jitterSquared(n) * ms * ms / 2;
    }
  }

  private void allocate(int length) {
    own = new double[length];
    fading = new double[length];
    noise = new double[length];
    share = new double[length];
    inverse = new double[length];
    angle = new double[length];
    blur = new double[length];
    real = new double[length];
    imaginary = new double[length];
  }

  private void tune(double square) {
    for (int n = 0; n < levels; n++) {
      double total = own[n] + square;
      inverse[n] = 1 / total;
      angle[n] = Math.sqrt(total) * ms;
    }
    for (int n = 0; n < levels; n++) {
      double a = own[n] * inverse[n];
      double exponent = own[n] * a * noise[n];
      share[n] = a;
      blur[n] = exponent;
      real[n] = fading[n] + exponent;
    }
    Phasors.fade(real, levels);
    Phasors.turn(real, angle, imaginary, levels);
  }

  /** Adds a share of the flip at a detuning in kHz, and returns its whole slope by that. */
  double addTo(Response out, double kilohertz, double weight) {
    double delta = 2 * Math.PI * kilohertz;
    tune(delta * delta + LEAST_SQUARE);
    double[] p = table.nodes.weights;
    double bySquare = 0;
    double byLogTime = 0;
    double byEta = 0;
    for (int n = 0; n < levels; n++) {
      double turning = angle[n] * imaginary[n] / 2;
      double blurring = blur[n] * real[n];
      double moved = p[n] * share[n];
      double ofSquare = moved * inverse[n] * (turning - blurring - 1 + real[n]) / 2;
      double ofTime = moved * (turning + blurring);
      bySquare += ofSquare;
      byLogTime += ofTime;
      // Scaling Ω and δ together is the same as scaling t, but for the decay.
      byEta += table.logRatesByEta[n] * (ofTime - 2 * delta * delta * ofSquare);
    }
    out.byLogRabi += weight * (byLogTime - 2 * delta * delta * bySquare);
    out.byTime += ms > 0 ? weight * byLogTime / ms : 0;
    out.byEta += weight * byEta;
    addFlips(out, weight);
    double byOffset = 4 * Math.PI * delta * bySquare;
    out.byOffset += weight * byOffset;
    return byOffset;
  }

  private void addFlips(Response out, double weight) {
    double[] p = table.nodes.weights;
    double chance = 0;
    double faded = 0;
    double fadedByPower = 0;
    double spread = 0;
    for (int n = 0; n < levels; n++) {
      double coherent = p[n] * share[n] * real[n];
      chance += p[n] * share[n] - coherent;
      faded += coherent * table.decays[n];
      fadedByPower += coherent * table.decays[n] * table.logDecaysByPower[n];
      spread += n < table.told ? coherent * own[n] * share[n] : 0;
    }
    out.chance += weight * chance / 2;
    out.byTime += weight * drive.gamma.value() * faded / 2;
    out.byGamma += weight * ms * faded / 2;
    out.byPower += weight * drive.gamma.value() * ms * fadedByPower / 2;
    out.byJitter += weight * ms * ms * spread / 4;
    for (int j = 0; j < table.nodes.slopes.length; j++) {
      double[] slope = table.nodes.slopes[j];
      double sum = 0;
      for (int n = 0; n < levels; n++) {
        sum += slope[n] * share[n] * (1 - real[n]);
      }
      out.along[j] += weight * sum / 2;
    }
  }

  /** The second derivative by the detuning in kHz, which must be the one last added. */
  double curvature(double kilohertz) {
    double square = Math.pow(2 * Math.PI * kilohertz, 2);
    double[] p = table.nodes.weights;
    double sum = 0;
    for (int n = 0; n < levels; n++) {
      // By W², the oscillation's logarithm has the slope (b + i h) / W².
      double b = blur[n];
      double h = angle[n] / 2;
      double first = h * imaginary[n] - b * real[n] - 1 + real[n];
      double second = 2 + real[n] * (4 * b - 2 - b * b + h * h) + imaginary[n] * h * (2 * b - 2.5);
      sum += p[n] * share[n] * inverse[n] * (first + 2 * square * inverse[n] * second);
    }
    return 4 * Math.PI * Math.PI * sum;
  }
}
