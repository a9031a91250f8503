package org.fockfit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Locale;
import org.fockfit.QuantumState;
import org.fockfit.Simulation;
import org.fockfit.command.FockFitCommand;
import org.fockfit.command.Verb;
import org.fockfit.host.Host;
import org.fockfit.model.Quantity;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.state.GaussianFamily;
import org.fockfit.state.GaussianState;
import org.fockfit.value.Detector;
import org.fockfit.value.Estimate;
import org.fockfit.value.Progress;

/** Simulates an experiment, fits it as a user would, and prints the estimate beside the truth. */
final class Demo {
  private static final String FOLDER = "fockfit-demo";
  private static final GaussianState TRUTH = GaussianState.of(1, 0.05);
  private static final long SHOTS = 10_000;

  private Demo() {}

  static void run(PrintWriter out) {
    Path data = Paths.get(FOLDER, "demo.csv");
    new Simulation(1)
        .histogram(QuantumState.of(TRUTH.r(), TRUTH.nbar()), Detector.IDEAL, SHOTS, 21)
        .save(data);
    FockFitCommand fit = Verb.FIT.create();
    fit.options().apply(Arrays.asList("input=" + data, "output=" + FOLDER));
    fit.runOn(
        new Host() {
          @Override
          public Progress progress() {
            return Progress.NONE;
          }

          @Override
          public void show(ResultTable results) {
            print(results.rows().iterator().next(), out);
          }
        });
    out.println(
        "The chart is "
            + Paths.get(FOLDER, "demo-count-overview.png")
            + ". To fit the data yourself:");
    out.println("  fockfit fit input=" + data);
  }

  private static void print(ResultRow row, PrintWriter out) {
    out.println("A squeezed thermal state, counted " + SHOTS + " times and fitted:");
    out.printf(Locale.ROOT, "%n%-8s %8s %9s   %s%n", "", "truth", "estimate", "90% interval");
    for (Quantity quantity :
        Arrays.asList(
            GaussianFamily.R,
            GaussianFamily.NBAR,
            GaussianFamily.VQ,
            GaussianFamily.VP,
            Quantity.MEAN_N)) {
      Estimate estimate = row.estimate(quantity.name());
      out.printf(
          Locale.ROOT,
          "%-8s %8.4f %9.4f   %.4f to %.4f%n",
          quantity.name(),
          quantity.of(TRUTH),
          estimate.value(),
          estimate.low(),
          estimate.high());
    }
    out.printf(Locale.ROOT, "%nstatus: %s, p = %.2f%n", row.text("status"), row.number("p_value"));
  }
}
