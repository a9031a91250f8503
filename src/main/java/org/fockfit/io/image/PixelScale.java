package org.fockfit.io.image;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.awt.Rectangle;

/** The size and the origin of an image's pixels. Immutable. */
public final class PixelScale {
  private final Calibration calibration = new Calibration();

  /** Of blocks of bin × bin pixels that start at the corner of an area. */
  PixelScale(Calibration pixels, Rectangle area, int bin) {
    if (pixels.scaled()) {
      calibration.pixelWidth = pixels.pixelWidth * bin;
      calibration.pixelHeight = pixels.pixelHeight * bin;
      calibration.xOrigin = (pixels.xOrigin - area.x) / bin;
      calibration.yOrigin = (pixels.yOrigin - area.y) / bin;
      calibration.setUnit(pixels.getUnit());
    }
  }

  public void applyTo(ImagePlus image) {
    image.setCalibration(calibration);
  }
}
