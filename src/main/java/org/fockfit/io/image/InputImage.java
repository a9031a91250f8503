package org.fockfit.io.image;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.gui.TextRoi;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.text.InputException;
import org.fockfit.value.FileFormat;

/** An input stack, with its name and the selections that the user made on it. */
public final class InputImage {
  private final String name;
  private final Frames frames;
  private final ImagePlus image;
  private final List<Roi> managed;

  private final List<String> notes;

  InputImage(String name, Frames frames, ImagePlus image, List<Roi> managed, List<String> notes) {
    this.notes = notes;
    this.name = name;
    this.frames = frames;
    this.image = image;
    this.managed = managed;
  }

  /** One from a script, which has no selections. */
  public static InputImage of(String name, Frames frames) {
    return new InputImage(
        name, frames, new ImagePlus(), Collections.emptyList(), Collections.emptyList());
  }

  /** An open image, with the selections of the ROI Manager. */
  public static InputImage of(String name, ImagePlus image, List<Roi> managed, FileFormat format) {
    return InputException.during(
        name,
        () -> {
          Axes axes = Stacks.axes(image, format);
          return new InputImage(name, Stacks.frames(image, axes), image, managed, axes.notes);
        });
  }

  /** A file, or a folder of frames. */
  public static InputImage open(String name, Path file, FileFormat format) {
    return InputException.during(name, () -> StackFile.open(file).image(name, format));
  }

  public InputImage named(String source) {
    return new InputImage(source, frames, image, managed, notes);
  }

  /** What was chosen or assumed in reading it, as sentences. */
  public List<String> notes() {
    return notes;
  }

  public String name() {
    return name;
  }

  public Frames frames() {
    return frames;
  }

  /**
   * The active selection, unless it is one of the ROI Manager's or else the overlay's: then those.
   */
  public List<Mark> marks() {
    return rois().stream().map(Mark::new).collect(Collectors.toList());
  }

  private List<Roi> rois() {
    List<Roi> several =
        !managed.isEmpty() || image.getOverlay() == null
            ? managed
            : Arrays.asList(image.getOverlay().toArray());
    Roi active = image.getRoi();
    List<Roi> marks =
        active != null
                && several.stream().noneMatch(roi -> roi.getBounds().equals(active.getBounds()))
            ? Collections.singletonList(active)
            : several;
    return marks.stream()
        .filter(roi -> !(roi instanceof TextRoi || roi instanceof ImageRoi))
        .collect(Collectors.toList());
  }

  /** The rectangle of the option roi; or else each mark, with each point as one; or else all. */
  public List<Selection> selections(Rectangle roi) {
    if (roi != null) {
      return Collections.singletonList(
          Selection.rectangle(frames, roi.x, roi.y, roi.width, roi.height));
    }
    List<Selection> selections = new ArrayList<>();
    for (Roi mark : rois()) {
      if (mark instanceof PointRoi) {
        Arrays.stream(mark.getContainedPoints())
            .forEach(point -> selections.add(Selection.rectangle(frames, point.x, point.y, 1, 1)));
      } else {
        selections.add(selection(mark));
      }
    }
    return selections.isEmpty() ? Collections.singletonList(Selection.all(frames)) : selections;
  }

  private Selection selection(Roi mark) {
    Rectangle box = mark.getBounds();
    String label =
        mark.getName() == null
            ? box.x + "," + box.y + "," + box.width + "," + box.height
            : mark.getName();
    if (!new Rectangle(frames.width(), frames.height()).contains(box)) {
      throw Selection.outside(label, frames);
    }
    return new Selection(
        label,
        frames.width(),
        Arrays.stream(mark.getContainedPoints())
            .mapToInt(point -> point.y * frames.width() + point.x)
            .sorted()
            .distinct()
            .toArray());
  }

  /**
   * Puts numbered points on the image, in place of the earlier ones whose names start in the same
   * way.
   */
  public void mark(String prefix, List<Point2D> points) {
    Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
    Arrays.stream(overlay.toArray())
        .filter(roi -> roi.getName() != null && roi.getName().startsWith(prefix))
        .forEach(overlay::remove);
    for (int i = 0; i < points.size(); i++) {
      PointRoi mark =
          new PointRoi(points.get(i).getX(), points.get(i).getY(), "large orange circle");
      mark.setName(prefix + (i + 1));
      overlay.add(mark);
    }
    image.setOverlay(overlay);
  }
}
