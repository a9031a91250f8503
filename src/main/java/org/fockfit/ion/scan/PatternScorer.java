package org.fockfit.ion.scan;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.ion.chain.Outcomes;
import org.fockfit.ion.chain.Patterns;
import org.fockfit.model.Derivatives;
import org.fockfit.model.Jacobian;
import org.fockfit.model.Populations;
import org.fockfit.model.Scorer;
import org.fockfit.model.Slot;
import org.fockfit.model.Slots;

/** The likelihood of each shot's whole pattern, with the readout's doubt about each ion. */
final class PatternScorer implements Scorer {
  /** Of the central differences by the readout levels, in which the chances are polynomials. */
  private static final double STEP = 1e-5;

  /** The kernel cannot tell a chance below this from 0. */
  private static final double LEAST_CHANCE = 1e-9;

  /** A class that is this much less likely than a shot's likeliest is left out of its sum. */
  private static final double UNLIKELY = 1e-7;

  private final ScanPlan plan;
  private final boolean[] startsBright;
  private final Patterns patterns;
  private final List<List<Look>> looks;
  private final Excitation excitation;
  private final Slot darkLevel;
  private final Slot brightLevel;
  private final Jacobian ofFlips;
  private final Jacobian ofLooks;
  private final int count;

  /** Shots that looked alike, with the likelihood of each class of bright ions that they may be. */
  static final class Look {
    private final int[] classes;
    private final double[] likelihoods;
    private double shots;

    private Look(Patterns patterns, byte[] grades) {
      double[] ifBright = new double[grades.length];
      double[] ifDark = new double[grades.length];
      Arrays.setAll(ifBright, ion -> Math.exp(Math.min(grades[ion] * SoftReadoutCounts.STEP, 0)));
      Arrays.setAll(ifDark, ion -> Math.exp(Math.min(-grades[ion] * SoftReadoutCounts.STEP, 0)));
      double[] all = patterns.likelihoods(ifBright, ifDark);
      double most = StatUtils.max(all);
      classes = IntStream.range(0, all.length).filter(c -> all[c] > UNLIKELY * most).toArray();
      likelihoods = Arrays.stream(classes).mapToDouble(c -> all[c] / most).toArray();
    }

    /** The different ones among a point's shots. */
    static List<Look> of(Patterns patterns, List<IonShots.Shot> shots) {
      Map<ByteBuffer, Look> alike = new LinkedHashMap<>();
      for (IonShots.Shot shot : shots) {
        byte[] grades = shot.grades.clone();
        if (patterns.areCounts()) {
          Arrays.sort(grades);
        }
        alike.computeIfAbsent(ByteBuffer.wrap(grades), key -> new Look(patterns, grades)).shots +=
            shot.count;
      }
      return new ArrayList<>(alike.values());
    }

    private double given(double[] chances) {
      double sum = 0;
      for (int i = 0; i < classes.length; i++) {
        sum += likelihoods[i] * chances[classes[i]];
      }
      return sum;
    }
  }

  /** The looks are by point. */
  PatternScorer(SidebandScan scan, List<List<Look>> looks, Slots slots) {
    plan = scan.plan;
    startsBright = scan.startsBright();
    this.looks = looks;
    patterns = new Patterns(plan.drive.chain().get());
    excitation = new ChainExcitation(plan, plan.sweeps, Outcomes.PATTERNS, slots);
    darkLevel = slots.of(DriveParameters.DARK_LEVEL);
    brightLevel = slots.of(DriveParameters.BRIGHT_LEVEL);
    count = looks.stream().mapToInt(List::size).sum();
    ofFlips = new Jacobian(slots, plan.points * patterns.size());
    ofLooks = new Jacobian(slots, count);
  }

  private ReadoutChannel channel(int sweep, double dark, double bright) {
    return startsBright[sweep]
        ? new ReadoutChannel(patterns, dark, bright)
        : new ReadoutChannel(patterns, bright, dark);
  }

  /** For each point the chance of each class of bright ions, if each ion is misread so often. */
  List<double[]> shown(Populations populations, double darkMisread, double brightMisread) {
    double[] flips = excitation.predict(populations, ofFlips);
    DoubleUnaryOperator read = level -> level * (1 - brightMisread) + (1 - level) * darkMisread;
    List<double[]> shown = new ArrayList<>();
    for (int w = 0; w < plan.sweeps.size(); w++) {
      ReadoutChannel channel =
          channel(
              w, read.applyAsDouble(darkLevel.value()), read.applyAsDouble(brightLevel.value()));
      plan.sweeps.get(w).places().forEach(point -> shown.add(channel.apply(flips, point)));
    }
    return shown;
  }

  @Override
  public double score(Populations populations, Derivatives out) {
    double[] flips = excitation.predict(populations, ofFlips);
    double[] slopes = out.slopes(count);
    double dark = darkLevel.value();
    double bright = brightLevel.value();
    double deviance = 0;
    int first = 0;
    for (int w = 0; w < plan.sweeps.size(); w++) {
      ReadoutChannel channel = channel(w, dark, bright);
      ReadoutChannel darker = channel(w, dark - STEP, bright);
      ReadoutChannel lessDark = channel(w, dark + STEP, bright);
      ReadoutChannel lessBright = channel(w, dark, bright - STEP);
      ReadoutChannel brighter = channel(w, dark, bright + STEP);
      for (int point : plan.sweeps.get(w).places().toArray()) {
        List<Look> own = looks.get(point);
        for (int j = 0; j < ofLooks.size(); j++) {
          project(own, channel.apply(ofFlips.along(j), point), ofLooks.along(j), first);
        }
        project(own, difference(darker, lessDark, flips, point), ofLooks.by(darkLevel), first);
        project(
            own, difference(lessBright, brighter, flips, point), ofLooks.by(brightLevel), first);
        double[] shown = channel.apply(flips, point);
        for (Look look : own) {
          double chance = look.given(shown) + LEAST_CHANCE;
          deviance -= 2 * look.shots * Math.log(chance);
          slopes[first] = -2 * look.shots / chance;
          out.weights()[first++] = 2 * look.shots / (chance * chance);
        }
      }
    }
    ofLooks.addTo(out);
    return deviance;
  }

  private static double[] difference(
      ReadoutChannel below, ReadoutChannel above, double[] flips, int point) {
    return MathArrays.scale(
        0.5 / STEP, MathArrays.ebeSubtract(above.apply(flips, point), below.apply(flips, point)));
  }

  private static void project(List<Look> own, double[] byClass, double[] row, int first) {
    for (int i = 0; i < own.size(); i++) {
      row[first + i] = own.get(i).given(byClass);
    }
  }
}
