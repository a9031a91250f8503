package org.fockfit.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.fockfit.model.GoodnessOfFit;
import org.fockfit.model.PooledCounts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The samplers against Commons Math's distributions. */
class RandomStreamTest {
  @ParameterizedTest
  @CsvSource({
    "5,0.3",
    "100,0.02",
    "40,0.3",
    "100,0.93",
    "10000,0.002",
    "10000,0.45",
    "2000000000,0.0000001"
  })
  void binomialDrawsFollowTheDistribution(int trials, double p) {
    int draws = 400_000;
    double[] seen = new double[Math.min(trials, 10_000) + 1];
    RandomStream random = RandomStream.of(1, trials);
    for (int i = 0; i < draws; i++) {
      seen[(int) random.binomial(trials, p)]++;
    }
    BinomialDistribution exact = new BinomialDistribution(null, trials, p);
    PooledCounts pooled =
        new PooledCounts(
            seen,
            IntStream.range(0, seen.length)
                .mapToDouble(k -> draws * exact.probability(k))
                .toArray());
    assertTrue(GoodnessOfFit.chiSquaredTail(pooled.deviance(), pooled.pools() - 1) > 0.001);
  }

  @ParameterizedTest
  @ValueSource(longs = {7, 300, 10_000, 1_000_000_000})
  void multinomialDrawsHaveTheRightTotalMeansAndCovariance(long shots) {
    double[] p = {0.5, 0, 0.3, 0.001, 0.199};
    RepeatedMultinomial multinomial = new RepeatedMultinomial(p, shots);
    int draws = 100_000;
    double[][] moments = new double[p.length][p.length + 1];
    for (int i = 0; i < draws; i++) {
      long[] counts = multinomial.draw(RandomStream.of(3, i));
      assertEquals(shots, Arrays.stream(counts).sum());
      assertEquals(0, counts[1]);
      for (int j = 0; j < p.length; j++) {
        moments[j][p.length] += (counts[j] - shots * p[j]) / Math.sqrt((double) shots) / draws;
        for (int k = 0; k < p.length; k++) {
          moments[j][k] += (counts[j] - shots * p[j]) * (counts[k] - shots * p[k]) / shots / draws;
        }
      }
    }
    for (int j = 0; j < p.length; j++) {
      assertEquals(0, moments[j][p.length], 4 * Math.sqrt(p[j] / draws));
      assertEquals(
          p[j] * (1 - p[j]),
          moments[j][j],
          (0.02 + 4 / Math.sqrt(1 + draws * shots * p[j])) * p[j]);
    }
    assertEquals(-0.15, moments[0][2], 0.004);
  }
}
