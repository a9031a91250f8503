package org.fockfit.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.Window;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.text.JTextComponent;
import org.fockfit.command.Verb;
import org.fockfit.fiji.host.Caller;
import org.fockfit.fiji.host.ImageJHost;

/** The ways in which a host with windows can mislead a command, each of which once did. */
public final class HostTour {
  private static final String COUNTS =
      "run('Simulate Fock Data...', 'kind=photons camera=counts size=6 r=0.8 shots=2000');";
  private static final String MAP =
      "run('Simulate Fock Data...', 'kind=map camera=counts size=4 shots=300');";

  private final Desktop desktop;

  public HostTour(Desktop desktop) {
    this.desktop = desktop;
  }

  /** The argument is a folder for screenshots. */
  public static void main(String[] arguments) {
    Desktop.main(arguments[0], desktop -> new HostTour(desktop).run());
  }

  public void run() throws InterruptedException {
    IJ.run("Simulate Fock Data...", "output=a.csv");
    aMistakeIsShownAndLeavesNoOldRow();
    batchModeFitsTheNewImage();
    foreignSelectionsAreLeftAlone();
    aUsersTableIsKept();
    aWindowFollowsItsInput();
    theNewestMapHasTheTitle();
    cancelLeavesOtherMacrosAlone();
    windowsAreKnownToImageJ();
  }

  private static String macro(String code) {
    return IJ.runMacro(code);
  }

  private static String message() {
    return ResultsTable.getResultsTable().getStringValue("message", 0);
  }

  private void aMistakeIsShownAndLeavesNoOldRow() throws InterruptedException {
    for (String mistake :
        Arrays.asList(
            "input=a.csv efficency=0.6", "input=a.csv model=termal", "input=missing.csv")) {
      macro("run('Fit Fock Histogram...', 'input=a.csv plot=false');");
      Desktop.require(
          ResultsTable.getResultsTable().getStringValue("r", 0).matches("\\d\\.\\d{6}"),
          "six decimals");
      Thread failing =
          new Thread(
              () ->
                  macro(
                      "run('Fit Fock Histogram...', '"
                          + mistake
                          + "'); call('java.lang.System.setProperty', 'after', 'x');"));
      failing.start();
      Window error = desktop.window("Macro Error");
      Thread.sleep(200);
      Desktop.require(error.isShowing(), "the message stays");
      EventQueue.invokeLater(error::dispose);
      failing.join();
      Desktop.require(
          System.getProperty("after") == null && ResultsTable.getResultsTable().size() == 0,
          mistake + " stops the macro");
    }
  }

  private void batchModeFitsTheNewImage() {
    String source =
        macro(
            "setBatchMode(true); newImage('a.tif', '16-bit black', 4, 4, 20);"
                + COUNTS
                + "run('Fit Photon Stack...', 'plot=false'); return getResultString('source', 0) +"
                + " ',' + getTitle();");
    Desktop.require(
        "Simulated photons,Simulated photons".equals(source), "batch mode fitted " + source);
  }

  private void foreignSelectionsAreLeftAlone() {
    macro(
        "newImage('other', '8-bit black', 6, 6, 1); makeRectangle(0, 0, 1, 1); roiManager('add');"
            + COUNTS
            + "run('Fit Photon Stack...', 'plot=false');");
    Desktop.require(
        Math.abs(Desktop.number("r", 0) - 0.8) < 0.1 && message().contains("another image"),
        message());
    macro("roiManager('Show All'); run('Fit Photon Stack...', 'plot=false');");
    Desktop.require(Desktop.number("r", 0) < 0.3 && message().contains("ROI Manager"), message());
    macro("roiManager('reset'); close('ROI Manager'); close('*');");
  }

  private void aUsersTableIsKept() {
    macro(
        "run('Clear Results'); for (i = 0; i < 40; i++) { setResult('t_us', i, 4 * i);"
            + " setResult('p_bright', i, round(50 - 48 * cos(i / 2)) / 100); setResult('shots', i,"
            + " 100); setResult('ion', i, 1); } updateResults(); run('Fit Sideband Flops...',"
            + " 'model=thermal plot=false');");
    Desktop.require(
        ResultsTable.getResultsTable("Data 1").size() == 40 && Desktop.number("rabi", 0) > 19,
        "the user's table");
    macro(
        "setResult('mine', 0, 7); updateResults(); run('Fit Fock Histogram...', 'input=a.csv"
            + " plot=false'); run('Fit Fock Histogram...', 'input=a.csv plot=false');");
    Desktop.require(
        ResultsTable.getResultsTable("Data 2").getValue("mine", 0) == 7
            && WindowManager.getWindow("Data 3") == null,
        "what the user added");
    macro("run('Simulate Fock Data...', 'output=b.csv');");
    Desktop.require(ResultsTable.getResultsTable().size() == 1, "a simulation leaves the rows");
    macro(
        "run('Clear Results'); for (n = 0; n < 12; n++) { setResult('n', n, n); setResult('count',"
            + " n, round(800 / pow(2, n))); } updateResults(); for (i = 0; i < 2; i++) run('Fit"
            + " Fock Histogram...', 'input=Results model=thermal plot=false');");
    Desktop.require(Math.abs(Desktop.number("nbar", 0) - 1) < 0.02, "a line on Results replays");
    macro("run('Clear Results');");
    Desktop.require(
        !new ImageJHost(Caller.ofProgram(Thread.currentThread()), null)
            .table("Results")
            .isPresent(),
        "emptied Results give no older data");
  }

