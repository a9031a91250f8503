package org.fockfit.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fockfit.Fixtures;
import org.fockfit.io.OutputSignatures;
import org.fockfit.report.Format;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The journal that release 1.0.0 wrote. */
class JournalTest {
  @Test
  void givesBackEveryRowOfFormatOne(@TempDir Path folder) throws IOException {
    Path saved = Paths.get("src/test/resources/release-1.0.0/saved");
    Files.copy(saved.resolve("journal"), folder.resolve(OutputSignatures.JOURNAL));
    List<ResultRow> rows = new ArrayList<>();
    try (Journal journal = new Journal(folder)) {
      Stream.of(0, 5, 10).forEach(delay -> rows.addAll(journal.rows("delay_" + delay + "ms.csv")));
    }
    StringWriter table = new StringWriter();
    Format.CSV.write(ResultTable.of(rows), table);
    assertEquals(Fixtures.read(saved.resolve("results.csv")), table.toString());
  }
}
