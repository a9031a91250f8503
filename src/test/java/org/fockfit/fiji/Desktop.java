package org.fockfit.fiji;

import ij.Executer;
import ij.measure.ResultsTable;
import ij.plugin.frame.PlugInFrame;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.ComboPopup;
import org.fockfit.command.Verb;

/** Works ImageJ's windows with a real mouse and keyboard, and photographs them. */
public final class Desktop {
  /** This catches a hang, and measures nothing. */
  private static final int PATIENCE_SECONDS = 90;

  private final Robot robot = new Robot();
  private final Path screenshots;

  public Desktop(Path screenshots) throws AWTException {
    this.screenshots = screenshots;
  }

  /** Some steps, which may fail in any way. */
  public interface Tour {
    void run(Desktop desktop) throws Exception;
  }

  /** Runs a tour in the embedded ImageJ, and ends the process with its outcome. */
  public static void main(String screenshots, Tour tour) {
    try {
      PlainImageJ.open();
      tour.run(new Desktop(Paths.get(screenshots)));
      System.out.println("The tour is complete.");
      System.exit(0);
    } catch (Throwable e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  public static void require(boolean condition, String what) {
    if (!condition) {
      throw new AssertionError(what);
    }
  }

  public static <T> T onEventThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
  }

  public <T> T await(String what, Supplier<Optional<T>> look) {
    for (int tries = 0; tries < 100 * PATIENCE_SECONDS; tries++) {
      Optional<T> found = onEventThread(look);
      if (found.isPresent()) {
        return found.get();
      }
      robot.delay(10);
    }
    shoot(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()), "failure");
    throw new AssertionError("Waited in vain for " + what);
  }

  public void until(String what, BooleanSupplier condition) {
    await(what, () -> Optional.of(true).filter(unused -> condition.getAsBoolean()));
  }

  public static Stream<Window> showing(String titleStart) {
    return Arrays.stream(Window.getWindows())
        .filter(Window::isShowing)
        .filter(
            window ->
                (window instanceof Frame
                        ? ((Frame) window).getTitle()
                        : window instanceof Dialog ? ((Dialog) window).getTitle() : "")
                    .startsWith(titleStart));
  }

  public Window window(String titleStart) {
    return await(
        "a window " + titleStart, () -> showing(titleStart).reduce((older, newer) -> newer));
  }

  public static <T> Stream<T> all(Component root, Class<T> type) {
    Stream<T> below =
        root instanceof Container
            ? Arrays.stream(((Container) root).getComponents()).flatMap(child -> all(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  /** Menus may have windows of their own. */
  public static Optional<JComponent> part(Window window, String name) {
    return Stream.concat(Stream.of(window), Arrays.stream(window.getOwnedWindows()))
        .flatMap(each -> all(each, JComponent.class))
        .filter(part -> name.equals(part.getName()) && part.isShowing())
        .findFirst();
  }

  public JComponent find(Window window, String name) {
    return await(name, () -> part(window, name));
  }

  /** As a click on its menu entry does. The thread ends with the command. */
  public static Thread start(Verb verb) {
    Thread command = new Thread(new Executer(verb.label()));
    command.start();
    return command;
  }

  public Window live(Verb verb) {
    return window(verb.label().replace("...", ""));
  }

  /** Waits until the preview has followed all changes. */
  public void settle(Window live) {
    robot.waitForIdle();
    robot.delay(40);
    until("the preview", () -> !part(live, "Stop").isPresent());
    robot.waitForIdle();
  }

  /** Sets fields from words such as model=thermal, without the mouse. */
  public void fill(Window live, String... entries) {
    for (String entry : entries) {
      String key = entry.substring(0, entry.indexOf('='));
      String text = entry.substring(key.length() + 1);
      onEventThread(
          () -> {
            JComponent control =
                all(live, JComponent.class)
                    .filter(part -> key.equals(part.getName()))
                    .findFirst()
                    .get();
            if (control instanceof JComboBox) {
              ((JComboBox<?>) control).setSelectedItem(text);
              require(
                  text.equals(((JComboBox<?>) control).getSelectedItem()), entry + " is no choice");
            } else {
              ((JTextField) control).setText(text);
            }
            return control;
          });
      robot.delay(30);
    }
    settle(live);
  }

  /** Presses Run, and waits for the command's end. */
  public void run(Window live, Thread command) {
    click(find(live, "Run"));
    until("the command's end", () -> !command.isAlive());
  }

  public static String verdict(Window window) {
    return onEventThread(() -> part(window, "verdict").map(JComponent::getToolTipText).orElse(""));
  }

  public void click(JComponent part) {
    onEventThread(
        () -> {
          SwingUtilities.getWindowAncestor(part).toFront();
          part.scrollRectToVisible(new Rectangle(part.getSize()));
          return part;
        });
    robot.waitForIdle();
    click(part, new Point(part.getWidth() / 2, part.getHeight() / 2), InputEvent.BUTTON1_DOWN_MASK);
  }

  public void click(Component part, Point2D place, int button) {
    move(part, place);
    robot.mousePress(button);
    robot.mouseRelease(button);
    robot.waitForIdle();
  }

  public void drag(Component part, Point2D from, Point2D to) {
    move(part, from);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    move(part, new Point2D.Double((from.getX() + to.getX()) / 2, (from.getY() + to.getY()) / 2));
    move(part, to);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
  }

  private void move(Component part, Point2D place) {
    Point corner = onEventThread(part::getLocationOnScreen);
    robot.mouseMove(corner.x + (int) place.getX(), corner.y + (int) place.getY());
    robot.waitForIdle();
    robot.delay(20);
  }

  /** Opens a list, and clicks an entry. */
  public void choose(Window window, String key, String entry) {
    JComboBox<?> list = (JComboBox<?>) find(window, key);
    click(list);
    JList<?> entries = ((ComboPopup) list.getUI().getAccessibleChild(list, 0)).getList();
    until("the list of " + key, entries::isShowing);
    int place =
        IntStream.range(0, list.getItemCount())
            .filter(i -> entry.equals(list.getItemAt(i)))
            .findFirst()
            .getAsInt();
    Rectangle cell = entries.getCellBounds(place, place);
    click(
        entries,
        new Point2D.Double(cell.getCenterX(), cell.getCenterY()),
        InputEvent.BUTTON1_DOWN_MASK);
  }

  public void press(int... keys) {
    for (int key : keys) {
      robot.keyPress(key);
      robot.keyRelease(key);
    }
    robot.waitForIdle();
  }

  public void shoot(Window window, String name) {
    onEventThread(
        () -> {
          window.toFront();
          return window;
        });
    robot.waitForIdle();
    robot.delay(120);
    require(
        new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()).contains(window.getBounds()),
        name + " is larger than the screen");
    shoot(window.getBounds(), name);
  }

  public void shoot(Rectangle area, String name) {
    try {
      ImageIO.write(
          robot.createScreenCapture(area), "png", screenshots.resolve(name + ".png").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void close(Window window) {
    onEventThread(
        () -> {
          ((PlugInFrame) window).close();
          return window;
        });
  }

  public static double number(String column, int row) {
    return ResultsTable.getResultsTable().getValue(column, row);
  }
}
