package org.fockfit.ion.scan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.Fixtures;
import org.fockfit.fit.Workspace;
import org.fockfit.ion.ChainLines;
import org.fockfit.ion.IonLab;
import org.fockfit.ion.chain.ChainEvolution;
import org.fockfit.ion.chain.ChainKernel;
import org.fockfit.ion.chain.ChainSample;
import org.fockfit.ion.chain.Outcomes;
import org.fockfit.ion.chain.Patterns;
import org.fockfit.model.Derivatives;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Point;
import org.fockfit.model.Problem;
import org.fockfit.model.StateFamily;
import org.fockfit.random.RandomStream;
import org.fockfit.state.GaussianState;
import org.fockfit.state.StateFamilies;
import org.fockfit.value.Chain;
import org.fockfit.value.Drive;
import org.fockfit.value.Estimator;
import org.fockfit.value.Given;
import org.fockfit.value.Model;
import org.fockfit.value.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The one model of flops, spectra and chains: its values against references, and its slopes. */
class DriveModelTest {
  private static final GaussianState STATE = GaussianState.of(0.3, 0.2);
  private static final Drive NOISY =
      Drive.UNKNOWN
          .withRabi(Given.fixed(20))
          .withGamma(Given.fixed(3))
          .withPower(Given.fixed(0.7))
          .withJitter(Given.fixed(0.06));

  @Test
  void holdsEverySpectrum() throws IOException {
    for (String[] row : Fixtures.reference("spectra.csv")) {
      double[] v = Fixtures.numbers(row, 0);
      GaussianState state = GaussianState.of(v[0], v[1]);
      Drive drive = Drive.UNKNOWN.withEta(Given.fixed(v[2])).withRabi(Given.fixed(v[4]));
      List<Pulse> line =
          Arrays.asList(new Pulse((int) v[3], v[5], v[6]), new Pulse((int) v[3], v[5], 99));
      assertEquals(
          v[7], new SimulatedScan(state, drive, line).bright(0), 1e-8, String.join(",", row));
      assertEquals(
          v[7],
          new SimulatedScan(
                  state, drive.withDetuning(Given.fixed(v[6])), Pulse.flop((int) v[3], v[5]))
              .bright(0),
          1e-8,
          String.join(",", row));
    }
  }

  @Test
  void holdsEveryChain() throws IOException {
    for (String[] row : Fixtures.reference("chains.csv")) {
      Chain chain = Chain.of(Fixtures.numbers(row[1].split(" ", -1), 0));
      double[] v = Fixtures.numbers(row, 2);
      Patterns patterns = new Patterns(chain);
      double[] p = GaussianState.of(0, Double.parseDouble(row[0])).populations().first(25);
      double[] rates =
          IntStream.range(0, 40).mapToDouble(n -> Math.sqrt(n + Math.max(v[0], 0))).toArray();
      double area = 2 * Math.PI * v[1] * v[2] / 1000;
      ChainKernel kernel =
          new ChainKernel(
              chain, (int) v[0], count -> Arrays.copyOf(rates, count), Outcomes.PATTERNS);
      ChainSample sample = new ChainSample(kernel, 1);
      double[] exact = new double[patterns.size()];
      double[] tabulated = new double[patterns.size()];
      for (int n = 0; n < p.length; n++) {
        exact =
            MathArrays.ebeAdd(
                exact,
                MathArrays.scale(
                    p[n],
                    new ChainEvolution(chain, (int) v[0], rates, n)
                        .after(new double[] {area}, new double[] {0})[0]));
        sample.start(n);
        sample.read(0, area, 0, 0, 0);
        tabulated = MathArrays.ebeAdd(tabulated, MathArrays.scale(p[n], sample.chance));
      }
      assertArrayEquals(
          new double[] {v[3], v[4], v[5]},
          new double[] {
            Outcomes.ofIon(0).of(patterns, exact)[0], exact[0], exact[exact.length - 1]
          },
          1e-8,
          String.join(",", row));
      assertArrayEquals(exact, tabulated, 1e-4);
    }
  }

  private static double[] curve(Drive drive, List<Pulse> pulses) {
    SimulatedScan scan = new SimulatedScan(STATE, drive, pulses);
    return IntStream.range(0, pulses.size()).mapToDouble(scan::bright).toArray();
  }

