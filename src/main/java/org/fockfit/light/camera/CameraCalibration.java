package org.fockfit.light.camera;

import java.util.BitSet;
import org.fockfit.sensor.Pixel;
import org.fockfit.value.Camera;

/** Offset, gain, read noise and dark rate for each pixel of a frame, row by row. */
public final class CameraCalibration {
  private final Camera camera;
  private final int width;
  private final int height;
  private final PixelValues offset;
  private final PixelValues gain;
  private final PixelValues sigma;
  private final PixelValues dark;
  private final BitSet hot;

  /** Sigma is in counts, and the dark rate in photoelectrons a frame, or unknown. */
  public CameraCalibration(
      Camera camera,
      int width,
      int height,
      PixelValues offset,
      PixelValues gain,
      PixelValues sigma,
      PixelValues dark,
      BitSet hot) {
    this.camera = camera;
    this.width = width;
    this.height = height;
    this.offset = offset;
    this.gain = gain;
    this.sigma = sigma;
    this.dark = dark;
    this.hot = (BitSet) hot.clone();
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

  public Pixel pixel(int index) {
    return new Pixel(offset.at(index), gain.at(index), sigma.at(index));
  }

  public boolean isHot(int index) {
    return hot.get(index);
  }

  public int[] hotPixels() {
    return hot.stream().toArray();
  }
}
