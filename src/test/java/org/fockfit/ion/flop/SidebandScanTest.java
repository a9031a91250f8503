package org.fockfit.ion.flop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fockfit.Fixtures;
import org.fockfit.inference.Analysis;
import org.fockfit.inference.FitResult;
import org.fockfit.random.RandomStream;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;
import org.fockfit.value.Drive;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;
import org.fockfit.value.Start;
import org.fockfit.value.Status;
import org.fockfit.work.Parallel;
import org.junit.jupiter.api.Test;

/** Flops against the reference, and fits without a starting guess. */
class SidebandScanTest {
  private static double[] times(double last) {
    return IntStream.range(0, 100).mapToDouble(i -> last * i / 99).toArray();
  }

  private static FitResult fit(SidebandScan scan, Model model) {
    return Analysis.run(scan, FitSettings.DEFAULT.withModel(model), Progress.NONE);
  }

  @Test
  void holdsEveryReferenceRow() throws IOException {
    for (String[] row : Fixtures.reference("flops.csv")) {
      double[] v = Fixtures.numbers(row, 0);
      Drive drive =
          Drive.UNKNOWN
              .withEta(v[2])
              .withPower(v[6])
              .with(Setting.RABI, v[4] * v[2] * Math.exp(-v[2] * v[2] / 2))
              .with(Setting.GAMMA, v[5]);
      GaussianState state = GaussianState.of(v[0], v[1]);
      assertEquals(
          v[8],
          new SimulatedFlop(state, drive, (int) v[3], new double[] {v[7]}).bright(0),
          1e-8,
          String.join(",", row));
      // At the end of an even grid, it is reached by repeated turns instead.
      assertEquals(
          v[8],
          new SimulatedFlop(state, drive, (int) v[3], times(v[7])).bright(99),
          1e-8,
          String.join(",", row));
    }
  }

  @Test
  void findsTheFrequencyUnaided() {
    List<Boolean> covered =
        Parallel.map(
            "",
            30,
            Progress.NONE,
            i -> {
              RandomStream random = RandomStream.of(1, i);
              GaussianState truth =
                  i == 0
                      ? GaussianState.of(2.26, 0.05)
                      : GaussianState.of(random.uniform(0, 1.2), random.uniform(0, 0.5));
              double rabi = 3 * Math.pow(33, random.uniform());
              Drive drive =
                  Drive.UNKNOWN
                      .with(Setting.RABI, rabi)
                      .with(Setting.GAMMA, rabi / 10)
                      .withStart(i % 2 == 0 ? Start.DARK : Start.BRIGHT);
              FitResult result =
                  fit(
                      new SimulatedFlop(truth, drive, 1, times(5000 / rabi))
                          .draw(200, Drive.UNKNOWN, random),
                      Model.SQUEEZED_THERMAL);
              assertEquals(rabi, result.nuisance("rabi").get().value(), 0.03 * rabi);
              Fixtures.assertNear(truth.r(), result.estimate(Quantity.R), 4);
              return result.estimate(Quantity.NBAR).covers(truth.nbar());
            });
    assertTrue(Collections.frequency(covered, true) >= 23);
  }

  @Test
  void fitsSidebandsTogetherWithTheirLevelsAndDeadTime() {
    GaussianState truth = GaussianState.of(0.5, 0.4);
    Drive drive =
        Drive.UNKNOWN
            .withEta(0.25)
            .with(Setting.RABI, 40)
            .with(Setting.GAMMA, 3)
            .with(Setting.DEAD_TIME, 0.8)
            .with(Setting.DARK_LEVEL, 0.06)
            .with(Setting.BRIGHT_LEVEL, 0.9);
    BrightDarkCounts verdicts = new BrightDarkCounts();
    RandomStream random = RandomStream.of(2, 0);
    for (int sideband = -1; sideband <= 2; sideband++) {
      SimulatedFlop flop =
          new SimulatedFlop(
              truth,
              drive.withStart(sideband < 0 ? Start.BRIGHT : Start.DARK),
              sideband,
              times(sideband == 0 ? 30 : 120));
      for (int i = 0; i < 100; i++) {
        verdicts.add(
            new Pulse(sideband, flop.times()[i]),
            (double) random.binomial(200, flop.bright(i)),
            200);
      }
    }
    FitResult result = fit(verdicts.scan(Drive.UNKNOWN.withEta(0.25)), Model.SQUEEZED_THERMAL);
    Fixtures.assertNear(0.5, result.estimate(Quantity.R), 3);
    Fixtures.assertNear(3, result.nuisance("gamma").get(), 3);
    assertEquals(0.8, result.nuisance("deadtime").get().value(), 0.05);
    assertEquals(0.06, result.nuisance("darklevel").get().value(), 0.01);
    Fixtures.assertContains(result.message(), "red sideband starts bright", "carrier starts dark");
    Fixtures.assertRefused(() -> verdicts.scan(Drive.UNKNOWN), "eta");
  }

  @Test
  void aLowFittedContrastIsPointedOut() {
    SimulatedFlop flop =
        new SimulatedFlop(
            GaussianState.of(0, 0.1),
            Drive.UNKNOWN
                .with(Setting.RABI, 20)
                .with(Setting.DARK_LEVEL, 0.2)
                .with(Setting.BRIGHT_LEVEL, 0.8),
            1,
            times(250));
    Fixtures.assertContains(
        fit(flop.draw(200, Drive.UNKNOWN, RandomStream.of(4, 0)), Model.THERMAL).message(),
        "give darklevel and brightlevel");
  }

  @Test
  void noiseAloneGivesNoFrequency() {
    SimulatedFlop flat =
        new SimulatedFlop(
            GaussianState.of(0, 0),
            Drive.UNKNOWN.with(Setting.RABI, 20).with(Setting.DARK_LEVEL, 0.02),
            -1,
            times(250));
    for (int i = 0; i < 10; i++) {
      FitResult result = fit(flat.draw(100, Drive.UNKNOWN, RandomStream.of(5, i)), Model.THERMAL);
      assertEquals(Status.UNDETERMINED, result.status());
      assertTrue(Double.isNaN(result.nuisance("rabi").get().high()));
    }
  }

  @Test
  void aHotShortScanAsksForTheFrequency() {
    SimulatedFlop flop =
        new SimulatedFlop(
            GaussianState.of(0, 30), Drive.UNKNOWN.with(Setting.RABI, 10), 1, times(25));
    FitResult unaided = fit(flop.draw(100, Drive.UNKNOWN, RandomStream.of(3, 0)), Model.THERMAL);
    assertEquals(Status.UNDETERMINED, unaided.status());
    assertTrue(Double.isNaN(unaided.estimate(Quantity.NBAR).value()));
    Fixtures.assertContains(unaided.message(), "Give rabi");
    Fixtures.assertNear(
        30,
        fit(
                flop.draw(100, Drive.UNKNOWN.with(Setting.RABI, 10), RandomStream.of(3, 0)),
                Model.THERMAL)
            .estimate(Quantity.NBAR),
        3);
  }
}
