package org.fockfit.ion.imaging;

import java.awt.geom.Point2D;

/** Where an ion's light falls. Pixel centres are on whole numbers. */
public final class Ion {
  /** The width of a spot that could not be measured, in pixels. */
  static final double USUAL_WIDTH = 1.3;

  private final double x;
  private final double y;
  private final double width;

  Ion(double x, double y, double width) {
    this.x = x;
    this.y = y;
    this.width = width;
  }

  /** One that the user pointed at. */
  public static Ion at(double x, double y) {
    return new Ion(x, y, USUAL_WIDTH);
  }

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  public Point2D centre() {
    return new Point2D.Double(x, y);
  }

  /** The spot's standard deviation. */
  public double width() {
    return width;
  }

  double distanceTo(double px, double py) {
    return Math.hypot(px - x, py - y);
  }

  /** The spot's shape, which is 1 at its centre. */
  double shape(double px, double py) {
    return Math.exp(-((px - x) * (px - x) + (py - y) * (py - y)) / (2 * width * width));
  }
}
