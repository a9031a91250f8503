package org.fockfit.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.process.FloatPolygon;
import java.awt.Point;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.TransferHandler;
import javax.swing.text.JTextComponent;
import org.fockfit.command.Verb;
import org.jfree.chart.ChartPanel;

/** What a user does in the live window, with real clicks and keys. */
public final class LiveTour {
  private final Desktop desktop;
  private Recorder recorder;

  public LiveTour(Desktop desktop) {
    this.desktop = desktop;
  }

  /** The argument is a folder for screenshots. */
  public static void main(String[] arguments) {
    Desktop.main(arguments[0], desktop -> new LiveTour(desktop).run());
  }

  public void run() throws IOException {
    IJ.run("Simulate Fock Data...", "nbar=0.05 output=[run $7.csv]");
    recorder = new Recorder();
    theChartFollowsTheModel();
    aRefusedFileIsMended();
    marksAreMoved();
    recorder.close();
    escapeStops();
  }

  private static String text(Window live, String key) {
    return Desktop.onEventThread(() -> ((JTextComponent) Desktop.part(live, key).get()).getText());
  }

  private static double firstBar(Window live) {
    return Desktop.onEventThread(
        () ->
            Desktop.all(live, ChartPanel.class)
                .findFirst()
                .get()
                .getChart()
                .getXYPlot()
                .getDataset(0)
                .getYValue(0, 0));
  }

  /** Runs the command, and requires that it records one line, which gives the same digits. */
  private String runAndReplay(Window live, Thread command, String column) {
    String before = recorder.getText();
    desktop.run(live, command);
    double[] digits = ResultsTable.getResultsTable().getColumn(column);
    Desktop.showing("FockFit: ").forEach(Desktop::close);
    String line =
        recorder
            .getText()
            .substring(before.length())
            .replaceAll("(?m)^select(Image|Window).*\n", "");
    Desktop.require(
        line.startsWith("run(") && line.trim().indexOf('\n') < 0, "one line, not " + line);
    IJ.runMacro(line + "\n");
    Desktop.require(
        Arrays.equals(digits, ResultsTable.getResultsTable().getColumn(column)),
        "the replay of " + line);
    Desktop.showing("FockFit result").forEach(Desktop::close);
    return line;
  }

  private void theChartFollowsTheModel() {
    Thread command = Desktop.start(Verb.FIT);
    Window live = desktop.live(Verb.FIT);
    drop(desktop.find(live, "input"), new File("run $7.csv"));
    desktop.settle(live);
    double squeezed = firstBar(live);
    Desktop.require(
        ((JTable) desktop.find(live, "reading")).getValueAt(1, 3).equals("counts"), "the roles");
    desktop.choose(live, "model", "Thermal");
    desktop.settle(live);
    Desktop.require(
        Desktop.verdict(live).startsWith("POOR FIT") && Math.abs(firstBar(live) - squeezed) > 0.05,
        "the chart follows");
    desktop.shoot(live, "live-poor");
    desktop.choose(live, "model", "Squeezed thermal");
    desktop.click(desktop.find(live, "efficiency"));
    desktop.press(KeyEvent.VK_END, KeyEvent.VK_X);
    desktop.find(live, "efficiency mistake");
    desktop.shoot(live, "live-mistake");
    desktop.click(desktop.find(live, "Run"));
    Desktop.require(live.isShowing(), "a mistake keeps the window open");
    desktop.click(desktop.find(live, "efficiency"));
    desktop.press(KeyEvent.VK_END, KeyEvent.VK_BACK_SPACE);
    Desktop.require(!Desktop.part(live, "estimator").isPresent(), "the rare is folded away");
    desktop.click(desktop.find(live, "more"));
    desktop.choose(live, "estimator", "Weighted least squares");
    desktop.settle(live);
    desktop.shoot(live, "live-unfolded");
    Desktop.require(
        runAndReplay(live, command, "r_hi").contains("estimator=wls"), "the line has the options");
  }

  private static void drop(JComponent target, File file) {
    Transferable files =
        new Transferable() {
          @Override
          public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
          }

          @Override
          public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.equals(DataFlavor.javaFileListFlavor);
          }

