package org.fockfit.command;

import org.fockfit.host.Host;
import org.fockfit.io.FileErrors;
import org.fockfit.io.image.InputImage;
import org.fockfit.light.camera.CalibrationFile;
import org.fockfit.light.camera.CameraCalibration;
import org.fockfit.light.stack.CameraSetup;
import org.fockfit.option.Shown;
import org.fockfit.sensor.Camera;
import org.fockfit.text.Keywords;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** A fit of a photon-counting camera's stack. */
public abstract class CameraCommand extends PhotonCountingCommand {
  private static final String NOISY = "camera=qcmos|emccd";

  @Parameter(
      label = "File or image",
      style = FileWidget.OPEN_STYLE,
      required = false,
      persist = false,
      description = Help.IMAGE)
  @Shown(Shown.Tab.DATA)
  String input;

  @Parameter(
      label = "Area (x,y,width,height)",
      required = false,
      persist = false,
      description =
          "x,y,width,height. Left out, the image's selection, those of the ROI Manager or the"
              + " overlay, or else the whole image.")
  @Shown(Shown.Tab.DATA)
  String roi;

  @Parameter(
      label = "Camera",
      choices = {"counts", "qcmos", "emccd"},
      persist = false,
      description =
          "counts if the pixels are photon numbers already. With a calibration, its camera is"
              + " used.")
  @Shown(Shown.Tab.DATA)
  private String camera = "counts";

  @Parameter(
      label = "Calibration file",
      style = FileWidget.OPEN_STYLE,
      required = false,
      persist = false,
      description = "A file from Calibrate Photon Camera.")
  @Shown(value = Shown.Tab.CAMERA, when = NOISY)
  private String calibration;

  @Parameter(
      label = "Dark frames",
      style = FileWidget.OPEN_STYLE,
      required = false,
      persist = false,
      description = Help.DARKFRAMES)
  @Shown(Shown.Tab.CAMERA)
  private String darkframes;

  @Parameter(
      label = "Offset (counts)",
      required = false,
      persist = false,
      description = Help.OFFSET)
  @Shown(value = Shown.Tab.CAMERA, when = NOISY)
  private Double offset;

  @Parameter(label = "Gain (counts/e⁻)", required = false, persist = false, description = Help.GAIN)
  @Shown(value = Shown.Tab.CAMERA, when = NOISY)
  private Double gain;

  @Parameter(label = "Read noise (e⁻)", required = false, persist = false, description = Help.NOISE)
  @Shown(value = Shown.Tab.CAMERA, when = NOISY)
  private Double noise;

  @Parameter(
      label = "Saturation (counts)",
      required = false,
      persist = false,
      description = Help.SATURATION)
  @Shown(Shown.Tab.CAMERA)
  private Double saturation;

  @Parameter(label = "Channel", required = false, persist = false, description = Help.CHANNEL)
  @Shown(Shown.Tab.FILE_FORMAT)
  private Integer channel;

  @Parameter(label = "Slice", required = false, persist = false, description = Help.SLICE)
  @Shown(Shown.Tab.FILE_FORMAT)
  private Integer slice;

  public InputImage open(String name, Host host) {
    return InputImage.open(name, host, channel, slice);
  }

  CameraSetup setup(Host host) {
    CameraCalibration file =
        calibration == null
            ? null
            : CalibrationFile.open(FileErrors.path("calibration", calibration));
    Camera kind =
        file != null && camera.equals("counts")
            ? file.camera()
            : Keywords.parse(Camera.class, "camera", camera);
    return new CameraSetup(kind, offset, gain, noise, saturation)
        .calibration(file)
        .darkFrames(darkframes == null ? null : open(darkframes, host).frames());
  }
}
