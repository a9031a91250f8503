package org.fockfit.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.host.Host;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.InputImage;
import org.fockfit.io.image.Selection;
import org.fockfit.light.camera.CalibrationFile;
import org.fockfit.light.camera.CameraCalibration;
import org.fockfit.light.camera.PixelValues;
import org.fockfit.light.stack.Calibrator;
import org.fockfit.light.stack.CameraSetup;
import org.fockfit.option.Shown;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.ImagingFigures;
import org.fockfit.sensor.Camera;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.text.Version;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Estimates a camera's calibration and saves it. */
@Plugin(
    type = Command.class,
    name = "calibrate",
    menuPath = FockFitCommand.MENU + "Calibrate Photon Camera...",
    headless = true,
    attrs = @Attr(name = FockFitCommand.RECORDS_ITSELF),
    description =
        "Estimates offset, gain, read noise and dark rate from dim light and dark frames, and saves"
            + " calibration.json.")
public final class CalibratePhotonCamera extends ChartingCommand {
  @Parameter(
      label = "File or image",
      style = FileWidget.OPEN_STYLE,
      required = false,
      persist = false,
      description = Help.IMAGE)
  @Shown(Shown.Tab.DATA)
  private String input;

  @Parameter(
      label = "Camera",
      choices = {"qcmos", "emccd"},
      persist = false,
      description = "The kind of camera.")
  @Shown(Shown.Tab.DATA)
  private String camera = "qcmos";

  @Parameter(
      label = "Dark frames",
      style = FileWidget.OPEN_STYLE,
      required = false,
      persist = false,
      description = Help.DARKFRAMES)
  @Shown(Shown.Tab.DATA)
  private String darkframes;

  @Parameter(
      label = "Offset (counts)",
      required = false,
      persist = false,
      description = Help.OFFSET)
  @Shown(Shown.Tab.CAMERA)
  private Double offset;

  @Parameter(label = "Gain (counts/e⁻)", required = false, persist = false, description = Help.GAIN)
  @Shown(Shown.Tab.CAMERA)
  private Double gain;

  @Parameter(label = "Read noise (e⁻)", required = false, persist = false, description = Help.NOISE)
  @Shown(Shown.Tab.CAMERA)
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

  @Override
  void execute(Host host) {
    CameraSetup setup =
        new CameraSetup(
                Keywords.parse(Camera.class, "camera", camera), offset, gain, noise, saturation)
            .darkFrames(
                darkframes == null
                    ? null
                    : InputImage.open(darkframes, host, channel, slice).frames());
    InputImage image = InputImage.open(input, host, channel, slice);
    Frames frames = image.frames();
    Calibrator calibrator =
        InputException.during(
            image.name(),
            () -> new Calibrator(frames, Selection.all(frames), setup, host.progress()));
    CameraCalibration calibration = calibrator.result(frames.width(), frames.height());
    List<String> notes = new ArrayList<>(calibrator.notes());
    Optional<Path> file =
        output != null && output.toLowerCase(Locale.ROOT).endsWith(".json")
            ? folder()
            : folder().map(folder -> folder.resolve("calibration.json"));
    if (file.isPresent()) {
      CalibrationFile.save(calibration, unlessInput(file.get()));
      output = file.get().toAbsolutePath().getParent().toString();
    }
    notes.add(file.map(path -> "Saved as " + path + ".").orElse("Not saved: give output."));
    ResultRow row =
        summary(calibration).put("message", String.join(" ", notes)).put("version", Version.NUMBER);
    host.show(ResultTable.of(Collections.singletonList(row)));
    draw(host, () -> Collections.singletonList(ImagingFigures.calibration(calibrator.fits(), row)));
  }

  /** The medians over the pixels, and which values each pixel has of its own. */
  private static ResultRow summary(CameraCalibration calibration) {
    List<String> names = Arrays.asList("offset", "gain", "noise", "dark");
    List<PixelValues> parts =
        Arrays.asList(
            calibration.offset(), calibration.gain(), calibration.sigma(), calibration.dark());
    ResultRow row =
        new ResultRow()
            .put("camera", Keywords.of(calibration.camera()))
            .put("width", calibration.width())
            .put("height", calibration.height());
    for (int i = 0; i < names.size(); i++) {
      row.put(
          names.get(i),
          parts.get(i).median() / (names.get(i).equals("noise") ? calibration.gain().median() : 1));
    }
    String own =
        IntStream.range(0, names.size())
            .filter(i -> parts.get(i).size() > 1)
            .mapToObj(names::get)
            .collect(Collectors.joining(","));
    return row.put("per_pixel", own.isEmpty() ? "none" : own)
        .put("hot_pixels", calibration.hotPixels().length);
  }
}
