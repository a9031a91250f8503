package org.fockfit.light;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.DataTable;
import org.fockfit.Fit;
import org.fockfit.Fixtures;
import org.fockfit.HistogramFitter;
import org.fockfit.value.Detector;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Given;
import org.fockfit.value.Layout;
import org.fockfit.value.Model;
import org.fockfit.value.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pulse heights from a second simulator, in the forms in which labs keep them. */
class PulseHeightsTest {
  private static final double[] SIPM = new LightLab(1).sipm(LightLab.laser(2.25), 8000);

  private static HistogramFitter fitter(Model model) {
    return new HistogramFitter(FitSettings.DEFAULT.withModel(model), Detector.IDEAL)
        .layout(Layout.HEIGHTS);
  }

  private static DataTable list(double[] heights) {
    return DataTable.of(Collections.singletonList("height"), heights);
  }

  private static Fit assertLaser(Fit fit) {
    assertEquals(Status.OK, fit.status(), fit.message());
    Fixtures.assertEstimate(1.5, fit.estimate("alpha"), 0.5 / Math.sqrt(8000));
    return fit;
  }

  @Test
  void aSipmsPeaksAndAfterpulsesAreFound() {
    Fit fit = assertLaser(fitter(Model.COHERENT).fit(list(SIPM)).only());
    assertEquals(50, fit.estimate("gain").value(), 0.5);
    assertEquals(30, fit.estimate("offset").value(), 0.6);
    assertEquals(0.04, fit.estimate("afterpulses").value(), 0.025);
    Fixtures.assertContains(fit.message(), "afterpulses after", "Cross-talk");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 1e-14})
  void theSignAndTheUnitDoNotMatter(double factor) {
    Fit fit = assertLaser(fitter(Model.COHERENT).fit(list(MathArrays.scale(factor, SIPM))).only());
    Fixtures.assertContains(fit.message(), factor < 0 ? "negative" : "in units of");
  }

  @Test
  void aSpectrumMayHaveItsChannelsOrNot() {
    double[] counts = new double[200];
    Arrays.stream(SIPM).forEach(height -> counts[(int) (height / 4)]++);
    double[] volts = IntStream.range(0, counts.length).mapToDouble(i -> 0.004 * i - 0.1).toArray();
    Fit withAxis =
        assertLaser(
            fitter(Model.COHERENT)
                .fit(DataTable.of(Arrays.asList("volts", "counts"), volts, counts))
                .only());
    assertEquals(0.05, withAxis.estimate("gain").value(), 5e-4);
    Fixtures.assertContains(
        assertLaser(fitter(Model.COHERENT).fit(list(counts)).only()).message(), "channels 0, 1, 2");
  }

  @Test
  void clippedPulsesAreCensored() {
    Fixtures.assertContains(
        assertLaser(
                fitter(Model.COHERENT)
                    .fit(list(Arrays.stream(SIPM).map(height -> Math.min(height, 255)).toArray()))
                    .only())
            .message(),
        "censored");
  }

  @Test
  void squeezedLightOnACompressingSensorKeepsItsOddPeaks() {
    Fit fit =
        fitter(Model.SQUEEZED_THERMAL)
            .fit(list(new LightLab(2).tes(LightLab.squeezed(0.8, 0.02), 10_000)))
            .only();
    assertEquals(Status.OK, fit.status(), fit.message());
    Fixtures.assertEstimate(0.8, fit.estimate("r"), 0.0072);
    Fixtures.assertEstimate(0.02, fit.estimate("nbar"), 0.0015);
    assertEquals(-1 / 60.0, fit.estimate("curvature").value(), 0.003);
  }

  @Test
  void brightLightIsNumberedByItsModelOrAskedAbout() {
    DataTable bright = list(new LightLab(3).tes(LightLab.laser(12), 6000));
    assertEquals(12, fitter(Model.COHERENT).fit(bright).only().estimate("mean_n").value(), 0.2);
    Fixtures.assertRefused(() -> fitter(Model.DISPLACED_THERMAL).fit(bright), "Give offset");
    assertEquals(
        12,
        fitter(Model.DISPLACED_THERMAL)
            .offset(Given.fixed(0))
            .fit(bright)
            .only()
            .estimate("mean_n")
            .value(),
        0.2);
  }

  @Test
  void heightsWithoutPeaksAreRefused() {
    LightLab lab = new LightLab(4);
    Fixtures.assertRefused(
        () ->
            fitter(Model.THERMAL)
                .fit(list(DoubleStream.generate(lab::gaussian).limit(5000).toArray())),
        "two separate peaks");
    Fixtures.assertRefused(
        () -> fitter(Model.THERMAL).fit(list(Arrays.copyOf(SIPM, 20))), "20 pulse heights");
    Fixtures.assertRefused(
        () -> fitter(Model.THERMAL).gain(Given.fixed(0.02)).fit(list(SIPM)),
        "apart, but gain=0.02");
    Fixtures.assertRefused(
        () ->
            fitter(Model.THERMAL)
                .fit(list(Arrays.stream(SIPM).map(height -> Math.rint(height / 16)).toArray())),
        "4 channels");
    Fixtures.assertRefused(
        () -> new HistogramFitter(FitSettings.DEFAULT, Detector.IDEAL).fit(list(SIPM)),
        "layout=heights");
  }
}
