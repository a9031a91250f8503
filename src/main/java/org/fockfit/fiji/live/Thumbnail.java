package org.fockfit.fiji.live;

import ij.process.FloatProcessor;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.InputImage;
import org.fockfit.io.image.Mark;
import org.fockfit.io.image.Selection;
import org.fockfit.text.Numbers;
import org.fockfit.value.Progress;

/** The mean of some of a stack's frames, with the areas that are selected in it. */
final class Thumbnail {
  /** It is made of about so many readings, from at least a few frames. */
  private static final int READINGS = 2_000_000;

  private static final int LEAST_FRAMES = 4;
  private static final int MOST_FRAMES = 200;

  final BufferedImage picture;
  final String caption;
  final List<Rectangle> selections = new ArrayList<>();
  final List<Point2D> points = new ArrayList<>();

  Thumbnail(InputImage image, Progress progress) {
    Frames frames = image.frames();
    int[] pixels = Selection.all(frames).pixels();
    float[] sum = new float[pixels.length];
    float[] frame = new float[pixels.length];
    int[] sample =
        frames.sample(
            (int) Numbers.clamp((double) READINGS / pixels.length, LEAST_FRAMES, MOST_FRAMES));
    for (int f : sample) {
      progress.check();
      frames.read(f, pixels, frame);
      Arrays.stream(pixels).forEach(i -> sum[i] += frame[i]);
    }
    picture =
        new FloatProcessor(frames.width(), frames.height(), sum)
            .convertToByte(true)
            .getBufferedImage();
    caption =
        frames.count()
            + " frames of "
            + frames.width()
            + " × "
            + frames.height()
            + " pixels. The picture is the mean of "
            + sample.length
            + " of them. "
            + String.join(" ", image.notes())
            + " "
            + String.join(" ", image.markNotes());
    image.marks().stream().filter(Mark::isArea).forEach(mark -> selections.add(mark.bounds()));
    image.marks().stream()
        .filter(mark -> !mark.isArea())
        .forEach(mark -> points.addAll(mark.centres()));
  }
}
