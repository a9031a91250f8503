package org.fockfit.imaging.photon;

import java.util.List;
import java.util.Optional;
import org.fockfit.imaging.Frames;
import org.fockfit.job.InputException;
import org.fockfit.job.Keywords;
import org.fockfit.job.Numbers;
import org.fockfit.measurement.camera.Camera;
import org.fockfit.measurement.camera.CameraCalibration;
import org.fockfit.measurement.camera.Pixel;

/** What the user says of the camera. What was given wins over a calibration or dark frames. */
public final class CameraSetup {
  private final Camera camera;
  private double offset = Double.NaN;
  private double gain = Double.NaN;
  private double noise = Double.NaN;
  private double saturation = Double.NaN;
  private CameraCalibration calibration;
  private Frames darkFrames;

  public CameraSetup(Camera camera) {
    this.camera = camera;
  }

  public CameraSetup offset(double counts) {
    offset = InputException.within(noisy("offset"), counts, -1e9, 1e9);
    return this;
  }

  public CameraSetup gain(double countsPerElectron) {
    gain = InputException.within(noisy("gain"), countsPerElectron, 1e-6, 1e6);
    return this;
  }

  public CameraSetup noise(double electrons) {
    noise = InputException.within(noisy("noise"), electrons, 1e-4, Camera.MAX_NOISE);
    return this;
  }

  /** The reading from which pixels are saturated. */
  public CameraSetup saturation(double counts) {
    saturation = InputException.within("saturation", counts, 1, 1e12);
    return this;
  }

  public CameraSetup calibration(CameraCalibration value) {
    if (value.camera() != camera) {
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

  public CameraSetup darkFrames(Frames value) {
    darkFrames = value;
    return this;
  }

  private String noisy(String option) {
    if (camera == Camera.COUNTS) {
      throw new InputException(
          option
              + " does not apply to camera=counts. Give camera=qcmos or camera=emccd, or leave it"
              + " out.");
    }
    return option;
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
