package org.fockfit.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fockfit.Fixtures;
import org.fockfit.light.histogram.FockHistogram;
import org.fockfit.model.Derivatives;
import org.fockfit.model.Likelihood;
import org.fockfit.random.RandomStream;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Populations;
import org.fockfit.state.Quantity;
import org.fockfit.value.Detector;
import org.fockfit.value.Estimator;
import org.fockfit.value.Model;
import org.fockfit.value.Overflow;
import org.fockfit.value.Progress;
import org.junit.jupiter.api.Test;

/** The estimators against independent fits, and the analytic derivatives against differences. */
class SolverTest {
  private static Optimum best(Likelihood measurement, Model model, Estimator estimator) {
    return Optima.find(measurement, model, estimator, Progress.NONE).best();
  }

  @Test
  void holdsEveryReferenceFit() throws IOException {
    for (String[] row : Fixtures.reference("fits.csv")) {
      FockHistogram histogram =
          FockHistogram.of(
              Arrays.stream(row[0].split(" ", -1)).mapToLong(Long::parseLong).toArray(),
              Overflow.LAST,
              Detector.IDEAL);
      double[] v = Fixtures.numbers(row, 1);
      for (int first : new int[] {0, 3}) {
        Optimum fit =
            best(
                histogram,
                Model.SQUEEZED_THERMAL,
                first == 0 ? Estimator.of("wls", 1, 1) : Estimator.MLE);
        assertEquals(v[first], fit.state().r(), 1e-3, row[0]);
        assertEquals(v[first + 1], fit.state().nbar(), 1e-3, row[0]);
        assertEquals(v[first + 2], fit.objective(), 1e-5, row[0]);
      }
    }
  }

  @Test
  void unitWeightsMinimiseThePlainSumOfSquares() {
    long[] counts = {63, 14, 11, 6, 3, 1, 1, 0, 0, 1, 0};
    ToDoubleFunction<GaussianState> squares =
        state -> {
          double[] expected =
              FockHistogram.of(counts, Overflow.LAST, Detector.IDEAL).expected(state);
          return IntStream.range(0, counts.length)
              .mapToDouble(n -> Math.pow(expected[n] - counts[n], 2))
              .sum();
        };
    GaussianState fit =
        best(
                FockHistogram.of(counts, Overflow.LAST, Detector.IDEAL),
                Model.SQUEEZED_THERMAL,
                Estimator.of("ls", 1, 1))
            .state();
    for (int i = 0; i < 8; i++) {
      GaussianState near =
          GaussianState.of(fit.r() + 1e-3 * Math.cos(i), fit.nbar() + 1e-3 * Math.sin(i));
      assertTrue(squares.applyAsDouble(near) > squares.applyAsDouble(fit));
    }
  }

  @Test
  void derivativesMatchDifferencesInEveryCoordinateSystem() {
    RandomStream random = RandomStream.of(3, 0);
    for (Model model : Model.values()) {
      for (Quantity quantity : Quantity.values()) {
        for (int i = 0; i < 10 && model.varies(quantity); i++) {
          Quantity driver = Coordinates.driver(model, quantity);
          Coordinates coordinates = Coordinates.along(model, driver);
          GaussianState state =
              GaussianState.of(
                  model.varies(Quantity.R) ? random.uniform(0.05, 1.5) : 0,
                  model.varies(Quantity.NBAR) ? random.uniform(0.05, 2) : 0,
                  model.varies(Quantity.ALPHA) ? random.uniform(0.2, 3) : 0,
                  random.uniform(0.1, 1.4));
          Detector detector =
              i < 3
                  ? Detector.IDEAL
                  : Detector.of(random.uniform(0.1, 1), i % 2 * 0.2, random.uniform(1, 3));
          checkDerivatives(
              coordinates,
              state,
              detector,
              model.parameters().contains(driver) ? -1 : coordinates.indexOf(driver));
        }
      }
    }
  }

  private static void checkDerivatives(
      Coordinates coordinates, GaussianState state, Detector detector, int held) {
    double[] x = new double[coordinates.size()];
    coordinates.encode(state, x);
    assertArrayEquals(
        Populations.of(state, detector).first(30),
        values(coordinates, x, detector).first(30),
        1e-12);
    Populations here = values(coordinates, x, detector);
    here.compute(30);
    for (int j = 0; j < x.length; j++) {
      double[] up = x.clone();
      double[] down = x.clone();
      up[j] += 1e-6;
      down[j] -= 1e-6;
      double[] above = values(coordinates, up, detector).first(30);
      double[] below = values(coordinates, down, detector).first(30);
      for (int n = 0; n < 30 && j != held; n++) {
        assertEquals((above[n] - below[n]) / 2e-6, here.slopes()[j][n], 1e-7);
      }
    }
  }

  private static Populations values(Coordinates coordinates, double[] x, Detector detector) {
    Populations populations = new Populations(detector, x.length);
    coordinates.place(x, populations);
    return populations;
  }

  @Test
  void aDisplacedFitIsNeverWorseThanTheTruth() {
    for (int i = 0; i < 200; i++) {
      RandomStream random = RandomStream.of(4, i);
      GaussianState truth =
          GaussianState.of(
              random.uniform(0, 1.5),
              random.uniform(0, 1) * (i % 4 == 0 ? 0.01 : 1),
              random.uniform(0, 4),
              random.uniform(0, Math.PI / 2));
      Likelihood data =
          FockHistogram.simulator(
                  truth, Detector.IDEAL, i % 2 == 0 ? 1000 : 100_000, i % 3 == 0 ? 21 : 0)
              .draw(random);
      double atTruth =
          data.likelihood()
              .score(Populations.of(truth, Detector.IDEAL), new double[0], new Derivatives(0));
      assertTrue(
          best(data, Model.GAUSSIAN, Estimator.MLE).objective() <= atTruth + 1e-6, "state " + i);
    }
  }
}
