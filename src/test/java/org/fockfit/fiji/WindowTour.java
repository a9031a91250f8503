package org.fockfit.fiji;

import ij.Executer;
import ij.IJ;
import ij.WindowManager;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import java.awt.Component;
import java.awt.Container;
import java.awt.Robot;
import java.awt.Window;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.fockfit.command.Verb;
import org.fockfit.text.Keywords;
import org.jfree.chart.ChartPanel;

/** Works every menu entry through its dialog in a real ImageJ window, as a user would. */
final class WindowTour {
  private final Path screenshots;

  private WindowTour(Path screenshots) {
    this.screenshots = screenshots;
  }

  /** The arguments are a folder for screenshots, and the histogram macro. */
  public static void main(String[] arguments) {
    try {
      PlainImageJ.open();
      new WindowTour(Paths.get(arguments[0])).tour(arguments[1]);
      System.out.println("The tour is complete.");
      System.exit(0);
    } catch (Throwable e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private void tour(String macro) throws Exception {
    Recorder recorder = new Recorder();
    use(Verb.SIMULATE, "nbar=0.05", "resolved=21", "output=data/run 7.csv");
    use(Verb.FIT, "input=data/run 7.csv", "axis=log");
    result("fit");
    use(Verb.FIT, "estimator=wls", "prior=2,2");
    result("fit-bootstrap");
    double high = number("r_hi", 0);
    String[] lines = recorder.getText().trim().split("\n", -1);
    require(lines.length == 3 && lines[2].contains("input=[data/run 7.csv]"), recorder.getText());
    use(Verb.FIT, "estimator=mle", "level=0.5", "plot=false");
    IJ.runMacro(lines[2]);
    require(high == number("r_hi", 0), "the recorded line gives other digits");
    result("fit-bootstrap");
    recorder.close();
    IJ.runMacroFile(macro);
    require(
        Math.abs(number("r", 0) - 1) < 0.03 && WindowManager.getWindow("Data 1") != null,
        "the macro's fit, or the table that it replaced, is missing");
    result("fit-macro");
    use(Verb.INSPECT, "input=data/run 7.csv");
    require(
        ResultsTable.getResultsTable().getStringValue("role", 1).equals("counts"),
        "inspection gives no roles");
    use(Verb.BATCH, "input=data", "output=fits");
    require(number("shots", 0) == 10_000, "the batch");
    use(Verb.STUDY, "experiments=200", "estimator=mle,wls", "replicates=100");
    result("study");
    use(Verb.SIMULATE, "kind=flops", "output=flops.csv");
    use(Verb.FLOPS, "input=flops.csv");
    result("flops");
    use(Verb.SIMULATE, "kind=spectrum", "r=0", "nbar=0.5", "output=spectra.csv");
    use(Verb.SPECTRUM, "input=spectra.csv", "pulse=25");
    require(Math.abs(number("nbar", 0) - 0.5) < 0.2, "the spectra");
    result("spectrum");
    stacks();
  }

  private void stacks() throws Exception {
    use(Verb.SIMULATE, "kind=ions", "r=0,0.3,0.6,0.9,1.2", "nbar=0.05", "photons=10", "output=");
    use(Verb.FIND);
    require(WindowManager.getCurrentImage().getOverlay().size() == 5, "five marks");
    use(Verb.READOUT);
    result("readout");
    use(Verb.IONS, "times=0:2.5:247.5");
    require(Math.abs(number("r", 3) - 0.9) < 0.15, "the fourth ion");
    result("ions");
    use(Verb.SIMULATE, "kind=map", "r=1", "nbar=0.3", "size=24", "shots=1500");
    use(Verb.CALIBRATE, "output=camera");
    result("calibrate");
    RoiManager manager = new RoiManager();
    manager.addRoi(new Roi(23, 23, 1, 1));
    manager.addRoi(new Roi(11, 23, 1, 1));
    use(Verb.PHOTONS, "camera=qcmos", "calibration=camera/calibration.json");
    require(
        Math.abs(number("r", 0) - 1) < 0.15 && Math.abs(number("r", 1) - 0.5) < 0.15,
        "a row for each selection");
    result("photons");
    manager.close();
    use(Verb.MAP, "camera=qcmos", "calibration=camera/calibration.json");
    for (String name : Arrays.asList("r", "nbar")) {
      shoot(WindowManager.getImage(name).getWindow(), "map-" + name);
    }
  }

  private static double number(String column, int row) {
    return ResultsTable.getResultsTable().getValue(column, row);
  }

  private static void require(boolean condition, String what) {
    if (!condition) {
      throw new AssertionError(what);
    }
  }

  /** Opens a dialog, types into it, photographs each tab, and presses OK. */
  private void use(Verb verb, String... entries) throws Exception {
    // As a click on the menu entry does.
    Thread command = new Thread(new Executer(verb.label()));
    command.start();
    JDialog dialog = showing(JDialog.class);
    for (String entry : entries) {
      String key = entry.substring(0, entry.indexOf('='));
      JComponent control =
          all(dialog, JComponent.class)
              .filter(part -> key.equals(part.getName()))
              .findFirst()
              .get();
      SwingUtilities.invokeAndWait(() -> type(control, entry.substring(key.length() + 1)));
    }
    require(
        dialog.getHeight() < 500 && dialog.getWidth() < 800,
        verb + " is too large for a laptop: " + dialog.getSize());
    JTabbedPane tabs = all(dialog, JTabbedPane.class).findFirst().get();
    for (int tab = 0; tab < tabs.getTabCount(); tab++) {
      int index = tab;
      SwingUtilities.invokeAndWait(() -> tabs.setSelectedIndex(index));
      shoot(dialog, "dialog-" + Keywords.of(verb) + "-" + tab);
    }
    SwingUtilities.invokeLater(dialog.getRootPane().getDefaultButton()::doClick);
    command.join(120_000);
    require(!command.isAlive(), verb + " did not end: " + IJ.getErrorMessage());
  }

  private static void type(JComponent control, String text) {
    if (control instanceof JComboBox) {
      ((JComboBox<?>) control).setSelectedItem(text);
    } else if (control instanceof JCheckBox) {
      ((JCheckBox) control).setSelected(Boolean.parseBoolean(text));
    } else {
      ((JTextField) control).setText(text);
    }
  }

  private void result(String name) throws Exception {
    JFrame window = showing(JFrame.class);
    require(all(window, ChartPanel.class).count() >= 2, name + " has no charts");
    shoot(window, "result-" + name);
    SwingUtilities.invokeAndWait(window::dispose);
  }

  private void shoot(Window window, String name) throws Exception {
    Robot robot = new Robot();
    SwingUtilities.invokeAndWait(window::toFront);
    robot.waitForIdle();
    robot.delay(window instanceof JDialog ? 30 : 400);
    ImageIO.write(
        robot.createScreenCapture(window.getBounds()),
        "png",
        screenshots.resolve(name + ".png").toFile());
  }

  private static <T extends Window> T showing(Class<T> type) throws InterruptedException {
    for (int tries = 0; tries < 3000; tries++) {
      Optional<T> found =
          Arrays.stream(Window.getWindows())
              .filter(window -> type.isInstance(window) && window.isShowing())
              .map(type::cast)
              .findFirst();
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(20);
    }
    throw new AssertionError("No " + type.getSimpleName() + " opened.");
  }

  private static <T> Stream<T> all(Component root, Class<T> type) {
    Stream<T> below =
        root instanceof Container
            ? Arrays.stream(((Container) root).getComponents()).flatMap(child -> all(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }
}
