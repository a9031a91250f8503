package org.fockfit.fiji.live;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.fockfit.text.Numbers;

/**
 * A stack's mean with numbered marks. A drag moves one, a click adds one, and a right click deletes
 * one.
 */
final class MarkCanvas extends JComponent {
  private static final long serialVersionUID = 1L;

  /** A mark's radius on the screen, within which a press takes hold of it. */
  private static final int RADIUS = 8;

  private static final Color MARK = new Color(0xffb000);
  private static final Color SELECTION = new Color(0x56b4e9);

  private transient Thumbnail frames;
  private transient List<Point2D> marks = new ArrayList<>();
  private transient List<Rectangle> areas = Collections.emptyList();
  private int held = -1;
  private boolean changed;

  /** The listener hears of the marks after each edit. Without one they cannot be edited. */
  MarkCanvas(Optional<Consumer<List<Point2D>>> listener) {
    setName("marks");
    listener.ifPresent(this::edit);
  }

  private void edit(Consumer<List<Point2D>> listener) {
    setToolTipText("Drag a mark to move it, click to add one, and right-click to delete one.");
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent press) {
            take(press);
          }

          @Override
          public void mouseDragged(MouseEvent drag) {
            if (held >= 0) {
              marks.set(held, pixelAt(drag.getPoint()));
              changed = true;
              repaint();
            }
          }

          @Override
          public void mouseReleased(MouseEvent release) {
            held = -1;
            if (changed) {
              listener.accept(new ArrayList<>(marks));
            }
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  private void take(MouseEvent press) {
    changed = false;
    if (frames == null) {
      return;
    }
    held =
        IntStream.range(0, marks.size())
            .filter(i -> onScreen(marks.get(i)).distance(press.getPoint()) <= RADIUS)
            .findFirst()
            .orElse(-1);
    if (SwingUtilities.isRightMouseButton(press) || press.isAltDown() || press.isPopupTrigger()) {
      changed = held >= 0 && marks.remove(held) != null;
      held = -1;
    } else if (held < 0
        && onScreen(new Rectangle(frames.picture.getWidth(), frames.picture.getHeight()))
            .contains(press.getPoint())) {
      marks.add(pixelAt(press.getPoint()));
      held = marks.size() - 1;
      changed = true;
    }
    repaint();
  }

  void showFrames(Thumbnail thumbnail, List<Rectangle> selected) {
    frames = thumbnail;
    areas = selected;
    repaint();
  }

  /** Unless the user has hold of one. */
  void showMarks(List<Point2D> points) {
    marks = held < 0 ? new ArrayList<>(points) : marks;
    repaint();
  }

  /** From the image's corners to the screen. */
  private AffineTransform view() {
    double scale =
        Math.min(
            (double) getWidth() / frames.picture.getWidth(),
            (double) getHeight() / frames.picture.getHeight());
    return new AffineTransform(
        scale,
        0,
        0,
        scale,
        (getWidth() - scale * frames.picture.getWidth()) / 2,
        (getHeight() - scale * frames.picture.getHeight()) / 2);
  }

  /** Pixel centres are on whole numbers. */
  Point2D onScreen(Point2D pixel) {
    return view().transform(new Point2D.Double(pixel.getX() + 0.5, pixel.getY() + 0.5), null);
  }

  private Shape onScreen(Rectangle area) {
    return view().createTransformedShape(area);
  }

  private Point2D pixelAt(Point2D screen) {
    AffineTransform view = view();
    return new Point2D.Double(
        Numbers.clamp(
            (screen.getX() - view.getTranslateX()) / view.getScaleX() - 0.5,
            0,
            frames.picture.getWidth() - 1),
        Numbers.clamp(
            (screen.getY() - view.getTranslateY()) / view.getScaleY() - 0.5,
            0,
            frames.picture.getHeight() - 1));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    if (frames == null) {
      return;
    }
    Graphics2D own = (Graphics2D) graphics.create();
    own.drawImage(frames.picture, view(), null);
    own.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    own.setStroke(new BasicStroke(1.5f));
    own.setColor(SELECTION);
    areas.forEach(area -> own.draw(onScreen(area)));
    own.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 11));
    for (int i = 0; i < marks.size(); i++) {
      Point2D at = onScreen(marks.get(i));
      String number = String.valueOf(i + 1);
      int width = own.getFontMetrics().stringWidth(number);
      int left = (int) at.getX() - width / 2;
      int top = (int) Math.max(at.getY() - RADIUS - 15, 0);
      own.setColor(MARK);
      own.draw(
          new Ellipse2D.Double(at.getX() - RADIUS, at.getY() - RADIUS, 2 * RADIUS, 2 * RADIUS));
      own.fillRect(left - 1, top, width + 2, 13);
      own.setColor(Color.BLACK);
      own.drawString(number, left, top + 11);
    }
    own.dispose();
  }
}
