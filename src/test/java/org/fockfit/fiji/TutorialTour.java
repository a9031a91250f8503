package org.fockfit.fiji;

import ij.IJ;
import ij.measure.ResultsTable;
import java.awt.Window;
import org.fockfit.Tutorials;
import org.fockfit.command.Verb;

/** Takes the tutorials' steps in the windows, and draws their pictures. */
public final class TutorialTour {
  private final Desktop desktop;

  private TutorialTour(Desktop desktop) {
    this.desktop = desktop;
  }

  /** The argument is a folder for the pictures. */
  public static void main(String[] arguments) {
    Desktop.main(arguments[0], desktop -> new TutorialTour(desktop).run());
  }

  private void run() {
    sample("histogram");
    use(Verb.FIT, "histogram", "efficiency=0.6+-0.01");
    sample("flops");
    use(Verb.FLOPS, "temperature", "model=Thermal", "eta=0.1", "frequency=2");
    sample("ions");
    use(Verb.IONS, "chain", "times=0:4:156", "model=Thermal", "eta=0.1");
    IJ.run("Close All");
    heating();
    camera();
  }

  private static void sample(String kind) {
    IJ.run("Open Sample...", "plot=false kind=" + kind);
  }

  private void heating() {
    IJ.runMacro(Tutorials.macro("temperature").replaceFirst("(?s)run\\(\"Batch.*", ""));
    Thread command = Desktop.start(Verb.BATCH);
    Window live = desktop.live(Verb.BATCH);
    desktop.fill(live, "input=scans", "output=fits", "command=Sideband flops");
    desktop.fill(live, "model=Thermal", "eta=0.1", "series=last", "share=rabi");
    desktop.run(live, command);
    Window result = desktop.window("FockFit: ");
    desktop.shoot(result, "heating");
    Desktop.close(result);
  }

  private void camera() {
    IJ.runMacro(Tutorials.macro("camera").replaceFirst("(?s)run\\(\"Calibrate.*", ""));
    use(Verb.CALIBRATE, "calibration", "input=laser.tif", "darkframes=dark.tif", "output=camera");
    use(
        Verb.PHOTONS,
        "camera",
        "input=spot.tif",
        "camera=qCMOS",
        "calibration=camera/calibration.json");
  }

  private void use(Verb verb, String picture, String... entries) {
    Thread command = Desktop.start(verb);
    Window live = desktop.live(verb);
    desktop.fill(live, entries);
    desktop.shoot(live, picture);
    desktop.run(live, command);
    Desktop.require(
        ResultsTable.getResultsTable().getStringValue("status", 0).equals("ok"),
        picture + " is not ok");
    Desktop.close(desktop.window("FockFit: "));
  }
}
