package org.fockfit.io;

import com.google.gson.Gson;
import com.google.gson.JsonPrimitive;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fockfit.text.Numbers;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** Writes named columns of numbers in each format of tables. */
enum TableWriters {
  CSV,
  TABS,
  GERMAN,
  GZIP,
  RECORDS,
  LISTS,
  SPLIT,
  COLUMNS,
  NPZ,
  XLSX,
  MAT,
  HDF5;

  /** Whether a column may have an empty name, as pandas' index has. */
  boolean allowsNoName() {
    return this == CSV || this == TABS || this == GERMAN || this == GZIP || this == XLSX;
  }

  void write(Path file, Map<String, double[]> columns) throws IOException {
    Files.deleteIfExists(file);
    switch (this) {
      case GZIP:
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
          out.write(bytes(CSV.text(columns)));
        }
        break;
      case NPZ:
        Map<String, byte[]> arrays = new LinkedHashMap<>();
        columns.forEach(
            (name, values) -> {
              ByteBuffer data = ByteBuffer.allocate(8 * values.length);
              data.asDoubleBuffer().put(values);
              arrays.put(
                  name + ".npy",
                  SavedFormsTest.npy(">f8", false, "(" + values.length + ",)", data));
            });
        zip(file, arrays);
        break;
      case XLSX:
        zip(file, workbook(columns));
        break;
      case MAT:
        MatFile variables = Mat5.newMatFile();
        columns.forEach(
            (name, values) -> {
              Matrix matrix = Mat5.newMatrix(1, values.length);
              IntStream.range(0, values.length).forEach(i -> matrix.setDouble(i, values[i]));
              variables.addArray(name, matrix);
            });
        Mat5.writeToFile(variables, file.toFile());
        break;
      case HDF5:
        try (WritableHdfFile hdf = HdfFile.write(file)) {
          WritableGroup group = hdf.putGroup("scan");
          columns.forEach(group::putDataset);
        }
        break;
      default:
        Files.write(file, bytes(text(columns)));
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String each(int count, String between, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(between));
  }

  private String text(Map<String, double[]> columns) {
    List<String> names = new ArrayList<>(columns.keySet());
    int width = names.size();
    int rows = columns.get(names.get(0)).length;
    IntFunction<String> key = c -> new JsonPrimitive(names.get(c)) + ":";
    BiFunction<Integer, Integer, String> cell =
        (r, c) -> Numbers.exact(columns.get(names.get(c))[r]);
    switch (this) {
      case RECORDS:
        return "["
            + each(
                rows, ",", r -> "{" + each(width, ",", c -> key.apply(c) + cell.apply(r, c)) + "}")
            + "]";
      case LISTS:
        return "{"
            + each(
                width, ",", c -> key.apply(c) + "[" + each(rows, ",", r -> cell.apply(r, c)) + "]")
            + "}";
      case COLUMNS:
        return "{"
            + each(
                width,
                ",",
                c ->
                    key.apply(c)
                        + "{"
                        + each(rows, ",", r -> "\"" + r + "\":" + cell.apply(r, c))
                        + "}")
            + "}";
      case SPLIT:
        return "{\"columns\":"
            + new Gson().toJson(names)
            + ",\"index\":["
            + each(rows, ",", Integer::toString)
            + "],\"data\":["
            + each(rows, ",", r -> "[" + each(width, ",", c -> cell.apply(r, c)) + "]")
            + "]}";
      default:
        String mark = this == CSV ? "," : this == TABS ? "\t" : ";";
        String body = each(rows, "\n", r -> each(width, mark, c -> cell.apply(r, c)));
        return String.join(mark, names) + "\n" + (this == GERMAN ? body.replace('.', ',') : body);
    }
  }

  private static Map<String, byte[]> workbook(Map<String, double[]> columns) {
    List<String> names = new ArrayList<>(columns.keySet());
    String rows =
        each(
            columns.get(names.get(0)).length + 1,
            "",
            r ->
                "<row r='"
                    + (r + 1)
                    + "'>"
                    + each(
                        names.size(),
                        "",
                        c ->
                            "<c r='"
                                + (char) ('A' + c)
                                + (r + 1)
                                + (r == 0
                                    ? "' t='inlineStr'><is><t>" + names.get(c) + "</t></is>"
                                    : "'><v>" + columns.get(names.get(c))[r - 1] + "</v>")
                                + "</c>")
                    + "</row>");
    Map<String, byte[]> parts = new LinkedHashMap<>();
    parts.put("[Content_Types].xml", bytes("<Types/>"));
    parts.put(
        "xl/workbook.xml",
        bytes(
            "<workbook"
                + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet"
                + " name='A' sheetId='1' r:id='a'/></sheets></workbook>"));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        bytes("<Relationships><Relationship Id='a' Target='a.xml'/></Relationships>"));
    parts.put("xl/a.xml", bytes("<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    return parts;
  }

  private static void zip(Path file, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
  }
}
