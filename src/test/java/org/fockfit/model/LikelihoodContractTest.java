package org.fockfit.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fockfit.Fixtures;
import org.fockfit.inference.Analysis;
import org.fockfit.inference.FitResult;
import org.fockfit.ion.flop.PmtCounts;
import org.fockfit.ion.flop.ProbabilitiesWithErrors;
import org.fockfit.ion.flop.Pulse;
import org.fockfit.ion.flop.Setting;
import org.fockfit.ion.flop.SimulatedFlop;
import org.fockfit.light.camera.PhotonReadings;
import org.fockfit.light.camera.Spot;
import org.fockfit.light.histogram.FockHistogram;
import org.fockfit.light.histogram.UnfoldedPopulations;
import org.fockfit.light.stack.SimulatedCamera;
import org.fockfit.random.RandomStream;
import org.fockfit.sensor.Camera;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.ValueWithError;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Populations;
import org.fockfit.state.Quantity;
import org.fockfit.value.Detector;
import org.fockfit.value.Drive;
import org.fockfit.value.FitSettings;
import org.fockfit.value.IntervalMethod;
import org.fockfit.value.Model;
import org.fockfit.value.Overflow;
import org.fockfit.value.Progress;
import org.fockfit.value.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the solver and the charts rely on, for every kind of measurement. */
class LikelihoodContractTest {
  private static final GaussianState STATE = GaussianState.of(0.6, 0.2);

  static Stream<Likelihood> measurements() {
    RandomStream random = RandomStream.of(1, 0);
    Detector lossy = Detector.of(0.7, 0.02, 1.2);
    long[] counts =
        ((FockHistogram) FockHistogram.simulator(STATE, lossy, 3000, 8).draw(random)).counts();
    double[] errors = new double[8];
    Arrays.fill(errors, 0.01);
    double[] times = IntStream.range(0, 60).mapToDouble(i -> 3 * i + i % 3 * 0.4).toArray();
    SimulatedFlop flop =
        new SimulatedFlop(
            STATE,
            Drive.UNKNOWN.withEta(0.2).with(Setting.RABI, 20).with(Setting.GAMMA, 2),
            1,
            times);
    PmtCounts pmt = new PmtCounts();
    ProbabilitiesWithErrors noisy = new ProbabilitiesWithErrors();
    for (int i = 0; i < times.length; i++) {
      noisy.add(new Pulse(1, times[i]), flop.bright(i) + 0.03 * random.gaussian(), 0.03);
      for (int shot = 0; shot < 100; shot++) {
        pmt.add(
            new Pulse(1, times[i]),
            (double) random.poisson(random.uniform() < flop.bright(i) ? 4 : 0.4),
            1);
      }
    }
    return Stream.of(
        FockHistogram.of(counts, Overflow.LAST, lossy),
        FockHistogram.of(Arrays.copyOf(counts, 7), Overflow.DISCARDED, lossy),
        UnfoldedPopulations.of(Populations.of(STATE, lossy).first(8), errors, lossy),
        flop.draw(100, Drive.UNKNOWN.withEta(0.2), random),
        pmt.scan(Drive.UNKNOWN.withEta(0.2)),
        noisy.scan(Drive.UNKNOWN.withEta(0.2)),
        readings(Camera.QCMOS, 1, 240),
        readings(Camera.QCMOS, 3, 65535),
        readings(Camera.EMCCD, 1, 1500));
  }

  private static Likelihood readings(Camera camera, int pixels, double saturation) {
    Pixel exact = SimulatedCamera.typical(camera);
    Pixel unsure =
        new Pixel(
            new ValueWithError(exact.offset().value(), 0.1),
            new ValueWithError(exact.gain().value(), 0.01 * exact.gain().value()),
            new ValueWithError(exact.sigma().value(), 0.05));
    Spot spot =
        new Spot(
            camera,
            Collections.nCopies(pixels, unsure),
            Arrays.copyOf(new double[] {3, 2, 1}, pixels),
            saturation);
    float[] blank = new float[3000];
    Arrays.fill(blank, (float) exact.offset().value());
    return PhotonReadings.of(
            spot, Collections.nCopies(pixels, blank), Detector.of(1, 0.02, 1), 0.003)
        .simulator(new Parameters(STATE, 0, 1, 1, 0))
        .draw(RandomStream.of(2, pixels));
  }

  @ParameterizedTest
  @MethodSource("measurements")
  void theGradientMatchesDifferences(Likelihood measurement) {
    double[] nuisances = measurement.guesses(Model.SQUEEZED_THERMAL).get(0).nuisances();
    double[] x =
        DoubleStream.concat(
                DoubleStream.of(0.5, 0.3),
                Arrays.stream(nuisances).map(value -> value * 1.001 - 0.001 * (value == 0 ? 1 : 0)))
            .toArray();
    Derivatives analytic = new Derivatives(x.length);
    score(measurement, x, analytic);
    for (int j = 0; j < x.length; j++) {
      double[] up = x.clone();
      double[] down = x.clone();
      up[j] += 1e-5;
      down[j] -= 1e-5;
      double slope =
          (score(measurement, up, new Derivatives(x.length))
                  - score(measurement, down, new Derivatives(x.length)))
              / 2e-5;
      assertEquals(slope, analytic.gradient()[j], 2e-3 * Math.abs(slope) + 0.05, "parameter " + j);
    }
  }

  private static double score(Likelihood measurement, double[] x, Derivatives out) {
    Populations populations = new Populations(measurement.detector(), 2);
    populations.moveTo(x[0], x[1], 0, 1);
    populations.aim(0, 1, 0, 0, 0);
    populations.aim(1, 0, 1, 0, 0);
    return measurement.likelihood().score(populations, Arrays.copyOfRange(x, 2, x.length), out);
  }

  @ParameterizedTest
  @MethodSource("measurements")
  void theFitFindsTheStateAndTheBootstrapAgreesWithTheProfile(Likelihood measurement) {
    FitResult profiled = Analysis.run(measurement, FitSettings.DEFAULT, Progress.NONE);
    assertEquals(Status.OK, profiled.status(), profiled.message());
    Fixtures.assertNear(STATE.r(), profiled.estimate(Quantity.R), 3.5);
    Fixtures.assertNear(STATE.nbar(), profiled.estimate(Quantity.NBAR), 3.5);
    FitResult resampled =
        Analysis.run(
            measurement,
            FitSettings.DEFAULT.withInterval(IntervalMethod.PERCENTILE).withReplicates(150),
            Progress.NONE);
    assertEquals(
        1, resampled.estimate(Quantity.R).width() / profiled.estimate(Quantity.R).width(), 0.3);
    List<Comparison.Datum> data = measurement.compare(profiled.best()).get(0).data();
    assertTrue(
        data.stream().mapToDouble(datum -> datum.residual * datum.residual).average().getAsDouble()
            < 2);
    assertTrue(
        data.stream()
            .allMatch(
                datum ->
                    datum.low <= datum.measured + 1e-12 && datum.measured <= datum.high + 1e-12));
  }
}
