package org.fockfit.light.camera;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fockfit.sensor.Flaws;
import org.fockfit.sensor.Pixel;
import org.fockfit.value.Camera;
import org.fockfit.value.Status;

/**
 * Offset, gain, read noise and dark rate for each pixel of a frame, row by row, and their common
 * flaws. Immutable.
 */
public final class CameraCalibration {
  private final Camera camera;
  private final int width;
  private final int height;
  private PixelValues offset = PixelValues.UNKNOWN;
  private PixelValues gain = PixelValues.UNKNOWN;
  private PixelValues sigma = PixelValues.UNKNOWN;
  private PixelValues dark = PixelValues.UNKNOWN;
  private BitSet hot = new BitSet();
  private Flaws flaws = Flaws.NONE;
  private Status status = Status.OK;

  /** One of which nothing is known yet. */
  public CameraCalibration(Camera camera, int width, int height) {
    this.camera = camera;
    this.width = width;
    this.height = height;
  }

  private CameraCalibration with(Consumer<CameraCalibration> change) {
    CameraCalibration copy = new CameraCalibration(camera, width, height);
    copy.offset = offset;
    copy.gain = gain;
    copy.sigma = sigma;
    copy.dark = dark;
    copy.hot = hot;
    copy.flaws = flaws;
    copy.status = status;
    change.accept(copy);
    return copy;
  }

  public CameraCalibration withOffset(PixelValues counts) {
    return with(copy -> copy.offset = counts);
  }

  public CameraCalibration withGain(PixelValues counts) {
    return with(copy -> copy.gain = counts);
  }

  public CameraCalibration withSigma(PixelValues counts) {
    return with(copy -> copy.sigma = counts);
  }

  /** With the same offset, gain and sigma for all pixels. */
  public CameraCalibration withCommon(Pixel pixel) {
    return withOffset(PixelValues.common(pixel.offset()))
        .withGain(PixelValues.common(pixel.gain()))
        .withSigma(PixelValues.common(pixel.sigma()));
  }

  /** In photoelectrons a frame. */
  public CameraCalibration withDark(PixelValues rates) {
    return with(copy -> copy.dark = rates);
  }

  public CameraCalibration withHot(BitSet pixels) {
    return with(copy -> copy.hot = (BitSet) pixels.clone());
  }

  public CameraCalibration withFlaws(Flaws found) {
    return with(copy -> copy.flaws = found);
  }

  public CameraCalibration withStatus(Status verdict) {
    return with(copy -> copy.status = verdict);
  }

  /** Only these pixels, as one row. */
  public CameraCalibration of(int[] pixels) {
    BitSet own = new BitSet();
    IntStream.range(0, pixels.length).filter(i -> hot.get(pixels[i])).forEach(own::set);
    return new CameraCalibration(camera, pixels.length, 1)
        .withOffset(offset.of(pixels))
        .withGain(gain.of(pixels))
        .withSigma(sigma.of(pixels))
        .withDark(dark.of(pixels))
        .withHot(own)
        .withFlaws(flaws)
        .withStatus(status);
  }

  public Camera camera() {
    return camera;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public PixelValues offset() {
    return offset;
  }

  public PixelValues gain() {
    return gain;
  }

  public PixelValues sigma() {
    return sigma;
  }

  public PixelValues dark() {
    return dark;
  }

  public Flaws flaws() {
    return flaws;
  }

  /** Whether its model described the frames that it came from, and they determined it. */
  public Status status() {
    return status;
  }

  public Pixel pixel(int index) {
    return new Pixel(offset.at(index), gain.at(index), sigma.at(index));
  }

  /** The medians over the pixels. */
  public Pixel typical() {
    return new Pixel(offset.typical(), gain.typical(), sigma.typical());
  }

  public boolean isHot(int index) {
    return hot.get(index);
  }

  public int[] hotPixels() {
    return hot.stream().toArray();
  }
}