          @Override
          public Object getTransferData(DataFlavor flavor) {
            return Collections.singletonList(file);
          }
        };
    Desktop.require(
        Desktop.onEventThread(
            () ->
                target
                    .getTransferHandler()
                    .importData(new TransferHandler.TransferSupport(target, files))),
        "the drop");
  }

  private void aRefusedFileIsMended() throws IOException {
    Files.write(
        Paths.get("cut.csv"),
        Arrays.asList("n,lamp,laser", "0,500,400", "1,250,300", "2,125,200", "3,125,100"));
    Thread command = Desktop.start(Verb.FIT);
    Window live = desktop.live(Verb.FIT);
    desktop.click(desktop.find(live, "Defaults"));
    desktop.fill(live, "input=cut.csv", "model=Thermal");
    desktop.find(live, "overflow mistake");
    desktop.shoot(live, "live-refused");
    desktop.click(desktop.find(live, "column list"));
    desktop.click(desktop.find(live, "lamp"));
    desktop.settle(live);
    desktop.click(desktop.find(live, "Use overflow=last"));
    desktop.settle(live);
    Desktop.require(
        Desktop.verdict(live).startsWith("OK"), "one click mends it: " + Desktop.verdict(live));
    runAndReplay(live, command, "nbar");
    Desktop.require(Math.abs(Desktop.number("nbar", 0) - 1) < 1e-6, "the mended fit");
  }

  private void marksAreMoved() {
    IJ.run("Simulate Fock Data...", "kind=ions r=0 nbar=0.1,0.3,0.5 times=0:5:145 shots=30");
    ImagePlus image = WindowManager.getCurrentImage();
    Thread command = Desktop.start(Verb.IONS);
    Window live = desktop.live(Verb.IONS);
    desktop.fill(live, "times=0:5:145", "model=Thermal");
    FloatPolygon found = image.getRoi().getFloatPolygon();
    Desktop.require(found.npoints == 3, "the image has three marks");
    JComponent canvas = desktop.find(live, "marks");
    double scale =
        Math.min(
            (double) canvas.getWidth() / image.getWidth(),
            (double) canvas.getHeight() / image.getHeight());
    BiFunction<Double, Double, Point2D> place =
        (x, y) ->
            new Point2D.Double(
                canvas.getWidth() / 2.0 + scale * (x + 0.5 - image.getWidth() / 2.0),
                canvas.getHeight() / 2.0 + scale * (y + 0.5 - image.getHeight() / 2.0));
    double x = found.xpoints[0];
    double y = found.ypoints[0];
    desktop.drag(canvas, place.apply(x, y), place.apply(x + 1, y));
    desktop.settle(live);
    Desktop.require(
        Math.abs(Double.parseDouble(text(live, "positions").split(",", -1)[0]) - x - 1) < 0.3,
        "the mark moved");
    desktop.click(canvas, place.apply((double) found.xpoints[2], y), InputEvent.BUTTON3_DOWN_MASK);
    desktop.settle(live);
    Desktop.require(
        image.getRoi().getFloatPolygon().npoints == 2, "the mark is gone from the image too");
    desktop.click(canvas, place.apply((double) found.xpoints[2], y), InputEvent.BUTTON1_DOWN_MASK);
    desktop.settle(live);
    desktop.shoot(live, "live-marks");
    String before = text(live, "positions");
    dragOnTheImage(image);
    desktop.settle(live);
    Desktop.require(
        !text(live, "positions").equals(before)
            && text(live, "positions").split(",", -1).length == 6,
        "the image's marks move too");
    Desktop.require(
        runAndReplay(live, command, "nbar_hi").contains("positions="), "the line has the marks");
    Desktop.require(image.getRoi() == null, "the marks leave with the window");
  }

  private void dragOnTheImage(ImagePlus image) {
    ImageCanvas canvas = image.getCanvas();
    Desktop.onEventThread(
        () -> {
          IntStream.range(0, 7).forEach(step -> canvas.zoomIn(0, 0));
          image.getWindow().toFront();
          return canvas;
        });
    desktop.shoot(image.getWindow(), "image-marks");
    FloatPolygon marks = image.getRoi().getFloatPolygon();
    Point from =
        new Point(canvas.screenXD(marks.xpoints[1] + 0.5), canvas.screenYD(marks.ypoints[1] + 0.5));
    desktop.drag(
        canvas, from, new Point(from.x, from.y + (int) Math.ceil(canvas.getMagnification())));
  }

  private void escapeStops() {
    String slow = "experiments=10000000 model=auto";
    Thread command = Desktop.start(Verb.STUDY);
    Window live = desktop.live(Verb.STUDY);
    desktop.click(desktop.find(live, "experiments"));
    desktop.settle(live);
    Desktop.onEventThread(
        () -> {
          ((JTextField) Desktop.part(live, "r").get())
              .setText(String.join(",", Collections.nCopies(900, "1")));
          return live;
        });
    desktop.until(
        "the old result to give way",
        () ->
            Desktop.all(live, JTextComponent.class)
                .anyMatch(text -> text.getText().contains("The preview is being made.")));
    desktop.shoot(live, "live-working");
    desktop.press(KeyEvent.VK_ESCAPE);
    desktop.until("the preview's stop", () -> !Desktop.part(live, "Stop").isPresent());
    Desktop.require(live.isShowing(), "the first Esc stops only the preview");
    desktop.press(KeyEvent.VK_ESCAPE);
    desktop.until("the second Esc to close the window", () -> !command.isAlive());
    IJ.run("Fit Fock Histogram...", "input=[run $7.csv]");
    Window result = desktop.window("FockFit");
    Thread macro =
        new Thread(
            () ->
                IJ.runMacro(
                    "run('Study Estimator...', '"
                        + slow
                        + "'); call('java.lang.System.setProperty', 'went', 'on');"));
    macro.start();
    desktop.until("the study's start", () -> ResultsTable.getResultsTable().size() == 0);
    desktop.until(
        "the status line to tell of Esc",
        () ->
            Desktop.all(IJ.getInstance(), JLabel.class)
                .anyMatch(label -> label.getText().endsWith("Esc stops it.")));
    desktop.shoot(IJ.getInstance(), "status-working");
    desktop.click(desktop.find(result, "verdict"));
    desktop.press(KeyEvent.VK_ESCAPE);
    desktop.until("Esc in a result window to stop the study", () -> !macro.isAlive());
    Desktop.require(System.getProperty("went") == null, "the macro stops too");
  }
}
