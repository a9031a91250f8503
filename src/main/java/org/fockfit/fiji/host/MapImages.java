package org.fockfit.fiji.host;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fockfit.light.stack.StateMap;
import org.fockfit.text.Numbers;

/** A map's planes as ImageJ images, each with a calibration bar as its overlay. */
public final class MapImages {
  /** The stops of a colour scale that rises evenly in lightness, for any colour vision. */
  private static final int[] STOPS = {0x14145a, 0x2f55a4, 0x3a93a8, 0x86c38a, 0xfdf06a};

  /** How wide a window shows a small map, in screen pixels. */
  private static final int SHOWN = 400;

  private MapImages() {}

  public static List<ImagePlus> of(StateMap map) {
    List<ImagePlus> images = new ArrayList<>();
    map.images()
        .forEach(
            (name, pixels) -> {
              ImagePlus image =
                  new ImagePlus(
                      name, new FloatProcessor(map.width(), map.height(), pixels, colours()));
              double[] known =
                  IntStream.range(0, pixels.length)
                      .mapToDouble(i -> pixels[i])
                      .filter(Double::isFinite)
                      .sorted()
                      .toArray();
              double low = known.length == 0 ? 0 : known[0];
              double high =
                  known.length == 0
                      ? 1
                      : Math.max(known[known.length - 1 - known.length / 200], low + 1e-6);
              // One step below the least value, so that only NaN takes the first colour.
              image.setDisplayRange(low - (high - low) / 250, high);
              image.setOverlay(bar(map.width(), map.height(), low, high));
              images.add(image);
            });
    return images;
  }

  private static Color colour(double share) {
    double place = Math.min(share, 0.9999) * (STOPS.length - 1);
    float[] from = new Color(STOPS[(int) place]).getRGBColorComponents(null);
    float[] to = new Color(STOPS[(int) place + 1]).getRGBColorComponents(null);
    float mix = (float) (place - Math.floor(place));
    return new Color(
        from[0] + mix * (to[0] - from[0]),
        from[1] + mix * (to[1] - from[1]),
        from[2] + mix * (to[2] - from[2]));
  }

  /** NaN is drawn in the first colour, so that one is black. */
  private static LUT colours() {
    byte[][] channels = new byte[3][256];
    for (int i = 1; i < 256; i++) {
      Color colour = colour(i / 255.0);
      channels[0][i] = (byte) colour.getRed();
      channels[1][i] = (byte) colour.getGreen();
      channels[2][i] = (byte) colour.getBlue();
    }
    return new LUT(channels[0], channels[1], channels[2]);
  }

  /** Drawn as shapes in proportion to the map, since ImageJ's own bar would hide a small one. */
  private static Overlay bar(int width, int height, double low, double high) {
    double unit = Math.min(width, height) / 100.0;
    double left = width - 24 * unit;
    Overlay overlay = new Overlay();
    overlay.add(filled(new Roi(left, unit, 23 * unit, 38 * unit), Color.WHITE));
    int steps = 32;
    for (int i = 0; i < steps; i++) {
      overlay.add(
          filled(
              new Roi(left + unit, (4 + i) * unit, 4 * unit, 1.2 * unit),
              colour(1 - i / (steps - 1.0))));
    }
    for (int i = 0; i <= 2; i++) {
      Shape digits =
          new Font(Font.SANS_SERIF, Font.PLAIN, 100)
              .createGlyphVector(
                  new FontRenderContext(null, true, true),
                  Numbers.rounded(high + (low - high) * i / 2, 2))
              .getOutline();
      double scale = unit * Math.min(0.045, 16 / digits.getBounds2D().getMaxX());
      AffineTransform place =
          new AffineTransform(scale, 0, 0, scale, left + 6 * unit, (6 + 15.7 * i) * unit);
      overlay.add(filled(new ShapeRoi(place.createTransformedShape(digits)), Color.BLACK));
    }
    return overlay;
  }

  private static Roi filled(Roi roi, Color colour) {
    roi.setFillColor(colour);
    return roi;
  }

  /** Zooms in on a small map's window, if it has one. */
  public static void enlarge(ImagePlus image) {
    for (int step = 0;
        step < 12
            && image.getCanvas() != null
            && image.getCanvas().getMagnification() * Math.max(image.getWidth(), image.getHeight())
                < SHOWN * 0.8;
        step++) {
      image.getCanvas().zoomIn(0, 0);
    }
  }
}
