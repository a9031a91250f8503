package org.fockfit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fockfit.DataTable;
import org.fockfit.Fit;
import org.fockfit.FlopFitter;
import org.fockfit.ScanFitter;
import org.fockfit.SpectrumFitter;
import org.fockfit.ion.IonLab;
import org.fockfit.random.RandomStream;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.value.Drive;
import org.fockfit.value.FitSettings;
import org.fockfit.value.FrequencyUnit;
import org.fockfit.value.PulseTimeUnit;

/**
 * The time of varied and badly modelled scans with default options, on one core, with the slowest
 * named. Its arguments are the number of simulated scans, and then files or folders of measured
 * ones.
 */
public final class Tail {
  private static final int WARM_UP = 40;
  private static final int NAMED = 8;

  private Tail() {}

  /** One input's fit. */
  private static final class Job {
    final String name;
    final Supplier<Fit> fitting;
    String outcome;
    double seconds;

    Job(String name, Supplier<Fit> fitting) {
      this.name = name;
      this.fitting = fitting;
    }

    void run() {
      long start = System.nanoTime();
      try {
        outcome = Keywords.of(fitting.get().status());
      } catch (InputException refusal) {
        outcome = "refused: " + refusal.getMessage();
      }
      seconds = (System.nanoTime() - start) / 1e9;
    }
  }

  public static void main(String[] arguments) throws IOException {
    System.setProperty("fockfit.threads", "1");
    int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2000;
    IntStream.range(0, WARM_UP).forEach(i -> simulated(count + i).run());
    report("Simulated", IntStream.range(0, count).mapToObj(Tail::simulated));
    List<Job> measured = new ArrayList<>();
    for (int i = 1; i < arguments.length; i++) {
      try (Stream<Path> files = Files.walk(Paths.get(arguments[i]))) {
        files
            .filter(file -> file.toString().matches(".*\\.(csv|txt|h5)"))
            .sorted()
            .forEach(file -> measured.add(measured(file)));
      }
    }
    if (!measured.isEmpty()) {
      report("Measured", measured.stream());
    }
  }

  private static void report(String title, Stream<Job> jobs) {
    List<Job> all = jobs.collect(Collectors.toList());
    all.forEach(Job::run);
    all.sort(Comparator.comparingDouble(job -> -job.seconds));
    Statistics.print(
        "%s, %d scans: median %.0f ms, 99th percentile %.2f s, %.1f%% under 1 s, %d refused, %.0f s"
            + " in all",
        title,
        all.size(),
        1000 * all.get(all.size() / 2).seconds,
        all.get(all.size() / 100).seconds,
        Statistics.percent(all, job -> job.seconds < 1),
        all.stream().filter(job -> job.outcome.startsWith("refused")).count(),
        all.stream().mapToDouble(job -> job.seconds).sum());
    all.stream()
        .limit(NAMED)
        .forEach(job -> Statistics.print("  %.2f s  %s: %s", job.seconds, job.name, job.outcome));
  }

  /**
   * A file whose path says so is a spectrum, whose time hardly depends on the pulse that is
   * assumed. HDF5 files are taken to be in ARTIQ's units, and two scans in one table to be blue and
   * red.
   */
  private static Job measured(Path file) {
    boolean artiq = file.toString().endsWith(".h5");
    ScanFitter<?> fitter =
        file.toString().contains("spectr")
            ? new SpectrumFitter(FitSettings.DEFAULT, Drive.UNKNOWN)
                .pulse(600)
                .unit(artiq ? FrequencyUnit.HZ : FrequencyUnit.AUTO)
            : new FlopFitter(FitSettings.DEFAULT, Drive.UNKNOWN)
                .unit(artiq ? PulseTimeUnit.S : PulseTimeUnit.AUTO);
    if (artiq) {
      fitter.shots(100);
    }
    if (fitter.inspect(DataTable.read(file)).notes().toString().contains("sideband=blue,red")) {
      fitter.sidebands(1, -1);
    }
    return new Job(
        file.getFileName().toString(), () -> fitter.fit(DataTable.read(file)).all().get(0));
  }

  private static double spread(double least, double most, RandomStream random) {
    return least * Math.pow(most / least, random.uniform());
  }

  private static Job simulated(int seed) {
    RandomStream random = RandomStream.of(15, seed);
    double mean = spread(0.02, 40, random);
    if (seed % 5 == 0) {
      double pulse = spread(0.2, 3, random) * 500 / IonLab.RABI;
      DataTable lines = IonLab.spectra(mean, pulse, random);
      return new Job(
          String.format(Locale.ROOT, "%d, spectra of nbar %.2f at %.0f µs", seed, mean, pulse),
          () ->
              new SpectrumFitter(FitSettings.DEFAULT, Drive.UNKNOWN)
                  .pulse(pulse)
                  .shots(100)
                  .fit(lines)
                  .only());
    }
    Motion state = Motion.values()[(int) (Motion.values().length * random.uniform())];
    Flaw flaw = Flaw.values()[(int) (Flaw.values().length * random.uniform())];
    double periods = spread(0.5, 15, random);
    double[] times = IonLab.times((int) spread(10, 201, random), periods);
    int shots = (int) spread(20, 1000, random);
    double[] bright =
        IonLab.flop(state.levels(mean), random.uniform(0, 0.2), flaw.noise, times, shots, random);
    return new Job(
        String.format(
            Locale.ROOT,
            "%d, %s of mean n %.2f with %s, %d points of %d shots over %.1f periods",
            seed,
            Keywords.of(state),
            mean,
            Keywords.of(flaw),
            times.length,
            shots,
            periods),
        () -> new FlopFitter(FitSettings.DEFAULT, Drive.UNKNOWN).fitScan(times, bright, shots));
  }

  /** The default model has the first two. */
  private enum Motion {
    THERMAL,
    SQUEEZED,
    COHERENT,
    FOCK;

    ToIntFunction<RandomStream> levels(double mean) {
      switch (this) {
        case THERMAL:
          return random -> IonLab.thermal(mean, random);
        case SQUEEZED:
          // A squeezed vacuum holds pairs, in a Poissonian number of a chi-squared mean.
          return random -> 2 * (int) random.poisson(mean / 2 * Math.pow(random.gaussian(), 2));
        case COHERENT:
          return random -> (int) random.poisson(mean);
        default:
          return random -> (int) mean;
      }
    }
  }

  /** What is wrong with the drive. */
  private enum Flaw {
    NOTHING(IonLab.IDEAL),
    JITTER(IonLab.jitter(0.05)),
    SPECTATORS(IonLab.spectators(0.05, 12)),
    DECAY(IonLab.envelope(ms -> Math.exp(-Math.pow(ms / 0.15, 2)))),
    DETUNING(
        (omega, ms, random) ->
            Math.pow(omega / Math.hypot(omega, 60) * Math.sin(Math.hypot(omega, 60) * ms / 2), 2)),
    DRIFT((omega, ms, random) -> IonLab.IDEAL.flipped(omega * (1 + ms), ms, random));

    final IonLab.Noise noise;

    Flaw(IonLab.Noise noise) {
      this.noise = noise;
    }
  }
}
