package org.fockfit.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fockfit.DataTable;
import org.fockfit.Fits;
import org.fockfit.Fixtures;
import org.fockfit.HistogramFitter;
import org.fockfit.QuantumState;
import org.fockfit.Simulation;
import org.fockfit.command.FockFitCommand;
import org.fockfit.command.Verb;
import org.fockfit.host.Host;
import org.fockfit.model.State;
import org.fockfit.random.RandomStream;
import org.fockfit.report.chart.Banner;
import org.fockfit.report.chart.ChartRenderer;
import org.fockfit.report.chart.ChartSeries;
import org.fockfit.report.chart.ChartSpec;
import org.fockfit.state.GaussianState;
import org.fockfit.state.StateFamilies;
import org.fockfit.value.Detector;
import org.fockfit.value.FitSettings;
import org.fockfit.value.IntervalMethod;
import org.fockfit.value.Model;
import org.fockfit.value.Overflow;
import org.fockfit.value.Progress;
import org.fockfit.value.Status;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headlines, labels and the Wigner function. */
class ReadingAtAGlanceTest {
  private static Fits fit(Model model) {
    return new HistogramFitter(FitSettings.DEFAULT.withModel(model), Detector.IDEAL)
        .fit(
            new Simulation(1)
                .histogram(QuantumState.of(1, 0.05), Detector.IDEAL, 10_000, 21)
                .data());
  }

  @Test
  void aHeadlineHasTheVerdictAndTheSqueezing() {
    Headline good = fit(Model.SQUEEZED_THERMAL).figures().get(0).headline().get();
    Fixtures.assertContains(good.verdict, "OK", "below the vacuum's");
    assertEquals("squeezing = 8.72 (8.62 to 8.81) dB", good.numbers.get(1));
    Fixtures.assertContains(
        fit(Model.THERMAL).figures().get(0).headline().get().verdict, "POOR FIT", "do not quote");
    assertEquals("Ω/2π (kHz)", Labels.of("rabi"));
  }

  @ParameterizedTest
  @CsvSource({"1,T = 69.24 µK", "100,T = 6.924 mK", "1e6,T = 69.24 K"})
  void aTemperatureHasTheUnitThatSuitsIt(double megahertz, String expected) {
    // With nbar = 1, T = h f / (k ln 2).
    double[] halving = IntStream.range(0, 31).mapToDouble(n -> 1 << (30 - n)).toArray();
    Fits fits =
        new HistogramFitter(
                FitSettings.DEFAULT
                    .withModel(Model.THERMAL)
                    .withInterval(IntervalMethod.NONE)
                    .withFrequency(megahertz),
                Detector.IDEAL)
            .fit(DataTable.of(Collections.singletonList("count"), halving));
    Fixtures.assertContains(fits.figures().get(0).headline().get().numbers.toString(), expected);
  }

  @Test
  void aVeryLongSeriesIsThinnedWithoutLosingItsOutliersOrItsMiddle() {
    RandomStream random = RandomStream.of(1, 0);
    ChartSpec spec = new ChartSpec("long", "Long", "n", "y");
    for (int n = 0; n < 100_000; n++) {
      spec.series("y", ChartSeries.Style.POINTS, 0)
          .add(n, n == 777 ? 9 : n == 778 ? -5 : random.uniform(-1, 1));
    }
    XYDataset drawn = ChartRenderer.of(spec, false).getXYPlot().getDataset(0);
    assertTrue(drawn.getItemCount(0) <= 4000);
    assertEquals(new Range(-5, 9), DatasetUtils.findRangeBounds(drawn));
    double inner =
        IntStream.range(0, drawn.getItemCount(0))
            .filter(i -> Math.abs(drawn.getYValue(0, i)) < 0.5)
            .count();
    assertEquals(0.5, inner / drawn.getItemCount(0), 0.05);
  }

  @Test
  void aPoorFitDiffersFromAGoodOneWithoutColour() {
    ToDoubleFunction<Color> grey =
        colour ->
            (0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue()) / 255;
    assertTrue(
        grey.applyAsDouble(Banner.ground(Status.OK))
                - grey.applyAsDouble(Banner.ground(Status.POOR_FIT))
            > 0.5);
  }

  @Test
  void theWignerFunctionsOfBothFamiliesAgree() {
    GaussianState thermal = GaussianState.of(0, 0.7);
    State same = StateFamilies.distribution(thermal.populations().first(60));
    assertEquals(thermal.wigner(0.6, -1.1), same.wigner(0.6, -1.1), 1e-12);
    assertEquals(-1 / Math.PI, StateFamilies.fock(1).wigner(0, 0), 1e-15);
    // At the origin it is the parity over π.
    GaussianState displaced = GaussianState.of(0.5, 0.1, 0.8, 0.4);
    assertEquals(
        StateFamilies.distribution(displaced.populations().first(80)).wigner(0, 0),
        displaced.wigner(0, 0),
        1e-10);
  }

  @Test
  void aSeriesNamesItsSlopesUnit() {
    DataTable table =
        DataTable.of(
            Arrays.asList("delay_ms", "n", "count"),
            new double[] {0, 0, 0, 0, 2, 2, 2, 2},
            new double[] {0, 1, 2, 3, 0, 1, 2, 3},
            new double[] {900, 90, 9, 1, 800, 160, 32, 8});
    Fits fits =
        new HistogramFitter(FitSettings.DEFAULT.withModel(Model.THERMAL), Detector.IDEAL)
            .overflow(Overflow.LAST)
            .group("delay_ms")
            .fit(table);
    Fixtures.assertContains(fits.notes().get(0), "slope of nbar = 0.069", "per ms");
    assertEquals("2 fits: 2 ok", fits.figures().get(1).headline().get().verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"histogram", "flops", "spectrum", "ions", "photons", "heights"})
  void everySampleIsOk(String kind) {
    FockFitCommand command = Verb.SAMPLE.create();
    command.options().parse("plot=false kind=" + kind);
    Set<String> statuses = new HashSet<>();
    command.runOn(
        new Host() {
          @Override
          public Progress progress() {
            return Progress.NONE;
          }

          @Override
          public void show(ResultTable results) {
            results.rows().forEach(row -> statuses.add(row.text("status")));
          }
        });
    assertEquals(Collections.singleton("ok"), statuses);
  }
}
