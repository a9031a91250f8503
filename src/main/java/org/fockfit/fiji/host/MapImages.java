package org.fockfit.fiji.host;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.ImageWindow;
import ij.process.FloatProcessor;
import ij.process.LUT;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.util.ArrayList;
import java.util.List;
import org.fockfit.PhotonMap;
import org.fockfit.light.stack.StateMap;
import org.fockfit.report.Labels;
import org.fockfit.report.chart.ColourScale;
import org.fockfit.text.Numbers;

/** A map's planes as ImageJ images, and their windows with a colour bar below the data. */
public final class MapImages {
  /** How wide a window shows a small map, in screen pixels. */
  private static final int SHOWN = 300;

  /** How far each further window lies behind the first. */
  private static final int CASCADE = 26;

  private static final int BAR_HEIGHT = 32;

  private MapImages() {}

  public static List<ImagePlus> of(PhotonMap map) {
    StateMap planes = map.planes();
    List<ImagePlus> images = new ArrayList<>();
    planes
        .images()
        .forEach(
            (name, pixels) -> {
              ImagePlus image =
                  new ImagePlus(
                      name, new FloatProcessor(planes.width(), planes.height(), pixels, colours()));
              ColourScale range = ColourScale.of(pixels);
              // One step below the least value, so that only NaN takes the first colour.
              image.setDisplayRange(range.low - (range.high - range.low) / 250, range.high);
              map.scale().applyTo(image);
              images.add(image);
            });
    return images;
  }

  /** NaN is drawn in the first colour, so that one is black. */
  private static LUT colours() {
    byte[][] channels = new byte[3][256];
    ColourScale scale = new ColourScale(0, 255);
    for (int i = 1; i < 256; i++) {
      Color colour = scale.colour(i);
      channels[0][i] = (byte) colour.getRed();
      channels[1][i] = (byte) colour.getGreen();
      channels[2][i] = (byte) colour.getBlue();
    }
    return new LUT(channels[0], channels[1], channels[2]);
  }

  /**
   * Enlarges an image's window if it has one, gives it its bar, and puts it behind so many others.
   */
  static void arrange(ImagePlus image, int behind) {
    ImageWindow window = image.getWindow();
    if (window == null) {
      return;
    }
    for (int step = 0;
        step < 12
            && image.getCanvas().getMagnification() * Math.max(image.getWidth(), image.getHeight())
                < SHOWN * 0.8;
        step++) {
      image.getCanvas().zoomIn(0, 0);
    }
    EventQueue.invokeLater(
        () -> {
          window.add(bar(image));
          window.pack();
          window.setLocation(CASCADE * behind, CASCADE * (8 - Math.min(behind, 8)));
        });
  }

  /** It follows the image's colours and display range. */
  private static Canvas bar(ImagePlus image) {
    Canvas bar =
        new Canvas() {
          @Override
          public void paint(Graphics graphics) {
            LUT colours = image.getProcessor().getLut();
            for (int x = 0; x < getWidth(); x++) {
              graphics.setColor(new Color(colours.getRGB(1 + 254 * x / getWidth())));
              graphics.drawLine(x, 0, x, BAR_HEIGHT / 3);
            }
            graphics.setColor(Color.BLACK);
            String[] texts = {
              Numbers.rounded(image.getDisplayRangeMin(), 3),
              Labels.of(image.getTitle()),
              Numbers.rounded(image.getDisplayRangeMax(), 3)
            };
            for (int i = 0; i < texts.length; i++) {
              graphics.drawString(
                  texts[i],
                  i * (getWidth() - graphics.getFontMetrics().stringWidth(texts[i])) / 2,
                  BAR_HEIGHT - 6);
            }
          }
        };
    bar.setBackground(Color.WHITE);
    bar.setPreferredSize(new Dimension(SHOWN / 2, BAR_HEIGHT));
    ImagePlus.addImageListener(
        new ImageListener() {
          @Override
          public void imageOpened(ImagePlus other) {}

          @Override
          public void imageClosed(ImagePlus other) {
            if (other.equals(image)) {
              ImagePlus.removeImageListener(this);
            }
          }

          @Override
          public void imageUpdated(ImagePlus other) {
            bar.repaint();
          }
        });
    return bar;
  }
}
