package org.fockfit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fockfit.cli.Terminal;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;

/** What release 1.0.0 offered and wrote, which every later release must keep. */
class ReleaseTest {
  private static final Path RELEASE = Paths.get("src/test/resources/release-1.0.0");

  @TempDir private static Path folder;

  @BeforeAll
  static void makeData() throws IOException {
    Files.createDirectory(folder.resolve("runs"));
    for (String name : RELEASE.resolve("runs").toFile().list()) {
      Files.copy(RELEASE.resolve("runs").resolve(name), folder.resolve("runs").resolve(name));
    }
    Files.readAllLines(RELEASE.resolve("simulations.txt")).forEach(ReleaseTest::run);
  }

  private static Terminal run(String call) {
    return Terminal.ok(
        Arrays.stream(call.split(" ", -1))
            .map(word -> word.replace("@", folder.toString()))
            .toArray(String[]::new));
  }

  private static List<String> cells(String line) {
    return Arrays.asList(line.trim().split(",", -1));
  }

  private static void assertStartsWith(String heading, String table) {
    List<String> columns = cells(table.substring(0, table.indexOf('\n')));
    assertEquals(
        cells(heading), columns.subList(0, Math.min(columns.size(), cells(heading).size())));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/release-1.0.0/commands.txt", delimiter = '|')
  void aCommandKeepsItsNamesAndOptions(
      String word, String className, String entry, String options) {
    List<String> inputs = new ArrayList<>();
    try (Context context = new Context(CommandService.class)) {
      CommandInfo info = context.getService(CommandService.class).getCommand(className);
      assertEquals(word, info.getName());
      assertEquals("Plugins > FockFit > " + entry, info.getMenuPath().getMenuString());
      info.inputs().forEach(input -> inputs.add(input.getName()));
    }
    assertTrue(inputs.contains("image"));
    String help = run(word + " --help").out;
    int place = 0;
    for (String option : options.split(" ", -1)) {
      List<String> parts = Arrays.asList(option.split("[=/]", -1));
      assertTrue(inputs.contains(parts.get(0)), option + " is no input of the SciJava command");
      Matcher line =
          Pattern.compile("(?m)^  " + parts.get(0) + "=(\\S*)(?: +\\((.*)\\))?$").matcher(help);
      assertTrue(line.find(place), option + " is missing or out of order");
      place = line.end();
      // One mode may be assumed in place of being the default, and a fit's power be fitted, since
      // 0.5 gave wrong results. A macro that gives either still gets it.
      boolean lifted =
          option.equals("modes=1") || (option.equals("power=0.5") && word.matches("flops|ions"));
      assertEquals(
          parts.get(1), lifted && line.group(1).isEmpty() ? parts.get(1) : line.group(1), option);
      for (String choice : parts.subList(2, parts.size())) {
        assertTrue(Arrays.asList(line.group(2).split(", ", -1)).contains(choice), option);
      }
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/release-1.0.0/columns.txt", delimiter = '|')
  void columnsKeepTheirPlaces(String call, String heading) {
    assertStartsWith(heading, run(call + " format=csv").out);
  }

  @Test
  void aProgramPassesTypedInputsToACommand() throws Exception {
    try (Context context = new Context(CommandService.class)) {
      context
          .getService(CommandService.class)
          .run(
              "org.fockfit.command.FitFockHistogram",
              true,
              "input",
              Fixtures.write(folder, "halves.txt", "n,count\n0,400\n1,200\n2,100\n3+,100\n"),
              "model",
              "thermal",
              "efficiency",
              0.5,
              "resolved",
              3,
              "seed",
              7L,
              "plot",
              false,
              "level",
              0.95)
          .get();
    }
    assertEquals(2, ResultsTable.getResultsTable().getValue("nbar", 0), 1e-7);
    assertEquals(7, ResultsTable.getResultsTable().getValue("seed", 0));
    assertEquals(0.95, ResultsTable.getResultsTable().getValue("level", 0));
  }

  @Test
  void theJavaMethodsKeepTheirSignatures() {
    String stack = "(RandomAccessibleInterval<? extends RealType<?>>,String)";
    List<String> methods =
        Stream.of(FockFit.class, Result.class)
            .flatMap(type -> Arrays.stream(type.getMethods()))
            .map(method -> method.toGenericString().replaceAll("\\b([a-z][a-z0-9]*\\.)+", ""))
            .collect(Collectors.toList());
    for (String released :
        Arrays.asList(
            "static String FockFit.version()",
            "static Result FockFit.fitHistogram(long[],String)",
            "static List<Result> FockFit.fitHistogramFile(String,String)",
            "static Result FockFit.fitFlops(double[],double[],long,String)",
            "static Result FockFit.fitFlopsFile(String,String)",
            "static List<Result> FockFit.findIons" + stack,
            "static List<Result> FockFit.readOutIons" + stack,
            "static List<Result> FockFit.fitIonStack" + stack,
            "static Result FockFit.fitPhotonStack" + stack,
            "List<String> Result.columns()",
            "double Result.number(String)",
            "String Result.text(String)",
            "String Result.toString()")) {
      assertTrue(methods.contains("public " + released), released + " is not among " + methods);
    }
    // They take every option of their command, as a recorded line has them.
    Result result =
        FockFit.fitHistogram(
            new long[] {400, 200, 100, 100},
            "model=thermal overflow=last plot=false axis=log decimal=auto input=[] modes=1");
    assertEquals(1, result.number("nbar"), 1e-7);
    assertThrows(IllegalArgumentException.class, () -> result.number("status"));
    assertThrows(IllegalArgumentException.class, () -> result.text("nothing"));
  }

  /** Every saved number must come out again, to a thousandth of a typical interval. */
  private static void assertSameNumbers(String savedFile, JsonObject now) throws IOException {
    JsonObject saved =
        JsonParser.parseString(Fixtures.read(RELEASE.resolve(savedFile)))
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    for (String column : saved.keySet()) {
      if (!column.matches("source|message|version")) {
        JsonElement value = saved.get(column);
        if (value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber()) {
          double tolerance = 5e-5 + 2e-4 * Math.abs(value.getAsDouble());
          assertEquals(value.getAsDouble(), now.get(column).getAsDouble(), tolerance, column);
        } else {
          assertEquals(value, now.get(column), column);
        }
      }
    }
  }

  @Test
  void aSavedResultIsReproduced() throws IOException {
    assertSameNumbers(
        "saved/results.json", run("fit input=@/runs/delay_0ms.csv frequency=2 format=json").row(0));
  }

  @Test
  void aSavedCalibrationGivesTheSameFit() throws IOException {
    JsonObject saved =
        JsonParser.parseString(Fixtures.read(RELEASE.resolve("saved/spot.json")))
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    JsonObject now =
        run("photons input=@/spot.tif format=json calibration="
                + RELEASE.resolve("saved/calibration.json"))
            .row(0);
    assertEquals(saved.get("status"), now.get("status"));
    // The release took the spot's shares as exact, which they are not. That moves a result by
    // less than a twentieth of its interval.
    for (String name : Arrays.asList("r", "nbar", "vq", "vp", "mean_n")) {
      double width = saved.get(name + "_hi").getAsDouble() - saved.get(name + "_lo").getAsDouble();
      for (String column : Arrays.asList(name, name + "_lo", name + "_hi")) {
        assertEquals(
            saved.get(column).getAsDouble(), now.get(column).getAsDouble(), width / 20, column);
      }
    }
  }

  @Test
  void aBatchGoesOnInTheFolderOfASavedOne() throws IOException {
    Path output = Files.createDirectory(folder.resolve("saved"));
    Files.copy(RELEASE.resolve("saved/journal"), output.resolve(".fockfit-journal"));
    Files.copy(RELEASE.resolve("saved/results.csv"), output.resolve("results.csv"));
    ResultsTable before = ResultsTable.open(output.resolve("results.csv").toString());
    run("batch input=@/runs series=last plot=false output=@/saved");
    ResultsTable after = ResultsTable.open(output.resolve("results.csv").toString());
    assertEquals(3, after.size());
    for (int row = 0; row < 3; row++) {
      assertEquals(before.getStringValue("source", row), after.getStringValue("source", row));
      assertEquals(before.getValue("nbar_hi", row), after.getValue("nbar_hi", row), 1e-6);
    }
    assertTrue(
        Fixtures.read(output.resolve(".fockfit-journal"))
            .startsWith(Fixtures.read(RELEASE.resolve("saved/journal"))),
        "no line was dropped as unreadable");
    assertStartsWith(
        Fixtures.read(RELEASE.resolve("saved/series-heading.csv")),
        Fixtures.read(output.resolve("series.csv")));
  }
}
