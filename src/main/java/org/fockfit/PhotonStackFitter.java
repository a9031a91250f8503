package org.fockfit;

import java.awt.Rectangle;
import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.batch.InputData;
import org.fockfit.io.image.Selection;
import org.fockfit.light.stack.Mapper;
import org.fockfit.light.stack.SpotReader;
import org.fockfit.model.Detection;
import org.fockfit.value.Detector;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Progress;

/**
 * Fits the light on a photon-counting camera, with one shot in each frame.
 *
 * <pre>{@code
 * PhotonCamera camera = new PhotonCamera(Camera.QCMOS).gain(Given.measured(9.3, 0.05));
 * PhotonStackFitter fitter = new PhotonStackFitter(FitSettings.DEFAULT, Detector.IDEAL, camera);
 * Img<FloatType> r = fitter.map(stack, 1, Progress.NONE).image("r");
 * Fit spot = fitter.within(new Rectangle(10, 12, 3, 3)).fit(stack).only();
 * }</pre>
 */
public final class PhotonStackFitter extends StackFitter {
  private final Detector detector;
  private final PhotonCamera camera;
  private Rectangle area;

  /** One that fits each selection of the image as a spot, or else the whole image. */
  public PhotonStackFitter(FitSettings settings, Detector detector, PhotonCamera camera) {
    super(settings);
    Detection.of(detector);
    camera.setup();
    this.detector = detector;
    this.camera = camera;
  }

  /** Only this rectangle of pixels. */
  public PhotonStackFitter within(Rectangle pixels) {
    area = new Rectangle(pixels);
    return this;
  }

  @Override
  InputData read(FrameStack input, Progress progress) {
    return InputData.of(
        input.image.selections(area).stream()
            .map(
                selection ->
                    SpotReader.read(
                            input.image.frames(),
                            selection,
                            camera.setup(),
                            detector,
                            settings,
                            progress)
                        .noting(camera.notes(input)))
            .collect(Collectors.toList()));
  }

  /** Fits each block of bin × bin pixels as one spot. */
  public PhotonMap map(FrameStack stack, int bin, Progress progress) {
    return stack.during(
        () -> {
          List<Selection> areas = stack.image.selections(area);
          Selection mapped =
              area != null || (areas.size() == 1 && areas.get(0).size() > 1)
                  ? areas.get(0)
                  : Selection.all(stack.image.frames());
          return new PhotonMap(
              stack.image.name(),
              camera.notes(stack),
              Mapper.run(
                  stack.image.frames(), mapped, bin, camera.setup(), detector, settings, progress));
        });
  }
}
