package org.fockfit.light.stack;

import java.util.List;
import java.util.Optional;
import org.fockfit.io.image.Frames;
import org.fockfit.light.camera.CameraCalibration;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.Sensor;
import org.fockfit.sensor.ValueWithError;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.text.Numbers;
import org.fockfit.value.Camera;
import org.fockfit.value.Given;

/** What the user says of the camera. What was given wins over a calibration or dark frames. */
public final class CameraSetup {
  private final Camera camera;
  private final Optional<Given> offset;
  private final Optional<Given> gain;
  private final Optional<Given> noise;
  private final double saturation;
  private CameraCalibration calibration;
  private Frames darkFrames;

  /** What is not given is null. The noise is in photoelectrons, and the rest in counts. */
  public CameraSetup(Camera camera, Given offset, Given gain, Given noise, Double saturation) {
    if (camera == Camera.COUNTS && (offset != null || gain != null || noise != null)) {
      throw new InputException(
          "offset, gain and noise do not apply to camera=counts. Give camera=qcmos or camera=emccd,"
              + " or leave them out.");
    }
    this.camera = camera;
    this.offset = within("offset", offset, -1e9, 1e9);
    this.gain = within("gain", gain, 1e-6, 1e6);
    this.noise = within("noise", noise, 1e-4, Sensor.MAX_NOISE);
    this.saturation =
        saturation == null ? Double.NaN : InputException.within("saturation", saturation, 1, 1e12);
  }

  private static Optional<Given> within(String option, Given given, double least, double most) {
    if (given != null && !given.isFree()) {
      InputException.within(option, given.value(), least, most);
    }
    return Optional.ofNullable(given);
  }

  private static ValueWithError known(Optional<Given> given) {
    return ValueWithError.of(given.orElse(Given.FREE));
  }

  /** Null for none. */
  public CameraSetup calibration(CameraCalibration value) {
    if (value != null && value.camera() != camera) {
      throw new InputException(
          "The calibration is of camera="
              + Keywords.of(value.camera())
              + ", not camera="
              + Keywords.of(camera)
              + ".");
    }
    calibration = value;
    return this;
  }

  /** Null for none. */
  public CameraSetup darkFrames(Frames value) {
    darkFrames = value;
    return this;
  }

  Camera camera() {
    return camera;
  }

  /** What was given as numbers. A noise alone does not tell sigma. */
  Pixel given() {
    return new Pixel(known(offset), known(gain), sigmaAt(known(gain)));
  }

  /** The given noise in counts, at some gain. */
  ValueWithError sigmaAt(ValueWithError someGain) {
    return someGain.isKnown() && known(noise).isKnown()
        ? known(noise).times(someGain.value())
        : ValueWithError.UNKNOWN;
  }

  /**
   * A pixel's calibration, with what was given in place of what was found. Of the rest, what is
   * free or came from the light itself is only a guess, for the fit of that light to find.
   */
  Pixel resolve(Pixel found, boolean levelFromLight, boolean gainFromLight) {
    ValueWithError itsGain =
        known(gain).or(guessIf(gainFromLight || gain.isPresent(), found.gain()));
    return new Pixel(
        known(offset).or(guessIf(levelFromLight || offset.isPresent(), found.offset())),
        itsGain,
        sigmaAt(itsGain).or(guessIf(levelFromLight || noise.isPresent(), found.sigma())));
  }

  private static ValueWithError guessIf(boolean guessed, ValueWithError value) {
    return guessed ? value.asGuess() : value;
  }

  /** In photoelectrons, or NaN. */
  double givenNoise() {
    return known(noise).value();
  }

  Optional<CameraCalibration> file() {
    return Optional.ofNullable(calibration);
  }

  Optional<Frames> darks() {
    return Optional.ofNullable(darkFrames);
  }

  /** As given, or else the most that the stack's pixel type holds. */
  double saturationOf(Frames frames) {
    return Double.isNaN(saturation) ? frames.ceiling() : saturation;
  }

  /** The same, or the top of a 12- or 14-bit converter if these readings pile up there. */
  double saturationOf(Frames frames, List<float[]> series) {
    float most = Float.NEGATIVE_INFINITY;
    int times = 0;
    for (float[] readings : series) {
      for (float reading : readings) {
        times = reading > most ? 1 : times + (reading == most ? 1 : 0);
        most = Math.max(most, reading);
      }
    }
    boolean piled =
        times > 2 && most >= 255 && Numbers.isWhole(most) && Long.bitCount((long) most + 1) == 1;
    return Double.isNaN(saturation) && piled ? most : saturationOf(frames);
  }

  /** Refuses a calibration or dark frames that are not of this stack's size. */
  void checkAgainst(Frames frames) {
    if (calibration != null && darkFrames != null) {
      throw new InputException(
          "Both calibration and darkframes are given. Leave out one, or calibrate anew.");
    }
    if (calibration != null) {
      checkSize("The calibration is", calibration.width(), calibration.height(), frames);
    }
    if (darkFrames != null) {
      checkSize("The darkframes are", darkFrames.width(), darkFrames.height(), frames);
      try {
        darkFrames.needing(SpotReader.MIN_FRAMES);
      } catch (InputException e) {
        throw e.in("darkframes");
      }
    }
  }

  private static void checkSize(String subject, int width, int height, Frames frames) {
    if (width != frames.width() || height != frames.height()) {
      throw new InputException(
          subject
              + " "
              + width
              + " × "
              + height
              + " pixels, but the stack is "
              + frames.width()
              + " × "
              + frames.height()
              + ". Both must come from the same part of the sensor.");
    }
  }
}
