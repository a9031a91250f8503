package org.fockfit.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Many multinomial draws of one size, from tables. Independent Poisson counts are multinomial given
 * their total. So a round of them that aims a little below the shots that are left is kept unless
 * it overshoots, and a few ever smaller rounds finish the draw. Safe for threads.
 */
public final class RepeatedMultinomial {
  /** Outside these limits a chain of binomials is as fast, or the tables are too large. */
  private static final long FEWEST_SHOTS = 200;

  private static final long MOST_SHOTS = 100_000;
  private static final int MOST_OUTCOMES = 64;

  /** Fewer shots than this are drawn one by one. */
  private static final int SINGLY = 24;

  private final long shots;
  private final Multinomial chain;
  private final AliasTable single;

  /** The first round's tables, and then each smaller round's, with the least that must be left. */
  private final List<AliasTable[]> rounds = new ArrayList<>();

  private final double[] needs;

  /** The probabilities are normalised here. */
  public RepeatedMultinomial(double[] probabilities, long shots) {
    this.shots = shots;
    boolean tabled =
        shots >= FEWEST_SHOTS && shots <= MOST_SHOTS && probabilities.length <= MOST_OUTCOMES;
    chain = tabled ? null : new Multinomial(probabilities);
    single = tabled ? new AliasTable(0, probabilities) : null;
    DoubleStream.Builder least = DoubleStream.builder();
    double total = StatUtils.sum(probabilities);
    for (double left = (double) shots;
        tabled && left >= SINGLY;
        left = Math.min(left / 1.6, 3 * Math.sqrt((double) shots))) {
      double aim = left - Math.sqrt(left);
      rounds.add(
          Arrays.stream(probabilities)
              .mapToObj(p -> AliasTable.poisson(aim * p / total))
              .toArray(AliasTable[]::new));
      least.add(left);
    }
    needs = least.build().toArray();
  }

  public long[] draw(RandomStream random) {
    if (chain != null) {
      return chain.draw(shots, random);
    }
    long[] counts = new long[rounds.get(0).length];
    long left = shots;
    for (int round = 0; round < needs.length; round++) {
      AliasTable[] tables = rounds.get(round);
      while (left >= needs[round]) {
        RandomStream again = random.copy();
        long total = add(tables, random, 1, counts);
        if (total > left) {
          add(tables, again, -1, counts);
        } else {
          left -= total;
        }
      }
    }
    for (; left > 0; left--) {
      counts[single.draw(random)]++;
    }
    return counts;
  }

  /** Draws a round, and returns its total. One that overshoots is drawn again to take it back. */
  private static long add(AliasTable[] tables, RandomStream random, long sign, long[] counts) {
    long total = 0;
    for (int i = 0; i < counts.length; i++) {
      int drawn = tables[i].draw(random);
      counts[i] += sign * drawn;
      total += drawn;
    }
    return total;
  }
}
