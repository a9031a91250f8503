package org.fockfit.bench;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fockfit.FrameStack;
import org.fockfit.cli.Main;
import org.fockfit.light.histogram.SimulatedCounts;
import org.fockfit.model.Detection;
import org.fockfit.random.Multinomial;
import org.fockfit.random.RandomStream;
import org.fockfit.report.Format;
import org.fockfit.state.GaussianState;
import org.fockfit.value.Detector;
import org.fockfit.value.Given;

/** Large inputs, each run through the command line in a new process with a limited heap. */
public final class Scale {
  private final Path folder;

  private Scale(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws Exception {
    Scale scale = new Scale(Files.createTempDirectory("fockfit-bench"));
    try {
      scale.measure(arguments[0]);
    } finally {
      remove(scale.folder);
    }
  }

  static void remove(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
  }

  private void measure(String name) throws Exception {
    switch (name) {
      case "tenfold":
        tenfold();
        break;
      case "map":
        for (int frames : new int[] {1000, 10_000}) {
          run(
              2000,
              "simulate kind=map camera=counts size=512 r=1 nbar=0.3 output=map.tif shots="
                  + frames);
          System.out.println(frames + " frames: " + run(160, "map input=map.tif output=maps"));
        }
        break;
      case "ions":
        run(2000, "simulate kind=ions r=0,0.3,0.6,0.9,1.2 size=128 shots=1000 output=ions.tif");
        short[][][] pixels =
            StackWriters.pixels(FrameStack.read(folder.resolve("ions.tif")).image().frames());
        StackWriters.hdf5(pixels, folder.resolve("ions.h5"));
        StackWriters.bigTiff(pixels, folder.resolve("ions.btf"));
        for (String file : Arrays.asList("ions.tif", "ions.btf", "ions.h5")) {
          System.out.println(
              file
                  + ": "
                  + run(256, "ions input=" + file + " times=0:2.5:247.5 plot=false")
                  + "; "
                  + reading(file));
        }
        break;
      case "photons":
        run(
            2000,
            "simulate kind=map camera=counts size=384 r=0 nbar=0 alpha=0.583 shots=12"
                + " output=many.tif");
        System.out.println("384 x 384 x 12: " + run(512, "photons input=many.tif plot=false"));
        run(
            2000,
            "simulate kind=map camera=counts size=2048 r=0 nbar=0 alpha=0.583 shots=20"
                + " output=large.tif");
        System.out.println(
            "2048 x 2048 x 20, a spot: "
                + run(512, "photons input=large.tif roi=1000,1000,48,48 plot=false"));
        System.out.println("All of it: " + run(512, "photons input=large.tif plot=false"));
        break;
      case "batch":
        for (int files : new int[] {10_000, 100_000}) {
          writeHistograms(files);
          System.out.println(
              files + " files: " + run(512, "batch input=data plot=false output=fits" + files));
        }
        break;
      case "series":
        for (int files : new int[] {1000, 10_000}) {
          writeSeries(files);
          System.out.println(
              files
                  + " files: "
                  + run(
                      512,
                      "batch input=series"
                          + files
                          + " plot=false series=last model=thermal modes=free share=modes"
                          + " output=fits"
                          + files));
        }
        break;
      case "shots":
        writeShots();
        System.out.println(run(256, "fit input=shots.csv plot=false"));
        break;
      default:
        throw new IllegalArgumentException(
            "There is no benchmark " + name + ". docs/benchmarks.md lists them.");
    }
  }

  /** Each job at two sizes, in one heap. */
  private void tenfold() throws Exception {
    compare("Points of a flop", 1000, n -> "kind=flops times=0:" + 250.0 / n + ":249.99", "flops");
    compare(
        "Points of two spectra",
        1000,
        n -> "kind=spectrum detunings=-100:" + 400.0 / n + ":99.99",
        "spectrum pulse=25");
    compare("Pixels of a map", 25_600, n -> field(n) + " shots=300", "map output=maps");
    compare(
        "Pixels of a spot", 160_000, n -> field(n) + " r=0 nbar=0 alpha=0.05 shots=20", "photons");
    compare("Frames of a map", 2000, n -> field(4096) + " shots=" + n, "map output=maps");
    compare(
        "Frames of a qCMOS spot",
        5000,
        n -> "kind=photons size=5 r=0.8 nbar=0.02 shots=" + n,
        "photons camera=qcmos offset=200 gain=9.3 noise=0.3");
    compare("Frames of ions", 10_000, n -> ions(5) + " shots=" + n / 100, "ions times=0:2.5:247.5");
    compare("Ions", 5, n -> ions(n) + " shots=50", "ions times=0:2.5:247.5");
  }

  private static String field(int pixels) {
    return "kind=map camera=counts size=" + Math.round(Math.sqrt(pixels));
  }

  private static String ions(int count) {
    return "kind=ions r=0 nbar=" + String.join(",", Collections.nCopies(count, "0.3"));
  }

  private void compare(String what, int size, IntFunction<String> simulation, String job)
      throws Exception {
    StringBuilder line = new StringBuilder(what);
    for (int each : new int[] {size, 10 * size}) {
      String file =
          simulation.apply(each).matches("kind=(flops|spectrum).*") ? "data.csv" : "data.tif";
      run(2000, "simulate " + simulation.apply(each) + " output=" + file);
      line.append("; ")
          .append(each)
          .append(": ")
          .append(run(256, job + " plot=false input=" + file));
    }
    System.out.println(line);
  }

  private String reading(String file) throws IOException {
    long began = System.nanoTime();
    try (InputStream in = Files.newInputStream(folder.resolve(file))) {
      byte[] buffer = new byte[1 << 16];
      long bytes = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        bytes += count;
      }
      return String.format(
          Locale.ROOT,
          "merely reading its %d MB takes %.2f s",
          bytes >> 20,
          (System.nanoTime() - began) / 1e9);
    }
  }

