package org.fockfit.bench;

import java.util.Collections;
import java.util.EnumSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import net.imglib2.Cursor;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import org.fockfit.fit.Coordinates;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Solver;
import org.fockfit.inference.Analysis;
import org.fockfit.inference.Estimates;
import org.fockfit.inference.FitResult;
import org.fockfit.inference.Profile;
import org.fockfit.inference.Threshold;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.Selection;
import org.fockfit.ion.flop.Setting;
import org.fockfit.ion.flop.SimulatedFlop;
import org.fockfit.ion.imaging.IonFinder;
import org.fockfit.ion.imaging.Readout;
import org.fockfit.ion.imaging.Schedule;
import org.fockfit.ion.imaging.SimulatedIons;
import org.fockfit.light.histogram.FockHistogram;
import org.fockfit.light.stack.CameraSetup;
import org.fockfit.light.stack.Mapper;
import org.fockfit.light.stack.SimulatedCamera;
import org.fockfit.light.stack.StateMap;
import org.fockfit.model.Parameters;
import org.fockfit.model.Simulator;
import org.fockfit.random.RandomStream;
import org.fockfit.sensor.Camera;
import org.fockfit.sensor.Pixel;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Populations;
import org.fockfit.state.Quantity;
import org.fockfit.value.Detector;
import org.fockfit.value.Drive;
import org.fockfit.value.Estimator;
import org.fockfit.value.FitSettings;
import org.fockfit.value.IntervalMethod;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The times of single operations, in a warm JVM. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@org.openjdk.jmh.annotations.Likelihood(iterations = 4, time = 1)
@Fork(1)
public class Micro {
  static final GaussianState STATE = GaussianState.of(1, 0.01);
  static final FitSettings WLS = FitSettings.DEFAULT.withEstimator(Estimator.of("wls", 1, 1));
  static final Simulator EXPERIMENTS = FockHistogram.simulator(STATE, Detector.IDEAL, 10_000, 21);

  private final FockHistogram[] histograms =
      IntStream.range(0, 64)
          .mapToObj(i -> (FockHistogram) EXPERIMENTS.draw(RandomStream.of(1, i)))
          .toArray(FockHistogram[]::new);
  private final Populations populations = new Populations(Detector.IDEAL, 2);
  private final Solver solver = new Solver(histograms[0], new Coordinates(Model.SQUEEZED_THERMAL));
  private final double[] start = solver.encode(new Parameters(STATE));
  private final double[] times = IntStream.range(0, 100).mapToDouble(i -> 2.5 * i).toArray();
  private final Drive drive = Drive.UNKNOWN.with(Setting.RABI, 20).with(Setting.GAMMA, 1);
  private final SimulatedFlop flop = new SimulatedFlop(GaussianState.of(0.6, 0.2), drive, 1, times);
  private Frames ions;
  private Frames field;
  private int turn;

  @Setup
  public void simulateStacks() {
    Pixel pixel = SimulatedCamera.typical(Camera.QCMOS);
    ions =
        inMemory(
            new SimulatedIons(
                    Collections.nCopies(5, STATE),
                    drive,
                    1,
                    Schedule.of(times, Schedule.Order.SHOTS_FIRST, 2000, 0),
                    0)
                .stack(Camera.QCMOS, pixel, 25, 1));
    field =
        inMemory(SimulatedCamera.field(STATE, Detector.IDEAL, Camera.COUNTS, pixel, 32, 1000, 1));
  }

  private static Frames inMemory(Img<UnsignedShortType> lazy) {
    Img<UnsignedShortType> copy = ArrayImgs.unsignedShorts(lazy.dimensionsAsLongArray());
    Cursor<UnsignedShortType> from = lazy.cursor();
    copy.forEach(pixel -> pixel.set(from.next()));
    return Frames.of(copy);
  }

  private FockHistogram next() {
    return histograms[turn++ % histograms.length];
  }

  @Benchmark
  public double[] populations() {
    populations.moveTo(1.38, 0.01, 0, 1);
    populations.aim(0, 1, 0, 0, 0);
    populations.aim(1, 0, 1, 0, 0);
    populations.compute(22);
    return populations.values();
  }

  @Benchmark
  public Object sample() {
    return EXPERIMENTS.draw(RandomStream.of(2, turn++));
  }

  @Benchmark
  public double warmFit() {
    return solver.minimise(next().likelihood(), start.clone(), Solver.FINE);
  }

  @Benchmark
  public Optima coldFit() {
    return Optima.find(next(), Model.SQUEEZED_THERMAL, Estimator.MLE, Progress.NONE);
  }

  @Benchmark
  public Estimates profileIntervals() {
    return Profile.estimate(
        coldFit(),
        Threshold.of(IntervalMethod.PROFILE, 0.9),
        EnumSet.allOf(Quantity.class),
        Progress.NONE);
  }

  /** All of a result, the simulated p-value included. */
  @Benchmark
  public FitResult resultWithThousandReplicates() {
    return Analysis.run(next(), WLS, Progress.NONE);
  }

  @Benchmark
  public FitResult flopResult() {
    return Analysis.run(
        flop.draw(200, Drive.UNKNOWN, RandomStream.of(3, turn++)),
        FitSettings.DEFAULT,
        Progress.NONE);
  }

  @Benchmark
  public Readout readoutOf2000Frames() {
    return new Readout(
        ions, new IonFinder(ions, Progress.NONE).find(Selection.all(ions), 0), Progress.NONE);
  }

  @Benchmark
  public StateMap mapOf1024Pixels() {
    return Mapper.run(
        field,
        Selection.all(field),
        1,
        new CameraSetup(Camera.COUNTS, null, null, null, null),
        Detector.IDEAL,
        FitSettings.DEFAULT,
        Progress.NONE);
  }
}