  /** By the midpoint rule, over six standard deviations each way. */
  private static double[] averaged(DoubleFunction<double[]> curveAt) {
    return IntStream.range(-120, 120)
        .mapToDouble(i -> (i + 0.5) / 20)
        .mapToObj(
            x ->
                MathArrays.scale(
                    Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI) / 20, curveAt.apply(x)))
        .reduce(MathArrays::ebeAdd)
        .get();
  }

  @Test
  void jitterAndLinewidthAreAveragesOverShots() {
    Drive plain = Drive.UNKNOWN.withRabi(Given.fixed(20));
    List<Pulse> flop = Pulse.flop(1, IonLab.times(30, 4));
    for (Drive drive : Arrays.asList(plain, plain.withChain(Chain.equal(3)))) {
      assertArrayEquals(
          averaged(x -> curve(drive.withRabi(Given.fixed(20 + x)), flop)),
          curve(drive.withJitter(Given.fixed(0.05)), flop),
          1e-4);
    }
    for (double width : new double[] {0.2, 1, 2, 15, 80}) {
      assertArrayEquals(
          averaged(x -> curve(plain, Pulse.spectra(30, -40 + width * x, 5 + width * x))),
          curve(plain.withLinewidth(Given.fixed(width)), Pulse.spectra(30, -40, 5)),
          1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,0", "2,25", "10,0", "10,1.5", "10,4", "10,40"})
  void aChainsLinesAgreeWithItsEigenvectorsAtAnyWidth(int ions, double width) {
    double[] p = STATE.populations().first(20);
    double turns = 2 * Math.PI * 0.02;
    List<Pulse> pulses = Pulse.spectra(20, -70, 0, 15);
    Drive drive = Drive.UNKNOWN.withRabi(Given.fixed(20)).withChain(Chain.equal(ions));
    DoubleFunction<double[]> exact =
        x ->
            pulses.stream()
                .mapToDouble(
                    pulse ->
                        IntStream.range(0, p.length)
                            .mapToDouble(
                                n ->
                                    p[n]
                                        * ChainLines.flipped(
                                            ions,
                                            pulse.sideband,
                                            n,
                                            turns * 20,
                                            turns * (pulse.kilohertz + width * x)))
                            .sum())
                .toArray();
    assertArrayEquals(
        width == 0 ? exact.apply(0) : averaged(exact),
        curve(drive.withLinewidth(Given.fixed(width)), pulses),
        2e-5);
  }

  @Test
  void aHotFlopsNodesAgreeWithTheSumOverItsLevels() {
    for (GaussianState hot : Arrays.asList(GaussianState.of(0, 100), GaussianState.of(2.2, 0.1))) {
      double[] p = hot.populations().first(4096);
      for (double periods : new double[] {0.05, 0.4, 3}) {
        double[] times = IonLab.times(20, periods);
        double[] summed = new double[times.length];
        for (int n = 0; n < p.length; n++) {
          double omega = 2 * Math.PI * 20 * Math.sqrt(n + 1);
          for (int i = 0; i < times.length; i++) {
            double ms = times[i] / 1000;
            double fade = 3 * Math.pow(n + 1, 0.7) * ms + Math.pow(0.06 * omega * ms, 2) / 2;
            summed[i] += p[n] * (1 - Math.exp(-fade) * Math.cos(omega * ms)) / 2;
          }
        }
        SimulatedScan scan = new SimulatedScan(hot, NOISY, Pulse.flop(1, times));
        assertArrayEquals(
            summed, IntStream.range(0, times.length).mapToDouble(scan::bright).toArray(), 1e-7);
      }
    }
  }

  @Test
  void theNodesHoldUnderAnyDrive() {
    for (int seed = 0; seed < 60; seed++) {
      RandomStream random = RandomStream.of(8, seed);
      GaussianState hot = GaussianState.of(random.uniform(0, 1), random.uniform(1, 25));
      double eta = random.uniform(0, 0.5);
      double gamma = seed % 2 * random.uniform(0, 40);
      double power = random.uniform(0, 1);
      double jitter = seed / 2 % 2 * random.uniform(0, 0.25);
      double delta = 2 * Math.PI * (seed / 4 % 2) * random.uniform(0, 20);
      double[] times = IonLab.times(12, Math.exp(random.uniform(-3, 2)));
      double[] p = hot.populations().first(4096);
      double[] summed = new double[times.length];
      double before = 0;
      double laguerre = 1;
      for (int n = 0; n < p.length; n++) {
        double own = Math.pow(2 * Math.PI * 20 * laguerre, 2) / (n + 1);
        double total = own + delta * delta;
        for (int i = 0; i < times.length; i++) {
          double ms = times[i] / 1000;
          double fade =
              gamma * Math.pow(n + 1, power) * ms + Math.pow(jitter * own * ms, 2) / total / 2;
          summed[i] +=
              p[n] * own / total * (1 - Math.exp(-fade) * Math.cos(Math.sqrt(total) * ms)) / 2;
        }
        double next = (2 - eta * eta / (n + 1)) * laguerre - before;
        before = laguerre;
        laguerre = next;
      }
      Drive drive =
          NOISY
              .withEta(Given.fixed(eta))
              .withGamma(Given.fixed(gamma))
              .withPower(Given.fixed(power))
              .withJitter(Given.fixed(jitter))
              .withDetuning(Given.fixed(delta / (2 * Math.PI)));
      SimulatedScan scan = new SimulatedScan(hot, drive, Pulse.flop(1, times));
      assertArrayEquals(
          summed,
          IntStream.range(0, times.length).mapToDouble(scan::bright).toArray(),
          1e-6,
          "seed " + seed);
    }
  }

  @Test
  void phasorsAgreeWithTheLibrary() {
    double[] exponents =
        IntStream.range(0, 2000).mapToDouble(i -> i == 1999 ? 1e200 : i % 100 * 0.4).toArray();
    double[] angles = IntStream.range(0, 2000).mapToDouble(i -> 0.37 * i).toArray();
    double[] real = exponents.clone();
    double[] imaginary = new double[real.length];
    Phasors.fade(real, real.length);
    Phasors.turn(real, angles, imaginary, real.length);
    for (int i = 0; i < real.length; i++) {
      assertEquals(Math.exp(-exponents[i]) * Math.cos(angles[i]), real[i], 1e-11);
      assertEquals(Math.exp(-exponents[i]) * Math.sin(angles[i]), imaginary[i], 1e-11);
    }
  }

  @Test
  void aFarDisplacedLineAgreesWithTheSumOverItsLevels() {
    GaussianState state = GaussianState.of(0, 0, 10, 0);
    double[] p = state.populations().first(300);
    assertEquals(
        IntStream.range(0, p.length)
            .mapToDouble(n -> p[n] * Math.pow(Math.sin(Math.PI * Math.sqrt(n + 1) / 2), 2))
            .sum(),
        new SimulatedScan(
                state,
                Drive.UNKNOWN.withRabi(Given.fixed(20)),
                Arrays.asList(new Pulse(1, 25, 0), new Pulse(1, 25, 99)))
            .bright(0),
        1e-6);
  }

  @Test
  void aWeakLineWithDecayIsBroadenedFinely() {
    Drive drive =
        Drive.UNKNOWN
            .withRabi(Given.fixed(1))
            .withGamma(Given.fixed(3))
            .withLinewidth(Given.fixed(10));
    // The value of an independent quadrature in NumPy.
    assertEquals(
        0.0396,
        new SimulatedScan(
                GaussianState.of(0, 0),
                drive,
                Arrays.asList(new Pulse(1, 100, 0), new Pulse(1, 100, 99)))
            .bright(0),
        1e-4);
  }

  @Test
  void aHotLineAgreesWithItsFlop() {
    Drive drive = Drive.UNKNOWN.withRabi(Given.fixed(4)).withEta(Given.fixed(0.05));
    GaussianState hot = GaussianState.of(0, 150);
    assertEquals(
        new SimulatedScan(hot, drive.withDetuning(Given.fixed(20)), Pulse.flop(1, 30)).bright(0),
        new SimulatedScan(hot, drive, Pulse.spectra(30, 0, 20)).bright(3),
        1e-3);
  }

  @Test
  void aChainOfOneIsOneIon() {
    Drive decaying = NOISY.withJitter(Given.fixed(0)).withEta(Given.fixed(0.2));
    for (List<Pulse> pulses :
        Arrays.asList(Pulse.flop(-1, IonLab.times(20, 3)), Pulse.spectra(40, -30, 0, 12))) {
      assertArrayEquals(
          curve(decaying, pulses), curve(decaying.withChain(Chain.equal(1)), pulses), 1e-4);
    }
  }

  @Test
  void weightAboveTheLastLevelHasNotFlippedAtOnce() {
    SidebandScan scan =
        new SimulatedScan(STATE, NOISY, Pulse.flop(1, 0, 0.01, 1, 2, 200))
            .draw(
                100,
                NOISY
                    .withDarkLevel(Given.fixed(0))
                    .withBrightLevel(Given.fixed(1))
                    .withStart(Start.DARK),
                RandomStream.of(1, 0));
    double[] bright = scan.predict(Problem.of(scan).predict(Point.of(GaussianState.of(0, 20_000))));
    assertEquals(0, bright[0]);
    // To second order it is (π rabi t)² (n + 1), which is 0.008.
    assertEquals(0.005, bright[1], 0.004);
    assertEquals(0.5, bright[4], 0.01);
  }

  static Stream<Likelihood> scans() {
    RandomStream random = RandomStream.of(1, 0);
    List<Pulse> flop = Pulse.flop(1, IonLab.times(25, 2));
    List<Pulse> spectra = Pulse.spectra(30, -50, -30, -15, -5, 5, 20, 35, 60);
    Drive loose = Drive.UNKNOWN.withDetuning(Given.FREE).withLinewidth(Given.FREE);
    Drive pair = NOISY.withChain(Chain.equal(2));
    Stream.Builder<Likelihood> all = Stream.builder();
    all.add(new SimulatedScan(STATE, NOISY, flop).draw(100, loose.withEta(Given.FREE), random));
    all.add(
        new SimulatedScan(STATE, NOISY, flop)
            .draw(
                100,
                Drive.UNKNOWN
                    .withEta(Given.measured(0.2, 0.1))
                    .withCarrier(Given.FREE)
                    .withJitter(Given.measured(0.05, 0.01)),
                random));
    all.add(
        new SimulatedScan(STATE, NOISY, spectra)
            .draw(100, Drive.UNKNOWN.withGamma(Given.measured(2, 1)), random));
    all.add(
        new SimulatedScan(STATE, pair, flop.subList(0, 8))
            .draw(100, loose.withChain(Chain.equal(2)), random));
    all.add(
        new SimulatedScan(STATE, pair, spectra)
            .draw(100, Drive.UNKNOWN.withChain(Chain.equal(2)), random));
    for (Chain chain : Arrays.asList(Chain.equal(3), Chain.of(1, -2, 1))) {
      SimulatedScan truth =
          new SimulatedScan(STATE, NOISY.withChain(chain).withStart(Start.BRIGHT), flop);
      IonShots shots = new IonShots(3);
      for (int shot = 0; shot < 500; shot++) {
        boolean[] bright = truth.drawPattern(shot % 25, random);
        shots.add(
            flop.get(shot % 25), ion -> (bright[ion] ? 4.5 : -4.5) + 3 * random.gaussian(), 1);
      }
      all.add(shots.together(new ScanSetup(Drive.UNKNOWN.withChain(chain))));
    }
    return all.build();
  }

  @ParameterizedTest
  @MethodSource("scans")
  void theGradientMatchesDifferences(Likelihood scan) {
    checkGradient(scan, STATE, 3);
  }

  @Test
  void soItDoesForASharpLineAndBeyondTheLastLevel() {
    scans()
        .limit(3)
        .forEach(
            scan -> {
              checkGradient(scan, STATE, 0);
              checkGradient(scan, GaussianState.of(0.5, 3000), 0);
            });
  }

  private static void checkGradient(Likelihood scan, GaussianState state, double linewidth) {
    StateFamily family = StateFamilies.of(Model.SQUEEZED_THERMAL);
    Workspace workspace = new Workspace(Problem.of(scan), family, Estimator.MLE);
    double[] x =
        workspace.encode(
            scan.guesses(family)
                .get(0)
                .withEach(Collections.singletonList(state))
                .get(0)
                .with(DriveParameters.DETUNING, 4)
                .with(DriveParameters.LINEWIDTH, linewidth)
                .with(DriveParameters.JITTER, 0.05)
                .with(DriveParameters.DEAD_TIME, -0.3));
    Derivatives analytic = new Derivatives(x.length);
    workspace.evaluate(x, analytic);
    for (int j = 0; j < x.length; j++) {
      double step = 1e-4 * (Math.abs(x[j]) + 1e-3);
      double[] up = x.clone();
      double[] down = x.clone();
      up[j] += step;
      down[j] = Math.max(x[j] - step, workspace.lower(j));
      double slope =
          (workspace.evaluate(up, new Derivatives(x.length))
                  - workspace.evaluate(down, new Derivatives(x.length)))
              / (up[j] - down[j]);
      double scale = Math.sqrt(analytic.curvature()[j * x.length + j]);
      assertEquals(
          slope, analytic.gradient()[j], 2e-3 * Math.abs(slope) + 5e-3 * scale, "coordinate " + j);
    }
  }
}
