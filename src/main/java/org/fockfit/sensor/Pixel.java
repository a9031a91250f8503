package org.fockfit.sensor;

/** One pixel's calibration, all in counts. */
public final class Pixel {
  public static final Pixel UNKNOWN =
      new Pixel(ValueWithError.UNKNOWN, ValueWithError.UNKNOWN, ValueWithError.UNKNOWN);

  private final ValueWithError offset;
  private final ValueWithError gain;
  private final ValueWithError sigma;

  public Pixel(ValueWithError offset, ValueWithError gain, ValueWithError sigma) {
    this.offset = offset;
    this.gain = gain;
    this.sigma = sigma;
  }

  /** A pixel that is known exactly, with its read noise in photoelectrons. */
  public static Pixel of(double offset, double gain, double noise) {
    return new Pixel(
        ValueWithError.given(offset),
        ValueWithError.given(gain),
        ValueWithError.given(noise * gain));
  }

  public ValueWithError offset() {
    return offset;
  }

  /** For each photoelectron. */
  public ValueWithError gain() {
    return gain;
  }

  /** The read noise, with that of rounding to whole counts. */
  public ValueWithError sigma() {
    return sigma;
  }

  /** The read noise in photoelectrons. */
  public double noise() {
    return sigma.value() / gain.value();
  }

  /** What this one knows, with the rest from another. */
  public Pixel or(Pixel other) {
    return new Pixel(offset.or(other.offset), gain.or(other.gain), sigma.or(other.sigma));
  }
}
