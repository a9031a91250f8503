package org.fockfit.model;

/** How much more some data vary about their fit than their shots or their errors explain. */
public final class Scatter {
  public static final Scatter NONE = new Scatter(1, false);

  private final double varianceRatio;
  private final boolean noise;

  /** It is noise if it shows no pattern and is not too large to pass for drift. */
  public Scatter(double varianceRatio, boolean noise) {
    this.varianceRatio = varianceRatio;
    this.noise = noise;
  }

  /** What the deviance of the data is divided by. */
  public double varianceRatio() {
    return varianceRatio;
  }

  public boolean isPresent() {
    return varianceRatio > 1;
  }

  /** Whether wider intervals answer it, so that it is no fault of the model. */
  public boolean isNoise() {
    return noise;
  }
}
