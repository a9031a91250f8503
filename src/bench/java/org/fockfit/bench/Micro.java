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
import org.fockfit.fit.Estimator;
import org.fockfit.fit.Optima;
import org.fockfit.fit.Solver;
import org.fockfit.imaging.Frames;
import org.fockfit.imaging.Selection;
import org.fockfit.imaging.ion.IonFinder;
import org.fockfit.imaging.ion.Readout;
import org.fockfit.imaging.ion.Schedule;
import org.fockfit.imaging.ion.SimulatedIons;
import org.fockfit.imaging.photon.CameraSetup;
import org.fockfit.imaging.photon.Mapper;
import org.fockfit.imaging.photon.SimulatedCamera;
import org.fockfit.imaging.photon.StateMap;
import org.fockfit.inference.Analysis;
import org.fockfit.inference.Estimates;
import org.fockfit.inference.FitResult;
import org.fockfit.inference.FitSettings;
import org.fockfit.inference.IntervalMethod;
import org.fockfit.inference.Profile;
import org.fockfit.inference.Threshold;
import org.fockfit.job.Progress;
import org.fockfit.measurement.Parameters;
import org.fockfit.measurement.Simulator;
import org.fockfit.measurement.camera.Camera;
import org.fockfit.measurement.camera.Pixel;
import org.fockfit.measurement.histogram.FockHistogram;
import org.fockfit.measurement.sideband.Drive;
import org.fockfit.measurement.sideband.Flop;
import org.fockfit.measurement.sideband.Setting;
import org.fockfit.random.RandomStream;
import org.fockfit.state.Detector;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Model;
import org.fockfit.state.Populations;
import org.fockfit.state.Quantity;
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
@org.openjdk.jmh.annotations.Measurement(iterations = 4, time = 1)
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
  private final Flop flop = new Flop(GaussianState.of(0.6, 0.2), drive, 1, times);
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
