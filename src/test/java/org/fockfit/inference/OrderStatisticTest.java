package org.fockfit.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fockfit.random.RandomStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Selection, on ranges long enough for its sampled pivots too. */
class OrderStatisticTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 2002, 100_000})
  void agreesWithSortingWhereValuesPileUpOrAreInOrder(int count) {
    RandomStream random = RandomStream.of(1, count);
    double[] piled =
        IntStream.range(0, count).mapToDouble(i -> Math.max(random.gaussian(), 0)).toArray();
    double[] sorted = piled.clone();
    Arrays.sort(sorted);
    double[] falling = IntStream.range(0, count).mapToDouble(i -> sorted[count - 1 - i]).toArray();
    for (double[] values : Arrays.asList(piled, sorted, falling)) {
      for (double share : new double[] {0, 0.05, 0.5, 0.51, 0.95, 1}) {
        int index = (int) (share * (count - 1));
        assertEquals(sorted[index], OrderStatistic.select(values.clone(), index));
      }
    }
  }
}
