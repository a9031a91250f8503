package org.fockfit.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fockfit.Fixtures;
import org.fockfit.command.FockFitCommand;
import org.fockfit.command.Verb;
import org.fockfit.option.Option;
import org.fockfit.text.Keywords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual's reference true to the commands. */
class ReferenceTest {
  private static String options() {
    StringBuilder page =
        new StringBuilder(
            "# Options\n\n"
                + "Each command's options, with their defaults. A macro and the command line use"
                + " the same names.\n"
                + "The command line also takes `format`: `text`, `csv` or `json`.\n");
    for (Verb verb : Verb.values()) {
      FockFitCommand command = verb.create();
      page.append("\n## ")
          .append(verb.label())
          .append(" (`")
          .append(Keywords.of(verb))
          .append("`)\n\n")
          .append(verb.description())
          .append("\n\n| Option | Default | Meaning |\n|---|---|---|\n");
      for (Option<?> option : command.options().all()) {
        String value = option.defaultText().isEmpty() ? "" : "`" + option.defaultText() + "`";
        String choices =
            option.choices().isEmpty() ? "" : "`" + String.join("`, `", option.choices()) + "`. ";
        page.append("| `")
            .append(option.key())
            .append("` | ")
            .append(value)
            .append(" | ")
            .append(choices)
            .append(option.description().replace("|", "\\|").replace("*", "\\*"))
            .append(" |\n");
      }
    }
    return page.toString();
  }

  @Test
  void theOptionsPageIsCurrent() throws IOException {
    Path current =
        Paths.get(
            Fixtures.write(Files.createDirectories(Paths.get("target")), "options.md", options()));
    assertEquals(
        Fixtures.read(current),
        Fixtures.read(Paths.get("docs/options.md")),
        "Copy target/options.md to docs/.");
  }

  @Test
  void everyColumnIsDescribed(@TempDir Path folder) throws IOException {
    Terminal.ok("simulate", "kind=ions", "shots=20", "output=" + folder);
    Terminal.ok("simulate", "kind=map", "size=2", "shots=3000", "output=" + folder);
    Terminal.ok("simulate", "kind=spectrum", "r=0", "output=" + folder);
    String ions = "input=" + folder.resolve("ions.tif");
    String map = "input=" + folder.resolve("map.tif");
    String page = Fixtures.read(Paths.get("docs/columns.md"));
    for (String[] call :
        new String[][] {
          {"ions", ions, "times=0:2.5:247.5", "frequency=1"},
          {"spectrum", "input=" + folder.resolve("spectrum.csv"), "pulse=25", "eta=0.1"},
          {"find", ions},
          {
            "photons",
            map,
            "camera=qcmos",
            "roi=1,1,1,1",
            "efficiency=0.9+-0.01",
            "dark=0.01+-0.01",
            "modes=1+-0.01"
          },
          {"readout", ions},
          {"calibrate", map},
          {"map", map, "camera=qcmos", "output=" + folder},
          {"photons", map, "camera=qcmos", "roi=1,1,1,1", "table=histogram"},
          {"study", "experiments=2"}
        }) {
      String csv =
          Terminal.ok(
                  Stream.concat(Arrays.stream(call), Stream.of("format=csv"))
                      .toArray(String[]::new))
              .out;
      for (String column : csv.substring(0, csv.indexOf('\n')).split(",", -1)) {
        Matcher suffixed =
            Pattern.compile("(.*?)(_lo|_hi|_bias|_coverage|_coverage_error|_coverage_ok|_width)")
                .matcher(column);
        Fixtures.assertContains(
            page,
            "`" + (suffixed.matches() ? suffixed.group(1) : column) + "`",
            suffixed.matches() ? "`" + suffixed.group(2) + "`" : "");
      }
    }
  }
}
