package org.fockfit.light.camera;

import org.fockfit.sensor.ReadingModel;
import org.fockfit.sensor.Flaws;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fockfit.sensor.Band;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.Sensor;
import org.fockfit.value.Camera;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The camera likelihoods against sums and integrals done the long way. */
class CameraLikelihoodTest {
  private static double gaussian(double x, double sigma) {
    return Math.exp(-x * x / (2 * sigma * sigma)) / (sigma * Math.sqrt(2 * Math.PI));
  }

  /** The density of a reading x above the offset, for k photoelectrons. */
  private static double density(Camera camera, double x, int k, double gain, double sigma) {
    if (camera == Camera.QCMOS || k == 0) {
      return gaussian(x - gain * k, sigma);
    }
    GammaDistribution register = new GammaDistribution(null, k, gain);
    return integral(
        y -> register.density(y) * gaussian(x - y, sigma),
        Math.max(x - 9 * sigma, 0),
        Math.max(x, 0) + 9 * sigma);
  }

  private static double integral(UnivariateFunction function, double from, double to) {
    return new GaussIntegratorFactory().legendre(96, from, to).integrate(function);
  }

  

  @ParameterizedTest
  @CsvSource({"QCMOS,9.3,2.8", "EMCCD,200,20", "EMCCD,30,25"})
  void onePixelMatchesNumericalIntegration(Camera camera, double gain, double sigma) { ReadingModel model = ReadingModel.of(camera, gain, sigma, Flaws.NONE); for (double x : new double[] {-3 * sigma, 0.2 * sigma, 0.7 * gain, 2.4 * gain, 9 * gain}) {
      for (int k = 0; k < 12; k++) {
        double expected = density(camera, x, k, gain, sigma);
        assertEquals(
            expected, model.density(x).scaled(k), 1e-7 * expected + 1e-13);
      }
    }
    // A censored reading has the chance of all readings above the edge.
    double[] above = model.above(1.5 * gain, 5);
    for (int k = 0; k < above.length; k++) {
      int photons = k;
      assertEquals(
          1
              - integral(
                  x -> model.density(x).scaled(photons), -9 * sigma, 1.5 * gain),
          above[k],
          1e-8);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"QCMOS", "EMCCD"})
  void aSpotMatchesTheSumOverWhereEachPhotonFell(Camera camera) {
    double[] shares = {0.5, 0.3, 0.2};
    double[] gains = {10, 11, 9};
    float[] readings = {121, 108, 98};
    List<Pixel> pixels =
        Arrays.stream(gains)
            .mapToObj(gain -> Pixel.of(100, gain, 0.4))
            .collect(Collectors.toList());
    double[][] each = new double[3][9];
    for (int i = 0; i < 3; i++) {
      int pixel = i;
      Arrays.setAll(
          each[i],
          k ->
              density(camera, readings[pixel] - 100, k, gains[pixel], 0.4 * gains[pixel])
                  * Math.pow(shares[pixel], k)
                  / CombinatoricsUtils.factorial(k));
    }
    Spot spot = new Spot(camera, pixels, shares, 65535, Flaws.NONE); Band band = spot.likelihoods(new Readings(new float[][] {readings}, new double[] {1}, 1), spot.ceilings())[0];
    for (int n = 0; n < 9; n++) {
      double sum = 0;
      for (int first = 0; first <= n; first++) {
        for (int second = 0; first + second <= n; second++) {
          sum +=
              CombinatoricsUtils.factorial(n)
                  * each[0][first]
                  * each[1][second]
                  * each[2][n - first - second];
        }
      }
      assertEquals(sum, band.scaled(n), 1e-6 * sum + 1e-15);
    }
  }
}