  private void aWindowFollowsItsInput() {
    macro(COUNTS);
    ImagePlus image = WindowManager.getCurrentImage();
    Thread command = Desktop.start(Verb.PHOTONS);
    Window live = desktop.live(Verb.PHOTONS);
    desktop.settle(live);
    Desktop.require(image.getRoi() == null, "no spot is marked unasked");
    desktop.fill(live, "calibration=no.json");
    desktop.find(live, "calibration mistake");
    desktop.fill(live, "calibration=");
    Overlay overlay = new Overlay(new Roi(0, 0, 3, 3));
    overlay.add(new Roi(3, 3, 3, 3));
    image.setOverlay(overlay);
    desktop.until("the overlay's two fits", () -> Desktop.part(live, "fits").isPresent());
    image.setTitle("renamed");
    desktop.until(
        "the new title",
        () -> ((JTextComponent) Desktop.part(live, "input").get()).getText().equals("renamed"));
    desktop.settle(live);
    desktop.run(live, command);
    Desktop.require(ResultsTable.getResultsTable().size() == 2, "the run is what was previewed");
    macro("run('Close All');");
  }

  private void theNewestMapHasTheTitle() {
    String widths =
        macro(
            MAP
                + "id = getImageID(); run('Map Photon Statistics...', 'bin=1'); selectImage(id);"
                + " run('Map Photon Statistics...', 'bin=2'); selectImage('r'); return '' +"
                + " getWidth();");
    Desktop.require("2".equals(widths), "selectImage found a map of width " + widths);
    macro("close('*');" + MAP);
    ImagePlus first = WindowManager.getCurrentImage();
    ImagePlus second = IJ.createImage(first.getTitle(), "16-bit black", 9, 9, 20);
    second.show();
    Recorder recorder = new Recorder();
    Thread command = Desktop.start(Verb.MAP);
    Window live = desktop.live(Verb.MAP);
    desktop.click(desktop.find(live, "input list"));
    desktop.click(desktop.find(live, first.getTitle() + " (4 × 4 × 300)"));
    desktop.settle(live);
    int before = recorder.getText().length();
    desktop.run(live, command);
    String recorded = recorder.getText().substring(before).trim();
    recorder.close();
    Desktop.require(Desktop.number("width", 0) == 4, "the first of two like titles");
    Desktop.require(
        !recorded.matches("(?s).*selectImage\\(\"(r|nbar|mean_n|p_value).*"),
        "stray lines in " + recorded);
    macro("run('Close All');");
    desktop.until("Close All", () -> !Desktop.showing("FockFit").findAny().isPresent());
  }

  private void cancelLeavesOtherMacrosAlone() throws InterruptedException {
    Thread command = Desktop.start(Verb.FIT);
    Window live = desktop.live(Verb.FIT);
    AtomicReference<String> end = new AtomicReference<>();
    Thread other =
        new Thread(
            () ->
                end.set(
                    macro(
                        "while (call('java.lang.System.getProperty', 'go') != 'on') wait(20);"
                            + " return 'done';")));
    other.start();
    desktop.until("the other macro", () -> Interpreter.getInstance() != null);
    desktop.click(desktop.find(live, "Cancel"));
    command.join();
    System.setProperty("go", "on");
    other.join();
    Desktop.require("done".equals(end.get()), "the other macro died");
    Thread own =
        new Thread(() -> end.set(macro("run('Fit Fock Histogram...'); return 'went on';")));
    own.start();
    desktop.click(desktop.find(desktop.live(Verb.FIT), "Cancel"));
    own.join();
    Desktop.require(!"went on".equals(end.get()), "Cancel stops the macro that asked");
  }

  private void windowsAreKnownToImageJ() {
    macro("for (i = 0; i < 3; i++) run('Fit Fock Histogram...', 'input=a.csv');");
    Desktop.require(Desktop.showing("FockFit").count() == 1, "a loop leaves one window");
    macro("selectWindow('FockFit result'); run('Close');");
    desktop.until("the window to close", () -> !Desktop.showing("FockFit").findAny().isPresent());
  }
}
