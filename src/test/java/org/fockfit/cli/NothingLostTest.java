package org.fockfit.cli;

import static org.fockfit.Fixtures.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fockfit.Fixtures;
import org.fockfit.io.NaturalOrder;
import org.fockfit.io.OutputSignatures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No file of the user's is destroyed, and FockFit's own are replaced without piling up. */
class NothingLostTest {
  private static final String MINE =
      "t_us,p_bright,shots\n0,0.01,50\n5,0.4,50\n10,0.9,50\n15,0.6,50\n";
  private static final Path RELEASE = Paths.get("src/test/resources/release-1.0.0");
  private static final String DATA = "input=" + RELEASE.resolve("runs/delay_0ms.csv");

  @TempDir private Path folder;

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> Files.isRegularFile(file) && !file.toString().contains(".fockfit-"))
          .sorted()
          .collect(Collectors.toList());
    }
  }

  private Terminal run(String call) {
    return Terminal.ok(
        Arrays.stream(call.split(" ", -1))
            .map(word -> word.replace("@", folder.toString()))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "results.csv,fit DATA plot=false output=@",
    "delay_0ms-count-histogram.png,fit DATA output=@",
    "real.csv,simulate output=@/real.csv",
    "real.tif,simulate kind=photons shots=20 output=@/real.tif",
    "report.html,batch input=src/test/resources/release-1.0.0/runs plot=false output=@"
  })
  void aFileInTheWayIsKeptOnce(String name, String call) throws IOException {
    Fixtures.write(folder, name, MINE);
    String kept = name.replace(".", ".before-fockfit.");
    assertContains(run(call.replace("DATA", DATA)).err, "It is kept as " + kept);
    List<Path> first = files();
    run(call.replace("DATA", DATA) + " seed=2");
    assertEquals(first, files());
    assertEquals(MINE, Fixtures.read(folder.resolve(kept)));
  }

  @Test
  void anOutputThatTheUserHasEditedIsTheirs() throws IOException {
    for (int edit = 1; edit <= 2; edit++) {
      run("fit " + DATA + " plot=false output=@");
      Files.write(
          folder.resolve("results.csv"),
          ("my remark " + edit).getBytes(StandardCharsets.UTF_8),
          StandardOpenOption.APPEND);
    }
    run("fit " + DATA + " plot=false output=@");
    assertContains(Fixtures.read(folder.resolve("results.before-fockfit.csv")), "my remark 1");
    assertContains(Fixtures.read(folder.resolve("results.before-fockfit-2.csv")), "my remark 2");
  }

  @Test
  void anInputIsNeverMoved() throws IOException {
    String times = Fixtures.write(folder, "flops.csv", MINE);
    assertContains(
        new Terminal("simulate", "kind=flops", "times=" + times, "output=" + folder).err,
        "would replace an input");
    assertEquals(MINE, Fixtures.read(Paths.get(times)));
  }

  @Test
  void whatRelease1WroteIsReplacedWithoutACopy() throws IOException {
    Files.copy(RELEASE.resolve("saved/journal"), folder.resolve(OutputSignatures.JOURNAL));
    for (String name : Arrays.asList("results.csv", "results.json", "calibration.json")) {
      Files.copy(RELEASE.resolve("saved").resolve(name), folder.resolve(name));
      assertTrue(OutputSignatures.match(folder.resolve(name)), name);
    }
    run("fit " + DATA + " plot=false output=@");
    assertEquals(3, files().size());
  }

  @Test
  void aTableThatOnlyLooksLikeOursIsKept() throws IOException {
    String mine = run("fit " + DATA + " format=csv").out.replace("\n", ",mine\n");
    Fixtures.write(folder, "results.csv", mine);
    run("fit " + DATA + " plot=false output=@");
    assertEquals(mine, Fixtures.read(folder.resolve("results.before-fockfit.csv")));
  }

  /** Without their records, as in a folder that was copied or that release 1.0.0 wrote. */
  @Test
  void everyCommandsFindingsAreKnownByTheirLookAndNoDataAre() throws IOException {
    run("simulate kind=ions shots=4 output=@/ions.tif");
    run("simulate kind=map size=2 r=0 nbar=0 alpha=1.2 shots=2000 output=@/laser.tif");
    run("simulate kind=flops output=@/flops.csv");
    List<Path> data = files();
    for (String call :
        Arrays.asList(
            "fit " + DATA,
            "inspect " + DATA,
            "find @/ions.tif",
            "readout @/ions.tif",
            "calibrate @/laser.tif",
            "map @/laser.tif camera=qcmos model=coherent",
            "photons @/laser.tif camera=qcmos model=coherent roi=0,0,1,1",
            "study experiments=2",
            "batch " + RELEASE.resolve("runs") + " series=last charts=0")) {
      String word = call.split(" ", -1)[0];
      run(call + " output=@/" + word);
      Files.move(folder.resolve(word + "/.fockfit-written"), folder.resolve(".fockfit-" + word));
      assertFalse(
          run(call.replace("fit ", "fit seed=2 ") + " output=@/" + word).err.contains("kept as"),
          call);
    }
    assertEquals(
        data,
        files().stream()
            .filter(file -> !OutputSignatures.match(file))
            .collect(Collectors.toList()));
  }

  @Test
  void resultsAreSavedEvenIfTheyCannotBePrinted() {
    Writer closed =
        new BufferedWriter(new StringWriter()) {
          @Override
          public void flush() throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    new Main(new ByteArrayInputStream(new byte[0]), closed, new StringWriter())
        .run(Arrays.asList("fit", DATA, "output=" + folder));
    assertTrue(
        Files.exists(folder.resolve("results.csv"))
            && Files.exists(folder.resolve("delay_0ms-count-overview.png")));
  }

  @Test
  void aBatchTakesEveryFormatAndNamesWhatItSkips() throws IOException {
    Path saved = Paths.get("src/test/resources/saved");
    for (String name :
        Arrays.asList("book.xlsx", "histogram.csv.gz", "histogram.mat", "stack.h5", "plain.tif")) {
      Files.copy(saved.resolve(name), folder.resolve(name));
    }
    Files.copy(
        saved.resolve("histogram.npz"),
        Files.createDirectory(folder.resolve("older")).resolve("a.npz"));
    run("fit @/book.xlsx plot=false output=@");
    Terminal batch =
        new Terminal(
            "batch",
            folder.toString(),
            "output=" + folder.resolve("out"),
            "plot=false",
            "format=json");
    assertContains(
        batch.err,
        "4 rows: 3 ok, 1 failed",
        "Skipped 2 that are FockFit's own outputs: results.csv, results.json",
        "Skipped 1 that do not match the pattern: plain.tif",
        "subfolders=true: older");
    assertContains(batch.row(3).get("message").getAsString(), "(photons)");
    assertContains(Fixtures.read(folder.resolve("out/report.html")), "plain.tif");
  }

  @Test
  void namesThatChangeLengthInSmallLettersKeepTheirOrder() {
    List<String> names = Arrays.asList("İİİİ2.csv", "İİİİ10.csv", "run٣.csv");
    assertEquals(
        names,
        NaturalOrder.sorted(Arrays.asList(names.get(2), names.get(1), names.get(0)), name -> name));
  }

  @Test
  void aBatchOfStacksTakesFoldersOfFrames() throws IOException {
    Path frames = Files.createDirectories(folder.resolve("runs/run1"));
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Fixtures.write(
          frames, "f" + i + ".pgm", "P2 1 1 255\n" + (int) (-Math.log(random.nextDouble())) + "\n");
    }
    Path saved = Paths.get("src/test/resources/saved");
    Files.copy(saved.resolve("plain.tif"), frames.resolve("other.tif"));
    for (String name : Arrays.asList("half0.ome.tif", "half1.ome.tif")) {
      Files.copy(saved.resolve(name), frames.resolveSibling(name));
    }
    Terminal batch =
        run(
            "batch @/runs command=photons subfolders=true roi=0,0,1,1 model=thermal plot=false"
                + " output=@/out format=json");
    assertContains(
        batch.err, "3 rows", "Skipped 1 that are read as part of another file: half1.ome.tif");
    assertEquals(100, batch.row(1).get("shots").getAsInt());
    assertEquals("run1/other.tif", batch.row(2).get("source").getAsString());
  }

  @Test
  void anExpressionThatBacktracksIsRefusedBeforeAnyFit() throws IOException {
    Fixtures.write(
        folder, String.join("", Collections.nCopies(60, "a")) + ".csv", "n,count\n0,9\n1,3\n");
    assertContains(
        new Terminal(
                "batch",
                folder.toString(),
                "output=" + folder.resolve("out"),
                "series=(.*a){12}b(\\d)")
            .err,
        "1000000 steps");
    String empty = String.join("", Collections.nCopies(40, "(|)"));
    assertContains(
        new Terminal(
                "batch",
                folder.toString(),
                "output=" + folder.resolve("out"),
                "series=" + empty + "(?!)")
            .err,
        "repeats too often");
    assertFalse(Files.exists(folder.resolve("out")));
  }
}
