package org.fockfit.sensor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a numerical convolution, also where the exponentials are far smaller than the noise. */
class ExponentialSumsTest {
  @ParameterizedTest
  @ValueSource(doubles = {3, 0.5, 0.3, 0.1, 0.02})
  void matchesTheConvolutionOfAGammaAndAGaussian(double mean) {
    NormalDistribution noise = new NormalDistribution(null, 0, 1);
    for (double x : new double[] {-4, -1, 0, 0.7, 2, 5}) {
      double[] densities = ExponentialSums.densities(x, mean, 1, 9).values;
      for (int k = 2; k < densities.length; k++) {
        GammaDistribution sum = new GammaDistribution(null, k, mean);
        double expected =
            new SimpsonIntegrator(1e-9, 1e-16, 10, 24)
                .integrate(
                    Integer.MAX_VALUE,
                    y -> sum.density(y) * noise.density(x - y),
                    1e-12,
                    Math.min(60 * mean, 15));
        assertEquals(expected, densities[k], 1e-5 * expected + 1e-11, "x = " + x + ", k = " + k);
      }
    }
  }
}
