package org.fockfit.fiji.live;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.gui.RoiListener;
import ij.process.FloatPolygon;
import java.awt.EventQueue;
import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.io.image.Mark;

/**
 * Shows the marks as points on the open image too, and follows what the user selects there. For the
 * event thread.
 */
final class ImageMarks implements RoiListener {
  private static final AtomicInteger WINDOWS = new AtomicInteger();

  private final String name = Mark.LIVE + " " + WINDOWS.incrementAndGet();
  private final Consumer<List<Point2D>> onEdit;
  private final Runnable onSelection;
  private ImagePlus image;
  private boolean showing;
  private boolean placed;

  /** One listener hears of the marks after each edit, and the other of any other selection. */
  ImageMarks(Consumer<List<Point2D>> onEdit, Runnable onSelection) {
    this.onEdit = onEdit;
    this.onSelection = onSelection;
    Roi.addRoiListener(this);
  }

  private boolean isOurs(Roi roi) {
    return roi instanceof PointRoi && name.equals(roi.getName());
  }

  /** On an image, or on none if that is null. The user's own selection is left as it is. */
  void show(ImagePlus target, List<Point2D> marks) {
    showing = true;
    if (image != null && isOurs(image.getRoi()) && (!image.equals(target) || marks.isEmpty())) {
      image.deleteRoi();
    }
    image = target;
    Roi present = image == null ? null : image.getRoi();
    if (image != null
        && !marks.isEmpty()
        && (present == null || (isOurs(present) && !isAt(present, marks)))) {
      FloatPolygon polygon = new FloatPolygon();
      marks.forEach(mark -> polygon.addPoint(mark.getX(), mark.getY()));
      PointRoi points = new PointRoi(polygon);
      points.setOptions("large orange circle label");
      points.setName(name);
      image.setRoi(points);
    }
    placed = image != null && isOurs(image.getRoi());
    showing = false;
  }

  private static List<Point2D> points(Roi roi) {
    FloatPolygon polygon = roi.getFloatPolygon();
    return IntStream.range(0, polygon.npoints)
        .mapToObj(i -> new Point2D.Double(polygon.xpoints[i], polygon.ypoints[i]))
        .collect(Collectors.toList());
  }

  /** In any order, and to the decimal that the option keeps. */
  private static boolean isAt(Roi roi, List<Point2D> marks) {
    List<Point2D> points = points(roi);
    return points.size() == marks.size()
        && marks.stream()
            .allMatch(mark -> points.stream().anyMatch(point -> point.distance(mark) < 0.1));
  }

  @Override
  public void roiModified(ImagePlus changed, int how) {
    if (changed == null || !changed.equals(image) || (showing && EventQueue.isDispatchThread())) {
      return;
    }
    EventQueue.invokeLater(
        () -> {
          Roi roi = changed.getRoi();
          if (isOurs(roi)) {
            onEdit.accept(points(roi));
          } else if (roi == null || !String.valueOf(roi.getName()).startsWith(Mark.LIVE)) {
            // An area that is drawn in place of the marks is meant instead; a mere click is none.
            if (placed && roi != null && roi.isArea() && roi.getBounds().width > 1) {
              onEdit.accept(Collections.emptyList());
            }
            onSelection.run();
          }
        });
  }

  void close() {
    Roi.removeRoiListener(this);
    show(null, Collections.emptyList());
  }
}
