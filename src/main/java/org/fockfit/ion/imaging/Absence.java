package org.fockfit.ion.imaging;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.ion.scan.Pulse;
import org.fockfit.model.PooledCounts;
import org.fockfit.text.Numbers;

/** A stretch of shots in which an ion stays dark though it should not: it is lost, or elsewhere. */
final class Absence {
  /**
   * The logarithm of the odds against chance. A million shots hold such a stretch once in 500
   * stacks.
   */
  private static final double EVIDENCE = 20;

  /** An empty place reads bright at least so often. */
  private static final double LEAST_MISREAD = 0.01;

  /** A flop passes through darkness within fewer points, or as a parabola. */
  private static final int FEWEST_POINTS = 3;

  /** A point with at most this many times the misread shots, and one more, is dark. */
  private static final double DARK = 2;

  final int first;

  /** The shot after its last. */
  final int end;

  private final double evidence;

  private Absence(int first, int end, double evidence) {
    this.first = first;
    this.end = end;
    this.evidence = evidence;
  }

  /** The plainest one, if there is any. */
  static Optional<Absence> of(Readout readout, int ion, Schedule schedule) {
    if (!readout.hasTwoStates(ion)) {
      return Optional.empty();
    }
    double misread = Math.max(readout.errorRate(ion), LEAST_MISREAD);
    IntPredicate bright = shot -> readout.isBright(ion, shot);
    return Stream.of(
            againstRepeats(bright, schedule, misread), againstNeighbours(bright, schedule, misread))
        .filter(absence -> absence.evidence > EVIDENCE)
        .max(Comparator.comparingDouble(absence -> absence.evidence));
  }

  /** The shots that are likeliest to be dark whatever the pulse, given each pulse's own share. */
  private static Absence againstRepeats(IntPredicate bright, Schedule schedule, double misread) {
    Map<Pulse, Double> shares =
        IntStream.range(0, schedule.shots())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    schedule::pulse,
                    Collectors.averagingDouble(shot -> bright.test(shot) ? 1 : 0)));
    Absence best = new Absence(0, 0, 0);
    int first = 0;
    double sum = 0;
    for (int shot = 0; shot < schedule.shots(); shot++) {
      double share = Numbers.clamp(shares.get(schedule.pulse(shot)), misread, 1 - misread);
      sum += Math.log(bright.test(shot) ? misread / share : (1 - misread) / (1 - share));
      if (sum <= 0) {
        sum = 0;
        first = shot + 1;
      } else if (sum > best.evidence) {
        best = new Absence(first, shot + 1, sum);
      }
    }
    return best;
  }

  /**
   * Where each pulse's shots are adjacent: dark points of a flop that begin or end too abruptly.
   */
  private static Absence againstNeighbours(IntPredicate bright, Schedule schedule, double misread) {
    int[] starts =
        IntStream.rangeClosed(0, schedule.shots())
            .filter(
                shot ->
                    shot == 0
                        || shot == schedule.shots()
                        || !schedule.pulse(shot).equals(schedule.pulse(shot - 1)))
            .toArray();
    int points = starts.length - 1;
    double[] lit =
        IntStream.range(0, points)
            .mapToDouble(
                i -> (double) IntStream.range(starts[i], starts[i + 1]).filter(bright).count())
            .toArray();
    Absence best = new Absence(0, 0, 0);
    if (schedule.pulse(0).isOfSpectrum() || 2 * points > schedule.shots()) {
      return best;
    }
    IntUnaryOperator sideband = i -> schedule.pulse(starts[i]).sideband;
    int from = 0;
    for (int to = 0; to <= points; to++) {
      boolean dark = to < points && lit[to] <= DARK * misread * (starts[to + 1] - starts[to]) + 1;
      if (dark && sideband.applyAsInt(to) == sideband.applyAsInt(from)) {
        continue;
      }
      // The point next to the stretch may be partly in it, so the two beyond that speak.
      for (int beside : new int[] {from - 3, to + 1}) {
        if (to - from >= FEWEST_POINTS
            && beside >= 0
            && beside + 1 < points
            && isOnePass(schedule, starts, Math.min(from, beside), Math.max(to - 1, beside + 1))) {
          double share = (lit[beside] + lit[beside + 1]) / (starts[beside + 2] - starts[beside]);
          IntToDoubleFunction time = i -> schedule.pulse(starts[i]).microseconds;
          double reach =
              (time.applyAsDouble(to - 1) - time.applyAsDouble(from))
                  / (time.applyAsDouble(Math.max(to - 1, beside + 1))
                      - time.applyAsDouble(Math.min(from, beside)));
          double due = (starts[to] - starts[from]) * share * reach * reach / 3;
          double seen = StatUtils.sum(lit, from, to - from);
          double evidence = seen < due ? PooledCounts.deviance(seen, due) / 2 : 0;
          best =
              evidence > best.evidence
                  ? grown(bright, starts[from], starts[to], schedule.shots(), evidence)
                  : best;
        }
      }
      from = dark ? to : to + 1;
    }
    return best;
  }

  /** Whether some points lie on one sideband, with lengths that only rise or only fall. */
  private static boolean isOnePass(Schedule schedule, int[] starts, int first, int last) {
    int rise =
        IntStream.range(first, last)
            .map(
                i ->
                    Integer.signum(
                        Pulse.ORDER.compare(
                            schedule.pulse(starts[i + 1]), schedule.pulse(starts[i]))))
            .sum();
    return Math.abs(rise) == last - first
        && schedule.pulse(starts[first]).sideband == schedule.pulse(starts[last]).sideband;
  }

  /** From the last bright shot before a stretch to the first after it. */
  private static Absence grown(IntPredicate bright, int from, int to, int shots, double evidence) {
    int first = from;
    int end = to;
    while (first > 0 && !bright.test(first - 1)) {
      first--;
    }
    while (end < shots && !bright.test(end)) {
      end++;
    }
    return new Absence(first, end, evidence);
  }

  boolean holds(int shot) {
    return shot >= first && shot < end;
  }

  /** An end within a hundredth of the stack's is taken for that. */
  String sentence(int ion, ShotFrames frames, int shots) {
    String from = "from about frame " + frames.frameOf(first);
    String until = "until about frame " + frames.frameOf(end - 1);
    return "Ion "
        + (ion + 1)
        + " stays dark "
        + (end > shots - shots / 100 - 1
            ? from + " on"
            : first <= shots / 100 ? until : from + " " + until)
        + ", as if it were lost or had changed place.";
  }
}
