package org.fockfit.light.stack;

import java.util.Optional;
import org.fockfit.sensor.Pixel;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Camera;
import org.fockfit.value.Model;

/**
 * Nearly pure squeezed light shows only its even peaks, so their spacing is twice the gain.
 *
 * <p>A few odd counts decide it in the likelihood. Without any, nothing in the data can: a squeezed
 * vacuum at one gain reads exactly like a state with Vq = ½ at twice that gain. Then the read noise
 * that each reading implies is held against what qCMOS sensors have.
 */
final class EvenPeaks {
  private static final double DECISIVE = 10;

  /** The range of a qCMOS pixel's read noise in photoelectrons, with some room. */
  private static final double QUIETEST = 0.17;

  private static final double NOISIEST = 0.48;

  private EvenPeaks() {}

  /** One pixel's calibration at half the gain that was found, if that is the true one. */
  static Optional<Pixel> halfGain(float[] readings, Pixel found, double saturation) {
    PooledFit whole = fit(readings, found, 1, saturation);
    PooledFit half = fit(readings, found, 0.5, saturation);
    double gained = whole.objective() - half.objective();
    boolean distinct = half.pixel().gain().value() < 0.75 * found.gain().value();
    if (!distinct || gained < -DECISIVE || half.isPoor()) {
      return Optional.empty();
    }
    if (gained > DECISIVE || found.noise() < QUIETEST) {
      return Optional.of(half.pixel());
    }
    if (2 * found.noise() > NOISIEST) {
      return Optional.empty();
    }
    throw new InputException(
        "The photon peaks fit a gain of "
            + Numbers.rounded(found.gain().value(), 3)
            + ", and just as well half of that with pure squeezed light. Give gain, noise or a"
            + " calibration.");
  }

  private static PooledFit fit(float[] readings, Pixel found, double factor, double saturation) {
    Pixel start =
        new Pixel(
            found.offset().asGuess(),
            found.gain().times(factor).asGuess(),
            found.sigma().asGuess());
    return new PooledFit(Camera.QCMOS, readings, start, saturation, Model.SQUEEZED_THERMAL);
  }
}
