package org.fockfit.ion.scan;

/**
 * The flops of one ion's levels at one detuning. With Ω a level's angular frequency, δ the detuning
 * and W² = Ω² + δ², the spin has flipped with the chance
 *
 * <pre>Σ P(n) ½ (Ω/W)² [1 − exp(−γ (n + 1)^power t − ½ (jitter Ω² t / W)²) cos(W t)]</pre>
 *
 * Each level's damped oscillation is a complex number, which evenly spaced times advance by
 * multiplications. The chance and all its slopes are weighted sums of those. For one thread.
 */
final class LevelFlops {
  /** Levels above this are taken as one. r = 2.26 needs about a thousand. */
  static final int MAX_LEVELS = 4096;

  /** Times that differ by less than this share count as evenly spaced. */
  private static final double EVEN = 1e-7;

  /** An oscillation that has faded to this is left out from then on. */
  private static final double DEAD = 1e-9;

  private final DriveSlots drive;
  private final FlopSums sums;
  private LevelRates table;
  private int alive;
  private double reached;
  private double gap;
  private boolean turnIsSet;

  // By level: W, and (jitter Ω²/W)².
  private double[] angular = new double[0];
  private double[] blur;

  private double[] angles;
  private double[] real;
  private double[] imaginary;
  private double[] turnReal;
  private double[] turnImaginary;
  private double[] shrink;

  LevelFlops(DriveSlots drive) {
    this.drive = drive;
    sums = new FlopSums(drive);
  }

  /** Starts the flops anew, at a detuning in kHz. */
  void tune(LevelRates rates, double kilohertz) {
    table = rates;
    alive = rates.nodes.count;
    if (angular.length < alive) {
      allocate(2 * alive);
    }
    reached = 0;
    gap = Double.NaN;
    double delta = 2 * Math.PI * kilohertz;
    double omega = 2 * Math.PI * drive.scale.value();
    sums.start(table, delta);
    for (int n = 0; n < alive; n++) {
      double own = omega * omega * table.rates[n] * table.rates[n];
      double total = own + delta * delta;
      double inverse = total > 0 ? 1 / total : 0;
      angular[n] = Math.sqrt(total);
      blur[n] = own * own * inverse * table.jitterSquared(n);
      real[n] = 1;
      imaginary[n] = 0;
      sums.weigh(n, own, inverse, angular[n], blur[n]);
    }
    sums.settle(real);
  }

  private void allocate(int length) {
    angular = new double[length];
    blur = new double[length];
    angles = new double[length];
    real = new double[length];
    imaginary = new double[length];
    turnReal = new double[length];
    turnImaginary = new double[length];
    shrink = new double[length];
  }

  /** Adds the flip at a time in ms, which must not lie before the last. */
  void addTo(Response out, double ms) {
    if (ms > reached) {
      advanceTo(ms);
      while (alive > 0 && Math.abs(real[alive - 1]) + Math.abs(imaginary[alive - 1]) < DEAD) {
        alive--;
      }
    }
    sums.addTo(out, reached, real, imaginary, alive);
  }

  private void advanceTo(double ms) {
    if (!(Math.abs(reached + gap - ms) < EVEN * ms)) {
      // The first time is off the others' grid by the dead time, however little that is.
      gap = reached > 0 ? ms - reached : Double.NaN;
      reached = ms;
      turnIsSet = false;
      oscillate(ms, ms * ms, real, imaginary);
      return;
    }
    if (!turnIsSet) {
      turnIsSet = true;
      oscillate(gap, gap * (2 * reached + gap), turnReal, turnImaginary);
      for (int n = 0; n < alive; n++) {
        shrink[n] = blur[n] * gap * gap;
      }
      Phasors.fade(shrink, alive);
    }
    reached += gap;
    for (int n = 0; n < alive; n++) {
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
    double[] decays = table.decays;
    for (int n = 0; n < alive; n++) {
      cosines[n] = fade * decays[n] + blur[n] * (square / 2);
      angles[n] = angular[n] * time;
    }
    Phasors.fade(cosines, alive);
    Phasors.turn(cosines, angles, sines, alive);
  }
}
