package org.fockfit.measurement.camera;

/** One pixel's calibration, all in counts. */
public final class Pixel {
  public static final Pixel UNKNOWN =
      new Pixel(Measured.UNKNOWN, Measured.UNKNOWN, Measured.UNKNOWN);

  private final Measured offset;
  private final Measured gain;
  private final Measured sigma;

  public Pixel(Measured offset, Measured gain, Measured sigma) {
    this.offset = offset;
    this.gain = gain;
    this.sigma = sigma;
  }

  /** A pixel that is known exactly, with its read noise in photoelectrons. */
  public static Pixel of(double offset, double gain, double noise) {
    return new Pixel(Measured.given(offset), Measured.given(gain), Measured.given(noise * gain));
  }

  public Measured offset() {
    return offset;
  }

  /** For each photoelectron. */
  public Measured gain() {
    return gain;
  }

  /** The read noise, with that of rounding to whole counts. */
  public Measured sigma() {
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
