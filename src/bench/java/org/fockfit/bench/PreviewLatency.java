package org.fockfit.bench;

import ij.IJ;
import java.awt.EventQueue;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.command.Verb;
import org.fockfit.fiji.Desktop;

/**
 * How long the live window takes from a change of the model to the painted result. It needs a
 * display.
 */
public final class PreviewLatency {
  private static final int WARM_UP = 20;
  private static final int CHANGES = 60;

  private PreviewLatency() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("fockfit");
    Desktop.main(
        folder.toString(),
        desktop -> {
          IJ.run("Simulate Fock Data...", "r=0 nbar=0.5 output=[" + folder + "]");
          IJ.run("Simulate Fock Data...", "kind=flops r=0 nbar=0.5 output=[" + folder + "]");
          measure(desktop, Verb.FIT, folder.resolve("histogram.csv"));
          measure(desktop, Verb.FLOPS, folder.resolve("flops.csv"));
        });
  }

  private static void measure(Desktop desktop, Verb verb, Path file) throws InterruptedException {
    Desktop.start(verb);
    Window live = desktop.live(verb);
    desktop.fill(live, "input=" + file, "model=Squeezed thermal");
    JComboBox<?> model = (JComboBox<?>) desktop.find(live, "model");
    double[] millis = new double[WARM_UP + CHANGES];
    for (int i = 0; i < millis.length; i++) {
      boolean thermal = i % 2 == 0;
      long start = System.nanoTime();
      EventQueue.invokeLater(() -> model.setSelectedItem(thermal ? "Thermal" : "Squeezed thermal"));
      while (!Desktop.verdict(live).contains(thermal ? "the thermal" : "the squeezed-thermal")) {
        Thread.sleep(1);
      }
      // Layout and painting are queued by now, and painting comes second.
      IntStream.range(0, 2).forEach(turn -> Desktop.onEventThread(() -> turn));
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    double[] warm = Arrays.copyOfRange(millis, WARM_UP, millis.length);
    Statistics.print(
        "%s: the first change %.0f ms; after %d, median %.0f ms, slowest %.0f ms",
        verb.label(), millis[0], WARM_UP, StatUtils.percentile(warm, 50), StatUtils.max(warm));
    Desktop.close(live);
  }
}
