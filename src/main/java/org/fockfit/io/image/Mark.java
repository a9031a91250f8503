package org.fockfit.io.image;

import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Something that is marked on an image: an area, or some points. */
public final class Mark {
  /**
   * The start of the name of the points that a live window shows. They stand for an option, and are
   * no selection.
   */
  public static final String LIVE = "FockFit marks";

  private final String name;
  private final boolean area;
  private final Rectangle bounds;
  private final List<Point2D> centres;

  Mark(Roi roi) {
    name = roi.getName() == null ? "" : roi.getName();
    area = roi.isArea();
    bounds = roi.getBounds();
    centres = new ArrayList<>();
    if (roi instanceof PointRoi) {
      FloatPolygon points = roi.getFloatPolygon();
      IntStream.range(0, points.npoints)
          .forEach(i -> centres.add(new Point2D.Double(points.xpoints[i], points.ypoints[i])));
    } else if (area) {
      // An area's coordinates are those of pixel corners.
      centres.add(
          new Point2D.Double(
              roi.getFloatBounds().getCenterX() - 0.5, roi.getFloatBounds().getCenterY() - 0.5));
    }
  }

  public String name() {
    return name;
  }

  public Rectangle bounds() {
    return bounds;
  }

  public boolean isArea() {
    return area;
  }

  /** Each point, or the middle of the area. A line has none. */
  public List<Point2D> centres() {
    return centres;
  }
}
