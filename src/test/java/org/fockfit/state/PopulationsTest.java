package org.fockfit.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.Fixtures;
import org.fockfit.model.Detection;
import org.fockfit.model.Populations;
import org.fockfit.random.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The recurrence against independent values and against its own identities. */
class PopulationsTest {
  private static GaussianState random(RandomStream random) {
    return GaussianState.of(
        random.uniform(0, 1.2),
        random.uniform(0, 1.5),
        random.uniform() < 0.3 ? 0 : random.uniform(0, 3),
        random.uniform(0, Math.PI / 2));
  }

  @Test
  void holdsEveryReferenceRow() throws IOException {
    for (String[] row : Fixtures.reference("populations.csv")) {
      double[] v = Fixtures.numbers(row, 0);
      Populations populations =
          Fixtures.detection(v[4], v[5], v[6]).show(GaussianState.of(v[0], v[1], v[2], v[3]));
      int n = (int) v[7];
      // A short table and a long one take different recurrences.
      for (int levels : new int[] {n + 1, n + 300}) {
        assertEquals(
            v[8], populations.first(levels)[n], 1e-14 + 1e-9 * v[8], String.join(",", row));
      }
    }
  }

  @Test
  void holdsEveryReferenceFidelity() throws IOException {
    for (String[] row : Fixtures.reference("fidelity.csv")) {
      double[] v = Fixtures.numbers(row, 0);
      assertEquals(
          v[4], GaussianState.of(v[0], v[1]).fidelity(GaussianState.of(v[2], v[3])), 1e-10);
    }
    assertEquals(
        Math.exp(-0.25),
        GaussianState.of(0, 0, 1, 0).fidelity(GaussianState.of(0, 0, 1.5, 0)),
        1e-14);
  }

  @ParameterizedTest
  @CsvSource({"0.2,1", "1,0.01", "2.5,0.1", "0.7,2"})
  void equalsThePapersLegendreFormula(double r, double nbar) {
    GaussianState state = GaussianState.of(r, nbar);
    double product = state.vq() * state.vp();
    double sum = state.vq() + state.vp();
    // Both roots are imaginary for Vq < ½.
    Complex ratio = new Complex((0.5 + 2 * product - sum) / (0.5 + 2 * product + sum)).sqrt();
    Complex f =
        new Complex(4 * product - 1)
            .divide(new Complex(Math.pow(4 * product + 1, 2) - 4 * sum * sum).sqrt());
    double[] p = state.populations().first(21);
    for (int n = 0; n < p.length; n++) {
      Complex legendre = Complex.ZERO;
      double[] coefficients = PolynomialsUtils.createLegendrePolynomial(n).getCoefficients();
      for (int k = n; k >= 0; k--) {
        legendre = legendre.multiply(f).add(coefficients[k]);
      }
      assertEquals(
          ratio.pow(n).multiply(legendre).getReal() / Math.sqrt(0.25 + product + sum / 2),
          p[n],
          1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.6,0.2,0,0", "0,1,0,0", "0.4,0.1,1.1,0.5"})
  void equalsTheWignerOverlapIntegral(double r, double nbar, double alpha, double angle) {
    GaussianState state = GaussianState.of(r, nbar, alpha, angle);
    double[] p = state.populations().first(7);
    for (int n = 0; n < p.length; n++) {
      UnivariateFunction laguerre = PolynomialsUtils.createLaguerrePolynomial(n);
      double sum = 0;
      for (double x = -7; x < 7; x += 0.1) {
        for (double y = -7; y < 7; y += 0.1) {
          double wigner =
              Math.exp(
                      -Math.pow(x - state.meanQ(), 2) / (2 * state.vq())
                          - Math.pow(y - state.meanP(), 2) / (2 * state.vp()))
                  / (2 * Math.PI * Math.sqrt(state.vq() * state.vp()));
          sum +=
              wigner
                  * Math.pow(-1, n)
                  / Math.PI
                  * Math.exp(-x * x - y * y)
                  * laguerre.value(2 * x * x + 2 * y * y);
        }
      }
      assertEquals(2 * Math.PI * sum * 0.01, p[n], 1e-10);
    }
  }

  @Test
  void isNormalisedAndHasTheRightMean() {
    RandomStream random = RandomStream.of(1, 0);
    for (int i = 0; i < 200; i++) {
      GaussianState state = random(random);
      double efficiency = random.uniform(0.05, 1);
      double dark = random.uniform(0, 0.5);
      double modes = random.uniform(1, 3);
      Detection detector = Fixtures.detection(efficiency, dark, modes);
      double[] p = detector.show(state).first(2000);
      assertEquals(1, StatUtils.sum(p), 1e-12);
      assertEquals(
          dark + efficiency * modes * state.meanN(),
          IntStream.range(0, p.length).mapToDouble(n -> n * p[n]).sum(),
          1e-9);
    }
  }

  @Test
  void lossIsBinomialThinning() {
    RandomStream random = RandomStream.of(2, 0);
    for (int i = 0; i < 30; i++) {
      GaussianState state = random(random);
      double efficiency = random.uniform(0.05, 1);
      double[] whole = state.populations().first(800);
      double[] lossy = Fixtures.detection(efficiency, 0, 1).show(state).first(8);
      for (int k = 0; k < lossy.length; k++) {
        int kept = k;
        assertEquals(
            IntStream.range(k, whole.length)
                .mapToDouble(
                    n -> whole[n] * new BinomialDistribution(null, n, efficiency).probability(kept))
                .sum(),
            lossy[k],
            1e-12);
      }
    }
  }

  @Test
  void theChannelsDoWhatTheRecurrenceAbsorbs() {
    GaussianState state = GaussianState.of(0.5, 0.2, 0.7, 0.3);
    Detection detection = Fixtures.detection(0.4, 0.3, 1);
    assertArrayEquals(
        detection.show(state).first(20),
        detection.show(new FreeState(state.populations().first(90))).first(20),
        1e-13);
  }

  /** The values are from density matrices of 60 levels in SciPy, at the best of 3,600 phases. */
  @ParameterizedTest
  @CsvSource({"0.2,0.3,1,1.4,0.815622", "0,0.2,1.5,0.9,0.857318", "0.6,0.05,0,0,0.346097"})
  void theFidelityIsThatAtTheBestPhase(
      double r, double nbar, double alpha, double angle, double expected) {
    GaussianState state = GaussianState.of(0.3, 0.1, 1.2, 0.2);
    assertEquals(expected, state.fidelity(GaussianState.of(r, nbar, alpha, angle)), 1e-5);
    assertEquals(expected, GaussianState.of(r, nbar, alpha, angle).fidelity(state), 1e-5);
    assertEquals(
        1, GaussianState.of(0, 0.2, 1.5, 0).fidelity(GaussianState.of(0, 0.2, 1.5, angle)), 1e-12);
  }

  @Test
  void convertsToDecibelsPurityAndKelvin() {
    assertEquals(8.685889638, GaussianState.decibels(1), 1e-9);
    assertEquals(0.2, GaussianState.purity(2), 1e-15);
    assertEquals(4.799243073e-5 / Math.log(2), GaussianState.kelvin(1, 1), 1e-13);
    assertEquals(0, GaussianState.kelvin(0, 1));
  }
}
