package org.fockfit.ion.flop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.value.Drive;

/** Adds up shots by pulse and by a whole-numbered outcome, in any order. */
final class PulseTally {
  private final SortedMap<Pulse, SortedMap<Integer, Double>> points = new TreeMap<>(Pulse.ORDER);
  private final SortedMap<Integer, Double> pooled = new TreeMap<>();

  void add(Pulse pulse, int outcome, double shots) {
    if (shots > 0) {
      points.computeIfAbsent(pulse, p -> new TreeMap<>()).merge(outcome, shots, Double::sum);
      pooled.merge(outcome, shots, Double::sum);
      Pulse.requireFew(points.size());
    }
  }

  /** The shots of each outcome over all pulses. */
  SortedMap<Integer, Double> pooled() {
    return pooled;
  }

  /** The scan, where outcome 0 is dark and 1 is bright. */
  SidebandScan ofVerdicts(Drive drive) {
    return SidebandScan.of(
        new ArrayList<>(points.keySet()), ShotCounts.verdicts(table(2, outcome -> outcome)), drive);
  }

  /** The scan, where each outcome has a ln[P(outcome | bright) / P(outcome | dark)]. */
  SidebandScan ofEvidence(IntToDoubleFunction logRatio, Drive drive) {
    List<Integer> grades = new ArrayList<>();
    Map<Integer, Integer> classOf = new HashMap<>();
    for (int outcome : pooled.keySet()) {
      int grade = SoftReadoutCounts.grade(logRatio.applyAsDouble(outcome));
      if (!grades.contains(grade)) {
        grades.add(grade);
      }
      classOf.put(outcome, grades.indexOf(grade));
    }
    int classes = grades.size();
    double[] totals = new double[classes];
    double[] ratios = new double[classes];
    pooled.forEach(
        (outcome, shots) -> {
          totals[classOf.get(outcome)] += shots;
          ratios[classOf.get(outcome)] +=
              shots * SoftReadoutCounts.limited(logRatio.applyAsDouble(outcome));
        });
    Arrays.setAll(ratios, c -> Math.exp(ratios[c] / totals[c]));
    // The ratios and the pooled shots together fix each class's chance from either kind of ion.
    double[] ifDark = new double[classes];
    Arrays.fill(ifDark, 1);
    double share = ShotCounts.likeliest(ifDark, ratios, totals);
    Arrays.setAll(ifDark, c -> totals[c] / (1 - share + share * ratios[c]));
    double[] ifBright = new double[classes];
    Arrays.setAll(ifBright, c -> ifDark[c] * ratios[c]);
    double[][] counts = table(classes, classOf::get);
    Brightness seen =
        classes == 0
            ? ShotCounts.verdicts(counts)
            : new ShotCounts(
                MathArrays.normalizeArray(ifDark, 1),
                MathArrays.normalizeArray(ifBright, 1),
                counts);
    return SidebandScan.of(new ArrayList<>(points.keySet()), seen, drive);
  }

  private double[][] table(int classes, IntUnaryOperator classOf) {
    double[][] counts = new double[points.size()][classes];
    int i = 0;
    for (SortedMap<Integer, Double> point : points.values()) {
      double[] row = counts[i++];
      point.forEach((outcome, shots) -> row[classOf.applyAsInt(outcome)] += shots);
    }
    return counts;
  }
}
