package org.fockfit.io.image;

import java.util.stream.IntStream;
import org.fockfit.text.InputException;

/** Some pixels of a frame, with a name. */
public final class Selection {
  private final String label;
  private final int frameWidth;
  private final int[] pixels;

  /** From rising row-by-row indices. */
  public Selection(String label, int frameWidth, int[] pixels) {
    if (pixels.length == 0) {
      throw new InputException("The selection " + label + " holds no pixel.");
    }
    this.label = label;
    this.frameWidth = frameWidth;
    this.pixels = pixels.clone();
  }

  public static Selection all(Frames frames) {
    return rectangle(frames, 0, 0, frames.width(), frames.height());
  }

  public static Selection rectangle(Frames frames, int x, int y, int width, int height) {
    String label = x + "," + y + "," + width + "," + height;
    if (width < 1 || height < 1) {
      throw new InputException(
          "roi=" + label + " is empty. Give x,y,width,height with a size of at least 1.");
    }
    if (x < 0 || y < 0 || width > frames.width() - x || height > frames.height() - y) {
      throw outside(label, frames);
    }
    return new Selection(
        label,
        frames.width(),
        IntStream.range(0, width * height)
            .map(i -> (y + i / width) * frames.width() + x + i % width)
            .toArray());
  }

  /** The refusal of a selection that leaves the frame. */
  public static InputException outside(String label, Frames frames) {
    return new InputException(
        "The selection "
            + label
            + " reaches outside the image, which is "
            + frames.width()
            + " × "
            + frames.height()
            + " pixels. Move it inside; x and y count from 0.");
  }

  public String label() {
    return label;
  }

  public int size() {
    return pixels.length;
  }

  public int[] pixels() {
    return pixels.clone();
  }

  /** Of its i-th pixel. */
  public int x(int i) {
    return pixels[i] % frameWidth;
  }

  public int y(int i) {
    return pixels[i] / frameWidth;
  }

  public double centreX() {
    return IntStream.range(0, size()).map(this::x).average().getAsDouble();
  }

  public double centreY() {
    return IntStream.range(0, size()).map(this::y).average().getAsDouble();
  }
}
