package org.fockfit.cli;

import static org.fockfit.Fixtures.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.Fixtures;
import org.fockfit.FockFit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The usual ways of writing a command in a shell all mean the same. */
class ShellFormsTest {
  private static final String RUNS = "src/test/resources/release-1.0.0/runs/";
  private static final String FILE = RUNS + "delay_0ms.csv";
  private static final double CLEAN =
      FockFit.fitHistogramFile(FILE, "model=thermal").get(0).number("nbar");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@ model=thermal format=json",
        "--model=thermal --format=json @",
        "--input @ --model thermal --format json",
        "--plot @ --model thermal format=json",
        "--plot false --model thermal format=json -- @",
        "- model=thermal format=json",
        "input=- model=thermal format=json",
        "--input - model=thermal format=json",
        "model=thermal format=json"
      })
  void eachFormGivesTheFit(String words) throws IOException {
    Terminal run =
        new Terminal(
            Files.readAllBytes(Paths.get(FILE)),
            ("fit " + words.replace("@", FILE)).split(" ", -1));
    assertEquals(0, run.code, run.err);
    assertEquals(CLEAN, run.row(0).get("nbar").getAsDouble());
  }

  @Test
  void aPipeMayCarryAnyFormat() throws IOException {
    Terminal run =
        new Terminal(
            Files.readAllBytes(Paths.get("src/test/resources/saved/book.xlsx")),
            "fit",
            "-",
            "format=json");
    assertEquals("standard input", run.row(0).get("source").getAsString());
    assertEquals(9990, run.row(0).get("shots").getAsInt());
  }

  @Test
  void severalFilesGetARowEachAndABadOneCostsOnlyItsOwn(@TempDir Path folder) throws IOException {
    String bad = Fixtures.write(folder, "delay=5.csv", "n,count\n0,-1\n");
    Terminal run =
        new Terminal(
            "fit",
            FILE,
            bad,
            RUNS + "delay_5ms.csv",
            "--format",
            "json",
            "output=" + folder,
            "plot=false");
    assertEquals(Main.PARTLY_FAILED, run.code);
    assertEquals(
        Arrays.asList("ok", "failed", "ok"),
        IntStream.range(0, 3)
            .mapToObj(i -> run.row(i).get("status").getAsString())
            .collect(Collectors.toList()));
    assertEquals(4, Files.readAllLines(folder.resolve("results.csv")).size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fit @ --model|--model needs a value",
        "fit @ -m thermal|'-m' is no option",
        "fit @ --modle=thermal|Did you mean model",
        "fit input=my file.csv|needs quotes",
        "fit @ @ share=r|use batch",
        "find @ @|takes one input",
        "simulate out.csv|reads no input"
      })
  void mistakesAreNamed(String words, String said) {
    assertContains(new Terminal(words.replace("@", FILE).split(" ", -1)).err, said);
  }

  @Test
  void timesAndDarkFramesMayBePartOfAFile(@TempDir Path folder) throws IOException {
    String saved = "src/test/resources/saved/";
    assertContains(
        Terminal.ok("simulate", "kind=flops", "times=" + saved + "each-shot.h5:t_us", "format=csv")
            .out,
        "\n156,");
    assertContains(
        new Terminal(
                "photons",
                saved + "stack.h5",
                "camera=qcmos",
                "darkframes=" + saved + "two-stacks.h5")
            .err,
        "Add a colon to its name");
    String times = Fixtures.write(folder, "times.txt", "0\n7500\n15000\n22500\n");
    assertContains(
        Terminal.ok("simulate", "kind=flops", "times=" + times).err, "assumed to be in µs");
    assertContains(
        Terminal.ok("simulate", "kind=flops", "times=" + times, "unit=ns", "format=csv").out,
        "\n22.5,");
  }
}
