package org.fockfit.io.image;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.measure.Calibration;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.fockfit.text.InputException;
import org.fockfit.value.FileFormat;

/** An input stack, with its name and the selections that the user made on it. */
public final class InputImage {
  private final String name;
  private final Frames frames;
  private final ImagePlus image;
  private final Marks marks;
  private final List<String> notes;

  private InputImage(String name, Frames frames, ImagePlus image, Marks marks, List<String> notes) {
    this.name = name;
    this.frames = frames;
    this.image = image;
    this.marks = marks;
    this.notes = notes;
  }

  /** With the image's selections and those of the ROI Manager, and in its calibrated values. */
  static InputImage of(
      String name, Frames raw, ImagePlus image, List<Roi> managed, List<String> notes) {
    Calibration calibration = image.getCalibration().copy();
    // Signed pixels were read as such, and ImageJ applies no function to 32 bits.
    boolean shifted =
        calibration.getFunction() == Calibration.STRAIGHT_LINE
            && Arrays.equals(calibration.getCoefficients(), new double[] {Short.MIN_VALUE, 1});
    if (!calibration.calibrated() || shifted || !Double.isFinite(raw.ceiling())) {
      return new InputImage(name, raw, image, new Marks(image, managed), notes);
    }
    List<String> more = new ArrayList<>(notes);
    more.add(
        "The readings are the image's calibrated values ("
            + calibration.getValueUnit()
            + "), and so are offset and gain.");
    return new InputImage(
        name, raw.converted(calibration::getCValue), image, new Marks(image, managed), more);
  }

  /** The bounds of the selections that would count. */
  public static List<Rectangle> selectedAreas(ImagePlus image, List<Roi> managed) {
    return new Marks(image, managed).rois.stream().map(Roi::getBounds).collect(Collectors.toList());
  }

  /** One from a script, which has no selections. */
  public static InputImage of(
      String name, RandomAccessibleInterval<? extends RealType<?>> stack, FileFormat format) {
    return InputException.during(name, () -> new LabelledAxes(stack).image(name, format));
  }

  /** An open image, with the selections of the ROI Manager. */
  public static InputImage of(String name, ImagePlus image, List<Roi> managed, FileFormat format) {
    return InputException.during(
        name,
        () -> {
          Axes axes = Stacks.axes(image, format);
          VirtualFiles.require(image);
          return of(name, Stacks.frames(image, axes), image, managed, axes.notes);
        });
  }

  /** A file, or a folder of frames. */
  public static InputImage open(String name, Path file, FileFormat format) {
    return InputException.during(name, () -> StackFile.open(file).image(name, format));
  }

  public InputImage named(String source) {
    return new InputImage(source, frames, image, marks, notes);
  }

  /** With only some of its frames. */
  public InputImage with(Frames part) {
    return new InputImage(name, part, image, marks, notes);
  }

  /** What was assumed in choosing its marks, for those who use them. */
  public List<String> markNotes() {
    return marks.notes;
  }

  /** Of blocks of bin × bin pixels that start at the corner of an area. */
  public PixelScale scaleOf(Rectangle area, int bin) {
    return new PixelScale(image.getCalibration(), area, bin);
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

  public List<Mark> marks() {
    return marks.rois.stream().map(Mark::new).collect(Collectors.toList());
  }

  /** The rectangle of the option roi; or else each mark, with each point as one; or else all. */
  public List<Selection> selections(Rectangle roi) {
    if (roi != null) {
      return Collections.singletonList(
          Selection.rectangle(frames, roi.x, roi.y, roi.width, roi.height));
    }
    List<Selection> selections = new ArrayList<>();
    for (Roi mark : marks.rois) {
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
    image.setHideOverlay(false);
  }
}
