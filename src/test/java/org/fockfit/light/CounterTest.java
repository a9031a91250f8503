package org.fockfit.light;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.fockfit.DataTable;
import org.fockfit.Fit;
import org.fockfit.Fixtures;
import org.fockfit.FockFit;
import org.fockfit.HistogramFitter;
import org.fockfit.QuantumState;
import org.fockfit.Result;
import org.fockfit.Study;
import org.fockfit.StudyOutcome;
import org.fockfit.model.Detection;
import org.fockfit.state.GaussianState;
import org.fockfit.text.Numbers;
import org.fockfit.value.Detector;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Given;
import org.fockfit.value.Layout;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;
import org.fockfit.value.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On/off detectors and measured responses. */
class CounterTest {
  private static final FitSettings THERMAL = FitSettings.DEFAULT.withModel(Model.THERMAL);

  @TempDir private Path folder;

  @Test
  void clicksMatchTheReference() throws IOException {
    for (String[] cells : Fixtures.reference("clicks.csv")) {
      double[] row = Fixtures.numbers(cells, 0);
      Detector detector =
          Detector.IDEAL
              .withEfficiency(Given.fixed(row[3]))
              .withDark(Given.fixed(row[4]))
              .withClicks((int) row[5]);
      int k = (int) row[6];
      assertEquals(
          row[7],
          Detection.of(detector).show(GaussianState.of(row[0], row[1], row[2], 0)).first(k + 1)[k],
          1e-10);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'',0.03",
    "estimator=wls,0.03",
    "estimator=ls,0.03",
    "model=auto,0.03",
    "model=gaussian,0.15"
  })
  void everyEstimatorAndModelUndoesTheSaturation(String options, double tolerance) {
    long[] counts = new LightLab(1).clicks(LightLab.squeezed(0.8, 0.1), 8, 0.7, 100_000);
    Result result = FockFit.fitHistogram(counts, "clicks=8 efficiency=0.7 " + options);
    assertEquals("ok", result.text("status"), result.text("message"));
    assertEquals(0.6 * Math.cosh(1.6) - 0.5, result.number("mean_n"), 0.025);
    assertEquals(0.8, result.number("r"), tolerance);
    assertEquals(0.1, result.number("nbar"), tolerance);
  }

  @Test
  void theFreeModelSeesThroughClicks() {
    Result result =
        FockFit.fitHistogram(
            new LightLab(2).clicks(lab -> 2, 4, 1, 20_000), "clicks=4 model=free levels=4");
    assertEquals(1, result.number("p2"), 0.02);
  }

  @Test
  void oneDetectorTellsOneNumber() {
    long[] counts = {5000, 5000};
    assertEquals(1, FockFit.fitHistogram(counts, "clicks=1 model=thermal").number("nbar"), 1e-6);
    assertEquals("undetermined", FockFit.fitHistogram(counts, "clicks=1").text("status"));
    assertEquals(
        "undetermined",
        FockFit.fitHistogram(new long[] {0, 0, 100}, "clicks=2 model=thermal").text("status"));
  }

  @Test
  void clicksThatWereNotDeclaredDoNotPassForSqueezingOrForADisplacement() {
    long[] laser = new LightLab(3).clicks(LightLab.laser(1), 10, 1, 200_000);
    Result result = FockFit.fitHistogram(laser, "model=auto");
    Fixtures.assertContains(result.text("message"), "saturating detector", "clicks=");
    assertEquals(0, result.number("subvacuum"));
    assertFalse(
        FockFit.fitHistogram(laser, "model=auto clicks=0").text("message").contains("saturating"));
    Result lamp =
        FockFit.fitHistogram(
            new LightLab(4).clicks(LightLab.thermal(0.5), 10, 1, 5000), "model=auto");
    Fixtures.assertContains(lamp.text("message"), "saturating detector");
    assertTrue(
        !lamp.text("status").equals("ok") || Fixtures.estimate(lamp, "nbar").covers(0.5),
        lamp.toString());
  }

  /** A detector that counts each photon with a chance of 0.7, and no more than four. */
  private static double[][] lossy(int rows) {
    double[][] matrix = new double[rows][5];
    for (int n = 0; n < rows; n++) {
      for (int k = 0; k <= n; k++) {
        matrix[n][Math.min(k, 4)] += new BinomialDistribution(null, n, 0.7).probability(k);
      }
    }
    return matrix;
  }

