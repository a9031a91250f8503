package org.fockfit.option.group;

import org.fockfit.PhotonCamera;
import org.fockfit.host.Host;
import org.fockfit.option.Option;
import org.fockfit.option.OptionGroup;
import org.fockfit.option.Tab;
import org.fockfit.value.Camera;
import org.fockfit.value.Given;

/** What is known of a photon-counting camera, beside its kind. */
final class SensorOptions extends OptionGroup {
  static final String[] NOISY = {"qcmos", "emccd"};
  private static final String ESTIMATED = " It may have an error. Left out, it is estimated.";

  private final Option<String> darkFrames =
      add(
          Tab.CAMERA,
          Option.text(
                  "darkframes",
                  "Dark frames",
                  "A stack taken without light, as a file or a title. It gives offset, noise, dark"
                      + " counts and hot pixels. For part of a file, write run.h5:dark.")
              .askedBy(Option.Control.FILE));
  private final Option<Given> offset =
      add(
          Tab.CAMERA,
          Option.given("offset", "Offset (counts)", "The reading without a photon." + ESTIMATED)
              .when("camera", NOISY));
  private final Option<Given> gain =
      add(
          Tab.CAMERA,
          Option.given("gain", "Gain (counts/e⁻)", "Counts for each photoelectron." + ESTIMATED)
              .when("camera", NOISY));
  private final Option<Given> noise =
      add(
          Tab.CAMERA,
          Option.given(
                  "noise",
                  "Read noise (e⁻)",
                  "Read noise in photoelectrons: its σ in counts over the gain." + ESTIMATED)
              .when("camera", NOISY));
  private final Option<Double> saturation =
      add(
          Tab.CAMERA,
          Option.number(
              "saturation",
              "Saturation (counts)",
              "The reading from which pixels are saturated. Left out, the top of the pixel type or"
                  + " of the converter."));

  /** The dark frames are read as the input is. */
  PhotonCamera camera(Camera kind, ImageInput input, Host host) {
    PhotonCamera camera = new PhotonCamera(kind);
    offset.given().ifPresent(camera::offset);
    gain.given().ifPresent(camera::gain);
    noise.given().ifPresent(camera::noise);
    saturation.given().ifPresent(camera::saturation);
    darkFrames.given().ifPresent(name -> camera.darkFrames(input.openBeside(name, host)));
    return camera;
  }
}
