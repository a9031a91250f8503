package org.fockfit.inference;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fockfit.model.GoodnessOfFit;

/**
 * Whether repetitions of a measurement agree: a χ² test of their means at each of its points. It
 * keeps only sums, so the data may have any length.
 */
public final class Homogeneity {
  /**
   * Repetitions that are told apart by a column are fitted apart below this, which costs little.
   */
  public static final double DOUBTFUL = 0.01;

  /** Those that cannot be told apart are refused below this. */
  public static final double REFUTED = 1e-4;

  /** By point, and there by repetition. */
  private final Map<Object, Map<Object, Sums>> points = new LinkedHashMap<>();

  private boolean weighted;

  /** Of some shots' outcomes. */
  private static final class Sums {
    double weight;
    double sum;
    double squares;

    void add(double moreWeight, double moreSum, double moreSquares) {
      weight += moreWeight;
      sum += moreSum;
      squares += moreSquares;
    }
  }

  private Sums at(Object point, Object repetition) {
    return points
        .computeIfAbsent(point, key -> new LinkedHashMap<>())
        .computeIfAbsent(repetition, key -> new Sums());
  }

  /** So many shots with one outcome. */
  public void addShots(Object point, Object repetition, double outcome, double shots) {
    if (shots > 0) {
      at(point, repetition).add(shots, shots * outcome, shots * outcome * outcome);
    }
  }

  /** A mean with its error, in place of shots. */
  public void addMean(Object point, Object repetition, double mean, double error) {
    weighted = true;
    if (error > 0) {
      at(point, repetition).add(1 / (error * error), mean / (error * error), 0);
    }
  }

  /** NaN if nothing was repeated. */
  public double pValue() {
    double chiSquared = 0;
    int dof = 0;
    for (Map<Object, Sums> point : points.values()) {
      Sums all = new Sums();
      point.values().forEach(each -> all.add(each.weight, each.sum, each.squares));
      double mean = all.sum / all.weight;
      double variance = weighted ? 1 : (all.squares - all.sum * mean) / (all.weight - 1);
      if (variance > 1e-12) {
        for (Sums each : point.values()) {
          chiSquared += each.weight * Math.pow(each.sum / each.weight - mean, 2) / variance;
        }
        dof += point.size() - 1;
      }
    }
    return GoodnessOfFit.chiSquaredTail(chiSquared, dof);
  }
}