  private String saved(String heading, double[][] matrix, boolean numbered) throws IOException {
    StringBuilder text = new StringBuilder(heading);
    for (int n = 0; n < matrix.length; n++) {
      text.append(numbered ? n + "," : "")
          .append(
              Arrays.stream(matrix[n]).mapToObj(Numbers::exact).collect(Collectors.joining(",")))
          .append('\n');
    }
    return "response=[" + Fixtures.write(folder, "response.csv", text.toString()) + "]";
  }

  @Test
  void aResponseInAnyFormEqualsTheLossThatItHolds() throws IOException {
    long[] counts = {6100, 1900, 1100, 450, 450};
    double expected = FockFit.fitHistogram(counts, "efficiency=0.7 overflow=last").number("r");
    double[][] matrix = lossy(30);
    double[][] across = new Array2DRowRealMatrix(matrix).transpose().getData();
    for (int form = 0; form < 5; form++) {
      String option =
          form == 0
              ? saved("", matrix, false)
              : form == 1
                  ? saved("n,k0,k1,k2,k3,k4\n", matrix, true)
                  : form == 2
                      ? saved(",0,1,2,3,4\n", matrix, true)
                      : form == 3 ? saved("0,1,2,3,4\n", matrix, false) : saved("", across, false);
      assertEquals(
          expected, FockFit.fitHistogram(counts, option).number("r"), 1e-6, "form " + form);
    }
  }

  @Test
  void aResponseThatEndsTooEarlyLeavesTheStateUndetermined() {
    Fit fit =
        new HistogramFitter(THERMAL, Detector.IDEAL.withResponse(lossy(7)))
            .fitCounts(4167, 2431, 1418, 827, 1157);
    assertNotEquals(Status.OK, fit.status());
    Fixtures.assertContains(fit.message(), "more rows");
  }

  @Test
  void aStudyCoversBehindAResponse() {
    StudyOutcome outcome =
        Study.ofHistograms(Detector.IDEAL.withResponse(lossy(30)), 21)
            .states(QuantumState.of(0.6, 0.1))
            .shots(5000)
            .experiments(300)
            .run(Progress.NONE)
            .outcomes()
            .get(0);
    assertEquals(0.9, outcome.coverage("r"), 0.05);
  }

  @Test
  void contradictionsAreRefused() throws IOException {
    long[] counts = {50, 30, 10, 5};
    Fixtures.assertRefused(() -> FockFit.fitHistogram(counts, "clicks=2"), "clicks=2", "at most 2");
    Fixtures.assertRefused(() -> FockFit.fitHistogram(counts, "clicks=-1"), "clicks");
    String both = "clicks=4 " + saved("", lossy(9), false);
    Fixtures.assertRefused(() -> FockFit.fitHistogram(counts, both), "Give one");
    String wrong = saved("", new double[][] {{1, 0, 0}, {0.5, 0.9, 0}, {0.1, 0.5, 0.9}}, false);
    Fixtures.assertRefused(() -> FockFit.fitHistogram(counts, wrong), "n = 1", "add up to 1.4");
  }

  @Test
  void twinBeamsGetASentenceAndIndependentOnesNone() {
    LightLab lab = new LightLab(5);
    double[][] arms = new double[3][3000];
    for (int shot = 0; shot < 3000; shot++) {
      for (int n = LightLab.thermal(1).draw(lab); n > 0; n--) {
        arms[0][shot] += lab.uniform() < 0.4 ? 1 : 0;
        arms[1][shot] += lab.uniform() < 0.4 ? 1 : 0;
      }
      arms[2][shot] = LightLab.thermal(0.4).draw(lab);
    }
    List<Fit> fits =
        new HistogramFitter(THERMAL, Detector.IDEAL)
            .layout(Layout.SHOTS)
            .fit(DataTable.of(Arrays.asList("signal", "idler", "lamp"), arms))
            .all();
    Fixtures.assertContains(fits.get(0).message(), "correlated with those of idler");
    assertFalse(fits.get(2).message().contains("correlated"));
  }
}
