package org.fockfit.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.fockfit.Fit;
import org.fockfit.Fixtures;
import org.fockfit.HistogramFitter;
import org.fockfit.QuantumState;
import org.fockfit.ScanPulses;
import org.fockfit.Study;
import org.fockfit.StudyOutcome;
import org.fockfit.cli.Terminal;
import org.fockfit.model.Detection;
import org.fockfit.model.PooledCounts;
import org.fockfit.random.RandomStream;
import org.fockfit.state.GaussianState;
import org.fockfit.value.Detector;
import org.fockfit.value.Drive;
import org.fockfit.value.Estimate;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Given;
import org.fockfit.value.IntervalMethod;
import org.fockfit.value.Model;
import org.fockfit.value.Overflow;
import org.fockfit.value.Progress;
import org.fockfit.value.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Fock distribution itself. */
class FreeModelTest {
  private static final FitSettings FREE = FitSettings.DEFAULT.withModel(Model.FREE);

  @Test
  void aCountedLevelHasTheBinomialInterval() {
    long[] counts = {742, 131, 79, 29, 12, 5, 0, 2};
    Fit fit =
        new HistogramFitter(FREE.withInterval(IntervalMethod.ASYMPTOTIC), Detector.IDEAL)
            .fitCounts(counts);
    for (int n = 0; n < counts.length; n++) {
      Estimate level = fit.estimate("p" + n);
      assertEquals(counts[n] / 1000.0, level.value(), 1e-7);
      for (double end :
          counts[n] == 0 ? new double[] {level.high()} : new double[] {level.low(), level.high()}) {
        assertEquals(
            2.7055,
            PooledCounts.deviance(counts[n], 1000 * end)
                + PooledCounts.deviance(1000 - counts[n], 1000 * (1 - end)),
            0.02,
            "p" + n);
      }
    }
    assertEquals(0.463, fit.estimate("mean_n").value(), 1e-6);
    assertEquals(0.666, fit.estimate("parity").value(), 1e-6);
    assertEquals(0.66 / (0.463 * 0.463), fit.estimate("g2").value(), 1e-5);
    assertTrue(Double.isNaN(fit.row().number("r")));
    Fixtures.assertContains(fit.message(), "above n = 8 were assumed to be empty");
  }

  @Test
  void lossAndDarkCountsAreUnfolded() {
    // Single photons, of which 60% are counted, with 0.1 dark counts: made shot by shot.
    RandomStream random = RandomStream.of(1, 0);
    long[] counts = new long[8];
    IntStream.range(0, 50_000)
        .forEach(shot -> counts[(int) (random.binomial(1, 0.6) + random.poisson(0.1))]++);
    Fit fit =
        new HistogramFitter(
                FREE, Detector.IDEAL.withEfficiency(Given.fixed(0.6)).withDark(Given.fixed(0.1)))
            .fitCounts(counts);
    assertEquals(Status.OK, fit.status(), fit.message());
    assertTrue(
        fit.estimate("p1").low() > 0.96 && fit.estimate("g2").high() < 0.05, fit.row().toString());
  }

  @Test
  void manyLevelsThatLossMakesAlikeAreStillFitted(@TempDir Path folder) {
    Path file = folder.resolve("lossy.csv");
    Terminal.ok(
        "simulate", "r=1", "nbar=0.5", "shots=1e7", "efficiency=0.6", "seed=50", "output=" + file);
    JsonObject fit =
        Terminal.ok(
                "fit",
                "input=" + file,
                "model=free",
                "efficiency=0.6",
                "interval=none",
                "format=json")
            .row(0);
    // The vacuum's share of a squeezed thermal state is 1/√((vq + ½)(vp + ½)).
    assertEquals(
        1 / Math.sqrt((Math.exp(-2) + 0.5) * (Math.exp(2) + 0.5)),
        fit.get("p0").getAsDouble(),
        0.01);
    assertTrue(fit.get("deviance").getAsDouble() < 60, fit.toString());
  }

  @Test
  void noiseInEmptyLevelsDoesNotPushTheTruthOut() {
    // At the plain threshold, most such scans have too large a mean n.
    StudyOutcome found =
        Study.ofScans(
                Drive.UNKNOWN
                    .withRabi(Given.measured(20, 0.01))
                    .withGamma(Given.fixed(1))
                    .withEta(Given.fixed(0))
                    .withPower(Given.measured(0.5, 0.01))
                    .withJitter(Given.measured(0, 0.001)),
                ScanPulses.flop(1, IntStream.range(0, 60).mapToDouble(i -> 4 * i).toArray()))
            .states(QuantumState.of(0.9, 0.1))
            .shots(30)
            .analyses(FREE)
            .experiments(12)
            .run(Progress.NONE)
            .outcomes()
            .get(0);
    assertTrue(
        found.okShare() > 0.8
            && found.coverageWhenOk("mean_n") > 0.7
            && found.coverageWhenOk("p0") > 0.7);
    assertTrue(found.width("p0") < 0.3);
  }

  @Test
  void aPooledTopLeavesTheMomentsUnknown() {
    Fit fit =
        new HistogramFitter(FREE, Detector.IDEAL).overflow(Overflow.LAST).fitCounts(500, 300, 200);
    assertEquals(0.3, fit.estimate("p1").value(), 1e-7);
    assertFalse(fit.names().contains("p2"));
    assertTrue(Double.isNaN(fit.estimate("mean_n").value()));
    Fixtures.assertContains(fit.message(), "do not resolve n ≥ 2");
  }

  @Test
  void whatItCannotDoIsSaid() {
    assertEquals(
        Status.POOR_FIT,
        new HistogramFitter(FREE.withLevels(2), Detector.IDEAL)
            .overflow(Overflow.NONE)
            .fitCounts(500, 300, 200)
            .status());
    Fixtures.assertRefused(
        () -> new HistogramFitter(FREE, Detector.IDEAL.withModes(Given.fixed(2))).fitCounts(50, 3),
        "Leave out modes");
    Fixtures.assertRefused(
        () ->
            Fixtures.fit(
                Fixtures.histogram(GaussianState.of(0, 50), Detection.DIRECT, 10_000, 1), FREE),
        "100 levels");
  }
}
