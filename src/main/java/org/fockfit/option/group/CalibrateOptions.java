package org.fockfit.option.group;

import java.util.Arrays;
import java.util.List;
import org.fockfit.PhotonCamera;
import org.fockfit.host.Host;
import org.fockfit.option.Option;
import org.fockfit.option.Tab;
import org.fockfit.value.Camera;

/** The options of Calibrate Photon Camera. */
public final class CalibrateOptions extends CommandOptions {
  private final ImageInput input = include(new ImageInput());
  private final Option<Camera> kind =
      add(
          Tab.DATA,
          Option.choice(
              "camera",
              "Camera",
              "The kind of camera.",
              Arrays.asList(Camera.QCMOS, Camera.EMCCD)));
  private final SensorOptions sensor = include(new SensorOptions());

  public ImageInput input() {
    return input;
  }

  public PhotonCamera camera(Host host) {
    return sensor.camera(kind.get(), input, host);
  }

  @Override
  public List<String> usual() {
    return Arrays.asList("input", "camera", "darkframes", "dataset", "output");
  }
}