  private void writeHistograms(int files) throws IOException {
    Path data = Files.createDirectories(folder.resolve("data"));
    for (int i = 0; i < files; i++) {
      RandomStream random = RandomStream.of(1, i);
      try (Writer out = Files.newBufferedWriter(data.resolve("run" + i + ".csv"))) {
        Format.CSV.write(
            SimulatedCounts.histogram(
                GaussianState.of(random.uniform(0, 1.5), random.uniform(0, 0.5)),
                Detection.DIRECT,
                10_000,
                21,
                i),
            out);
      }
    }
  }

  private void writeSeries(int files) throws IOException {
    Path data = Files.createDirectories(folder.resolve("series" + files));
    Detection twoModes = Detection.of(Detector.IDEAL.withModes(Given.fixed(2)));
    for (int i = 0; i < files; i++) {
      try (Writer out = Files.newBufferedWriter(data.resolve("run" + i + ".csv"))) {
        Format.CSV.write(
            SimulatedCounts.histogram(
                GaussianState.of(0, 0.1 + (double) i / files), twoModes, 10_000, 21, i),
            out);
      }
    }
  }

  private void writeShots() throws IOException {
    Multinomial levels = new Multinomial(Micro.STATE.populations().first(200));
    RandomStream random = RandomStream.of(1, 0);
    try (Writer out = Files.newBufferedWriter(folder.resolve("shots.csv"))) {
      for (int shot = 0; shot < 100_000_000; shot++) {
        out.write(levels.drawOne(random) + "\n");
      }
    }
  }

  private String run(int megabytes, String words) throws IOException, InterruptedException {
    String classes =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(part -> new File(part).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            Arrays.asList(
                "java",
                "-XX:+UseSerialGC",
                "-XX:FreqInlineSize=100",
                "-Xmx" + megabytes + "m",
                "-cp",
                classes,
                Main.class.getName()));
    command.addAll(Arrays.asList(words.split(" ", -1)));
    File log = folder.resolve("log").toFile();
    long began = System.nanoTime();
    if (new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log)
            .start()
            .waitFor()
        != 0) {
      throw new IllegalStateException(String.join("\n", Files.readAllLines(log.toPath())));
    }
    return String.format(
        Locale.ROOT, "%.1f s within %d MB", (System.nanoTime() - began) / 1e9, megabytes);
  }
}
