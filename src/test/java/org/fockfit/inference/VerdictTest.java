package org.fockfit.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.Fixtures;
import org.fockfit.light.histogram.FockHistogram;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Simulator;
import org.fockfit.random.Multinomial;
import org.fockfit.random.RandomStream;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Populations;
import org.fockfit.state.Quantity;
import org.fockfit.study.CramerRao;
import org.fockfit.study.Design;
import org.fockfit.text.Keywords;
import org.fockfit.value.Detector;
import org.fockfit.value.FitSettings;
import org.fockfit.value.IntervalMethod;
import org.fockfit.value.Model;
import org.fockfit.value.Overflow;
import org.fockfit.value.Progress;
import org.fockfit.value.Status;
import org.fockfit.work.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The status, the p-value and the choice of model. */
class VerdictTest {
  private static FitResult fit(Likelihood data, FitSettings settings) {
    return Analysis.run(data, settings, Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PROFILE", "BC", "NONE"})
  void allShotsInOverflowGiveNoNumber(IntervalMethod method) {
    long[] counts = new long[22];
    counts[21] = 500;
    FitResult result =
        fit(
            FockHistogram.of(counts, Overflow.LAST, Detector.IDEAL),
            FitSettings.DEFAULT.withInterval(method));
    assertEquals(Status.UNDETERMINED, result.status());
    assertTrue(
        Arrays.stream(Quantity.values())
            .allMatch(quantity -> Double.isNaN(result.estimate(quantity).value())));
  }

  @Test
  void aClickDetectorCannotGiveTwoParameters() {
    FockHistogram clicks = FockHistogram.of(new long[] {800, 200}, Overflow.LAST, Detector.IDEAL);
    assertEquals(Status.UNDETERMINED, fit(clicks, FitSettings.DEFAULT).status());
    assertEquals(
        0.25,
        fit(clicks, FitSettings.DEFAULT.withModel(Model.THERMAL)).estimate(Quantity.NBAR).value(),
        1e-8);
  }

  @Test
  void aFockStateIsNeverOk() {
    Multinomial state = new Multinomial(new double[] {0.1, 0.85, 0.05});
    for (int i = 0; i < 100; i++) {
      FockHistogram data =
          FockHistogram.of(state.draw(1000, RandomStream.of(1, i)), Overflow.NONE, Detector.IDEAL);
      assertEquals(
          Status.POOR_FIT,
          fit(data, i % 10 == 0 ? FitSettings.DEFAULT.withModel("auto") : FitSettings.DEFAULT)
              .status());
    }
  }

  @Test
  void aMixtureAndASaturatingDetectorArePoorFits() {
    double[] dim = Populations.of(GaussianState.of(0, 0.2), Detector.IDEAL).first(60);
    double[] bright = Populations.of(GaussianState.of(0, 0, 2.5, 0), Detector.IDEAL).first(60);
    long[] mixed =
        new Multinomial(MathArrays.ebeAdd(dim, bright)).draw(5000, RandomStream.of(2, 0));
    assertEquals(
        Status.POOR_FIT,
        fit(
                FockHistogram.of(mixed, Overflow.NONE, Detector.IDEAL),
                FitSettings.DEFAULT.withModel("auto"))
            .status());
    long[] clipped =
        ((FockHistogram)
                FockHistogram.simulator(GaussianState.of(1, 0.3), Detector.IDEAL, 5000, 6)
                    .draw(RandomStream.of(2, 1)))
            .counts();
    assertEquals(
        Status.POOR_FIT,
        fit(
                FockHistogram.of(clipped, Overflow.NONE, Detector.IDEAL),
                FitSettings.DEFAULT.withInterval(IntervalMethod.NONE))
            .status());
    assertEquals(
        Status.OK,
        fit(FockHistogram.of(clipped, Overflow.LAST, Detector.IDEAL), FitSettings.DEFAULT)
            .status());
  }

  @ParameterizedTest
  @CsvSource({"1,0,200", "0,1,200", "1,0.1,10000"})
  void pValuesAreCalibrated(double r, double nbar, long shots) {
    Simulator simulator =
        FockHistogram.simulator(GaussianState.of(r, nbar), Detector.IDEAL, shots, 21);
    List<Double> values =
        Parallel.map(
            "",
            1000,
            Progress.NONE,
            i ->
                fit(
                        simulator.draw(RandomStream.of(3, i)),
                        FitSettings.DEFAULT.withSeed(i).withInterval(IntervalMethod.NONE))
                    .agreement()
                    .pValue());
    assertEquals(50, values.stream().filter(p -> p < 0.05).count(), 20);
  }

  @ParameterizedTest
  @CsvSource({
    "0,1,0,THERMAL",
    "0.8,0,0,SQUEEZED_VACUUM",
    "0,0,1.5,COHERENT",
    "0.8,0.2,0,SQUEEZED_THERMAL",
    "0,0.4,2,DISPLACED_THERMAL",
    "0.6,0.05,1.5,GAUSSIAN"
  })
  void autoTakesTheSimplestTrueModel(double r, double nbar, double alpha, Model model) {
    FitResult result =
        fit(
            FockHistogram.simulator(GaussianState.of(r, nbar, alpha, 0), Detector.IDEAL, 20_000, 0)
                .draw(RandomStream.of(4, 0)),
            FitSettings.DEFAULT.withModel("auto"));
    assertEquals(model, result.model());
    Fixtures.assertContains(result.message(), "Chose " + Keywords.of(model), " by ");
  }

  @Test
  void theCramerRaoLimitMatchesIndependentValues() {
    Design design = Design.histograms(Detector.IDEAL, 21);
    // From a finite-difference Fisher matrix in NumPy; the two on a bound are known to two digits.
    double[][] cases = {
      {1, 0.01, 5.1312e-5, 1e-3},
      {2.5, 0.01, 3.3238e-4, 1e-3},
      {2.5, 0.1, 3.6431e-4, 1e-3},
      {0, 0.01, 6.6e-5, 0.06},
      {0, 2, 1.9e-3, 0.06}
    };
    for (double[] v : cases) {
      assertEquals(
          v[2],
          new CramerRao(design, Model.SQUEEZED_THERMAL, GaussianState.of(v[0], v[1]))
              .infidelity(10_000),
          v[3] * v[2]);
    }
    // A squeezed vacuum counted in full has an information of 2 about r in each shot.
    CramerRao pure =
        new CramerRao(
            Design.histograms(Detector.IDEAL, 0), Model.SQUEEZED_VACUUM, GaussianState.of(1, 0));
    assertEquals(Math.pow(1.6449 / 0.01, 2) / 2, pure.shotsFor(0.01, 0.9), 400);
  }
}
