package org.fockfit.ion.scan;

/**
 * The flops of one ion's levels at one detuning. With Ω a level's angular frequency, δ the detuning
 * and W² = Ω² + δ², the spin has flipped with the chance
 *
 * <pre>Σ P(n) ½ (Ω/W)² [1 − exp(−γ (n + 1)^power t − ½ (jitter Ω² t / W)²) cos(W t)]</pre>
 *
 * Each level's damped oscillation is a complex number, which evenly spaced times advance by
 * multiplications in place of a cosine and an exponential. For one thread.
 */
final class LevelFlops {
  /** Levels above this are taken as one. r = 2.26 needs about a thousand. */
  static final int MAX_LEVELS = 4096;

  /** Times that differ by less than this share count as evenly spaced. */
  private static final double EVEN = 1e-7;

  private final DriveSlots drive;
  private LevelRates table;
  private int levels;
  private double delta;
  private double reached;
  private double gap;
  private boolean turnIsSet;

  // By level: (Ω/W)², W, 1/W², (Ω²/W)², and that times jitter².
  private double[] share = new double[0];
  private double[] angular;
  private double[] inverse;
  private double[] strength;
  private double[] blur;
  private double[] real;
  private double[] imaginary;
  private double[] turnReal;
  private double[] turnImaginary;
  private double[] shrink;
  private double[] flipped;

  LevelFlops(DriveSlots drive) {
    this.drive = drive;
  }

  /** Starts the flops anew, at a detuning in kHz. */
  void tune(LevelRates rates, double kilohertz) {
    int count = rates.nodes.count;
    if (share.length < count) {
      allocate(2 * count);
    }
    table = rates;
    levels = count;
    delta = 2 * Math.PI * kilohertz;
    reached = 0;
    gap = Double.NaN;
    double omega = 2 * Math.PI * drive.scale.value();
    double noise = drive.jitter.value() * drive.jitter.value();
    for (int n = 0; n < levels; n++) {
      double own = omega * omega * table.rates[n] * table.rates[n];
      double total = own + delta * delta;
      inverse[n] = total > 0 ? 1 / total : 0;
      share[n] = own * inverse[n];
      angular[n] = Math.sqrt(total);
      strength[n] = own * share[n];
      // All that lies above the last level starts to flop as that does, and dephases within a
      // period.
      blur[n] = strength[n] * (table.nodes.levels[n] < MAX_LEVELS ? noise : 1);
      real[n] = 1;
      imaginary[n] = 0;
    }
  }

  private void allocate(int length) {
    share = new double[length];
    angular = new double[length];
    inverse = new double[length];
    strength = new double[length];
    blur = new double[length];
    real = new double[length];
    imaginary = new double[length];
    turnReal = new double[length];
    turnImaginary = new double[length];
    shrink = new double[length];
    flipped = new double[length];
  }

  /** Goes on to a time in ms, which must not lie before the last. */
  void advanceTo(double ms) {
    if (!(ms > reached)) {
      return;
    }
    if (!(Math.abs(reached + gap - ms) < EVEN * ms)) {
      gap = ms - reached;
      reached = ms;
      turnIsSet = false;
      oscillate(ms, ms * ms, real, imaginary);
      return;
    }
    if (!turnIsSet) {
      turnIsSet = true;
      oscillate(gap, gap * (2 * reached + gap), turnReal, turnImaginary);
      for (int n = 0; n < levels; n++) {
        shrink[n] = Math.exp(-blur[n] * gap * gap);
      }
    }
    reached += gap;
    for (int n = 0; n < levels; n++) {
      double x = real[n];
      double y = imaginary[n];
      real[n] = x * turnReal[n] - y * turnImaginary[n];
      imaginary[n] = x * turnImaginary[n] + y * turnReal[n];
      turnReal[n] *= shrink[n];
      turnImaginary[n] *= shrink[n];
    }
  }

  /** The factor by which each oscillation changes while t and t² grow by so much. */
  private void oscillate(double time, double square, double[] cosines, double[] sines) {
    double fade = drive.gamma.value() * time;
    for (int n = 0; n < levels; n++) {
      double size = Math.exp(-fade * table.decays[n] - blur[n] * square / 2);
      cosines[n] = size * Math.cos(angular[n] * time);
      sines[n] = size * Math.sin(angular[n] * time);
    }
  }

  /** Adds a share of the flip at the present time, and returns its whole slope by the detuning. */
  double addTo(Response out, double weight) {
    double[] p = table.nodes.weights;
    double t = reached;
    double chance = 0;
    double fading = 0;
    double spreading = 0;
    double blurring = 0;
    double turning = 0;
    // Sums in one loop do not wait for each other, so the usual slopes are taken in this one.
    double[][] slopes = table.nodes.slopes;
    double[] first = slopes.length > 0 ? slopes[0] : p;
    double[] second = slopes.length > 1 ? slopes[1] : p;
    double alongFirst = 0;
    double alongSecond = 0;
    double fadingByPower = 0;
    for (int n = 0; n < levels; n++) {
      double moved = p[n] * share[n];
      double coherent = moved * real[n];
      double flip = share[n] * (1 - real[n]) / 2;
      double faded = coherent * table.decays[n];
      flipped[n] = flip;
      chance += p[n] * flip;
      alongFirst += first[n] * flip;
      alongSecond += second[n] * flip;
      fading += faded;
      fadingByPower += faded * table.logDecaysByPower[n];
      spreading += coherent * strength[n];
      blurring += coherent * blur[n];
      turning += moved * angular[n] * imaginary[n];
    }
    double gamma = drive.gamma.value();
    double byTime = (gamma * fading + t * blurring + turning) / 2;
    double bySquare = delta == 0 ? 0 : byDetuningSquared(p);
    out.chance += weight * chance;
    out.byTime += weight * byTime;
    out.byGamma += weight * t * fading / 2;
    out.byJitter += weight * t * t * spreading / 4;
    // Scaling Ω, δ and γ together is the same as scaling t.
    out.byLogRabi += weight * (t * byTime - gamma * t * fading / 2 - 2 * delta * delta * bySquare);
    out.byPower += weight * gamma * t * fadingByPower / 2;
    out.byEta += drive.eta.varies() ? weight * byEtaSquared(p) : 0;
    for (int j = 0; j < slopes.length; j++) {
      double[] slope = slopes[j];
      double sum = j == 0 ? alongFirst : j == 1 ? alongSecond : 0;
      for (int n = 0; j > 1 && n < levels; n++) {
        sum += slope[n] * flipped[n];
      }
      out.along[j] += weight * sum;
    }
    double byOffset = 4 * Math.PI * delta * bySquare;
    out.byOffset += weight * byOffset;
    return byOffset;
  }

  private double byDetuningSquared(double[] p) {
    double t = reached;
    double sum = 0;
    for (int n = 0; n < levels; n++) {
      sum +=
          p[n]
              * inverse[n]
              * (share[n] * t * (angular[n] * imaginary[n] - t * blur[n] * real[n]) / 4
                  - flipped[n]);
    }
    return sum;
  }

  private double byEtaSquared(double[] p) {
    double t = reached;
    double sum = 0;
    for (int n = 0; n < levels; n++) {
      double a = share[n];
      double byLogRate =
          2 * (1 - a) * flipped[n]
              + a * t * (t * blur[n] * real[n] * (2 - a) + a * angular[n] * imaginary[n]) / 2;
      sum += p[n] * table.logRatesByEta[n] * byLogRate;
    }
    return sum;
  }
}
