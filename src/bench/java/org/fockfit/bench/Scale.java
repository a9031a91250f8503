package org.fockfit.bench;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
      try (Stream<Path> all = Files.walk(scale.folder)) {
        all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
  }

  private void measure(String name) throws Exception {
    switch (name) {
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
              file + ": " + run(256, "ions input=" + file + " times=0:2.5:247.5 plot=false"));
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
