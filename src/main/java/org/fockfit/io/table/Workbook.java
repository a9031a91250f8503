package org.fockfit.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.fockfit.io.Damage;
import org.fockfit.io.Limits;
import org.fockfit.io.Source;
import org.fockfit.io.Spool;
import org.fockfit.io.array.Candidate;
import org.fockfit.io.format.ZipArchive;
import org.fockfit.text.InputException;
import org.fockfit.value.DecimalMark;

/** The sheets of an .xlsx file. Each becomes text, so that titles and headers are found alike. */
final class Workbook {
  private final StringBuilder text = new StringBuilder();
  private int lines;
  private int width;
  private int numbers;

  private Workbook() {}

  /** The visible sheets that hold a number. */
  static List<Candidate<Table>> sheets(Source source) throws IOException {
    ZipArchive zip = new ZipArchive(source);
    if (!zip.has("workbook.xml")) {
      throw new InputException(
          "The file is a zip archive, but no .xlsx workbook and no .npz. Unpack it, or save the"
              + " table as one of those.");
    }
    zip.verify();
    List<Candidate<Table>> sheets = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            zip.source().path().toFile(), new ReadingOptions(zip.has("styles.xml"), true))) {
      for (Sheet sheet : book.getSheets().collect(Collectors.toList())) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
          Workbook copy = new Workbook();
          try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            rows.forEach(
                row ->
                    copy.add(
                        row.getRowNum(),
                        row.stream().map(copy::text).collect(Collectors.toList())));
          }
          if (copy.numbers > 0) {
            sheets.add(
                new Candidate<>(sheet.getName(), copy.lines + " × " + copy.width, copy::table));
          }
        }
      }
    }
    return sheets;
  }

  /** A line has its row's number, so that a message names the row. */
  private void add(int row, List<String> cells) {
    Limits.requireExpandable((long) text.length() + row);
    for (; lines < row - 1; lines++) {
      text.append('\n');
    }
    text.append(String.join("\t", cells)).append('\n');
    lines++;
    width = Math.max(width, Preamble.filled(cells));
  }

  private String text(Cell cell) {
    String raw = cell == null ? "" : Objects.toString(cell.getRawValue(), "");
    if (cell != null && cell.getType() == CellType.FORMULA && raw.isEmpty()) {
      return "a formula that was never calculated";
    }
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    String value = cell.getType() == CellType.STRING ? cell.getText() : raw;
    if (!NumberReader.isNumber(value)) {
      return value.replaceAll("[\\p{Cntrl}\"]", " ");
    }
    numbers++;
    boolean percent =
        cell.getType() != CellType.STRING
            && Objects.toString(cell.getDataFormatString(), "").endsWith("%");
    return percent ? new BigDecimal(value).movePointRight(2) + "%" : value;
  }

  private Table table() {
    return Damage.guard(
        "xlsx",
        () ->
            new TextTable(
                Spool.copy(
                    new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)),
                    bytes -> {}),
                DecimalMark.POINT,
                Optional.of(Separator.TAB)));
  }
}
