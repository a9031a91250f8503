package org.fockfit.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.fockfit.io.FileErrors;
import org.fockfit.value.DecimalMark;
import org.fockfit.value.FileFormat;

/** Opens a table file by what it holds, whatever its name. */
public final class Tables {
  private static final Pattern LIST_OR_MAP =
      Pattern.compile("\\s*(\\{|\\[\\s*([-\\d\\[{\"\\]]|NaN|null|$)).*", Pattern.DOTALL);

  private Tables() {}

  /** A text file in any usual encoding, without its byte-order mark. */
  public static Reader text(Path file) throws IOException {
    return Lines.open(file);
  }

  /** The file's table, with its data in columns. */
  public static Table open(Path file, FileFormat format) {
    return Transposition.inColumns(
        open(file, format.decimal(), name -> Role.of(name) != Role.OTHER), format.orientation());
  }

  /** A name is known if a reader would look for it; that helps to find the header. */
  private static Table open(Path file, DecimalMark mark, Predicate<String> known) {
    try {
      byte[] start = new byte[NpyTable.MAGIC.length()];
      try (InputStream in = Files.newInputStream(FileErrors.existing(file))) {
        if (in.read(start) == start.length
            && new String(start, StandardCharsets.ISO_8859_1).equals(NpyTable.MAGIC)) {
          return new NpyTable(file);
        }
      }
      char[] text = new char[256];
      try (Reader in = Lines.open(file)) {
        if (LIST_OR_MAP.matcher(new String(text, 0, Math.max(in.read(text), 0))).matches()) {
          return JsonTable.read(file);
        }
      }
      return new TextTable(file, mark, known);
    } catch (IOException e) {
      throw FileErrors.reading(e);
    }
  }
}
