package org.fockfit.fiji;

import ij.IJ;
import ij.WindowManager;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.geom.Point2D;
import java.io.File;
import javax.swing.JFileChooser;
import javax.swing.JTable;
import org.fockfit.command.Verb;
import org.fockfit.text.Keywords;
import org.jfree.chart.ChartPanel;

/** Works every menu entry through its live window, and photographs that and its result. */
public final class WindowTour {
  private final Desktop desktop;

  public WindowTour(Desktop desktop) {
    this.desktop = desktop;
  }

  /** The argument is a folder for screenshots. */
  public static void main(String[] arguments) {
    Desktop.main(arguments[0], desktop -> new WindowTour(desktop).run());
  }

  public void run() {
    use(Verb.SAMPLE);
    Desktop.require(
        result("sample").startsWith("OK") && WindowManager.getWindow("Sample") != null,
        "the sample");
    use(Verb.SIMULATE, "nbar=0.05", "resolved=21", "output=data/run 7.csv");
    use(Verb.FIT, "input=data/run 7.csv", "axis=Logarithmic");
    Desktop.require(result("fit").contains("dB"), "the headline has the squeezing");
    use(Verb.INSPECT, "input=data/run 7.csv");
    Desktop.require(
        ResultsTable.getResultsTable().getStringValue("role", 1).equals("counts"),
        "inspection gives no roles");
    IJ.run("Simulate Fock Data...", "r=0 alpha=2 output=[data/run 8.csv]");
    use(Verb.BATCH, "input=data", "output=fits", "level=0.8");
    Desktop.require(Desktop.number("level", 0) == 0.8, "the batch takes its command's fields");
    openRow("batch", 1, "POOR FIT");
    use(Verb.STUDY, "experiments=60", "estimator=mle,wls", "replicates=100");
    Desktop.require(result("study").contains("shots_needed"), "the study");
    IJ.run("Simulate Fock Data...", "kind=flops output=flops.csv");
    use(Verb.FLOPS, "input=flops.csv");
    result("flops");
    IJ.run("Simulate Fock Data...", "kind=spectrum r=0 nbar=0.5 output=spectra.csv");
    use(Verb.SPECTRUM, "input=spectra.csv", "pulse=25");
    Desktop.require(Math.abs(Desktop.number("nbar", 0) - 0.5) < 0.2, "the spectra");
    result("spectrum");
    ions();
    camera();
    Desktop.start(Verb.MANUAL);
    desktop.shoot(desktop.window("FockFit manual"), "manual");
  }

  private void ions() {
    use(
        Verb.SIMULATE,
        "kind=Ions on a camera",
        "r=0,0.3,0.6,0.9,1.2",
        "times=0:5:245",
        "shots=60",
        "output=");
    use(Verb.FIND);
    Desktop.require(WindowManager.getCurrentImage().getOverlay().size() == 5, "five marks");
    use(Verb.READOUT);
    result("readout");
    use(Verb.IONS, "times=0:5:245");
    Desktop.require(Math.abs(Desktop.number("r", 3) - 0.9) < 0.2, "the fourth ion");
    openRow("ions", 3, "OK");
  }

  private void camera() {
    IJ.run("Simulate Fock Data...", "kind=map r=1 nbar=0.3 size=12 shots=1000");
    use(Verb.CALIBRATE, "output=camera");
    Window calibration = desktop.window("FockFit: ");
    desktop.click(desktop.find(calibration, "Save calibration..."));
    answer("Save", "kept.json");
    desktop.until("the saved calibration", new File("kept.json")::exists);
    result("calibrate");
    RoiManager manager = new RoiManager();
    manager.addRoi(new Roi(11, 11, 1, 1));
    manager.addRoi(new Roi(5, 11, 1, 1));
    use(Verb.PHOTONS, "camera=qCMOS", "calibration=kept.json");
    Desktop.require(
        Math.abs(Desktop.number("r", 0) - 1) < 0.2 && Math.abs(Desktop.number("r", 1) - 0.5) < 0.2,
        "a row for each selection");
    desktop.click(desktop.find(desktop.window("FockFit: "), "Export all..."));
    answer("Folder for the charts", "charts");
    desktop.until("the exported charts", new File("charts/all-fits-overview.png")::exists);
    openRow("photons", 0, "OK");
    manager.close();
    use(Verb.MAP, "camera=qCMOS", "calibration=kept.json");
    // Windows announce their focus late, and the result's window takes it next.
    desktop.until("r to come first", () -> WindowManager.getCurrentImage().getTitle().equals("r"));
    result("map");
    desktop.shoot(WindowManager.getImage("r").getWindow(), "map-r");
  }

  private void answer(String chooser, String file) {
    JFileChooser found = Desktop.all(desktop.window(chooser), JFileChooser.class).findFirst().get();
    EventQueue.invokeLater(
        () -> {
          found.setSelectedFile(new File(file).getAbsoluteFile());
          found.approveSelection();
        });
  }

  private void use(Verb verb, String... entries) {
    Thread command = Desktop.start(verb);
    Window live = desktop.live(verb);
    desktop.fill(live, entries);
    desktop.shoot(live, "live-" + Keywords.of(verb));
    desktop.run(live, command);
  }

  /** Photographs an overview, and clicks one of its rows. */
  private void openRow(String name, int row, String verdict) {
    Window window = desktop.window("FockFit: ");
    desktop.shoot(window, "overview-" + name);
    JTable fits = (JTable) desktop.find(window, "fits");
    Rectangle cell = fits.getCellRect(row, 1, true);
    desktop.click(
        fits,
        new Point2D.Double(cell.getCenterX(), cell.getCenterY()),
        InputEvent.BUTTON1_DOWN_MASK);
    desktop.find(window, "Back to all");
    Desktop.require(result(name).startsWith(verdict), name + " opens its row");
  }

  /** Returns its verdict, and closes it. */
  private String result(String name) {
    Window window = desktop.window("FockFit: ");
    Desktop.require(
        Desktop.all(window, ChartPanel.class).findAny().isPresent(), name + " has no charts");
    desktop.shoot(window, "result-" + name);
    String verdict = Desktop.verdict(window);
    Desktop.close(window);
    return verdict;
  }
}
