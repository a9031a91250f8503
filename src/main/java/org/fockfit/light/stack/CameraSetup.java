package org.fockfit.light.stack;

import java.util.List;
import java.util.Optional;
import org.fockfit.io.image.Frames;
import org.fockfit.light.camera.CameraCalibration;
import org.fockfit.sensor.Camera;
import org.fockfit.sensor.Pixel;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.text.Numbers;

/** What the user says of the camera. What was given wins over a calibration or dark frames. */
public final class CameraSetup {
  private final Camera camera;
  private final double offset;
  private final double gain;
  private final double noise;
  private final double saturation;
  private CameraCalibration calibration;
  private Frames darkFrames;

  /** What is not given is null. The noise is in photoelectrons, and the rest in counts. */
  public CameraSetup(Camera camera, Double offset, Double gain, Double noise, Double saturation) {
    if (camera == Camera.COUNTS && (offset != null || gain != null || noise != null)) {
      throw new InputException(
          "offset, gain and noise do not apply to camera=counts. Give camera=qcmos or camera=emccd,"
              + " or leave them out.");
    }
    this.camera = camera;
    this.offset = offset == null ? Double.NaN : InputException.within("offset", offset, -1e9, 1e9);
    this.gain = gain == null ? Double.NaN : InputException.within("gain", gain, 1e-6, 1e6);
    this.noise =
        noise == null ? Double.NaN : InputException.within("noise", noise, 1e-4, Camera.MAX_NOISE);
    this.saturation =
        saturation == null ? Double.NaN : InputException.within("saturation", saturation, 1, 1e12);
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
    return Pixel.of(offset, gain, noise);
  }

  /** In photoelectrons, or NaN. */
  double givenNoise() {
    return noise;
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
        darkFrames.needing(SpotFit.MIN_FRAMES);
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
