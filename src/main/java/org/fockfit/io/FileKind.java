package org.fockfit.io;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** What a file is, by its first bytes and whatever its name. */
public enum FileKind {
  GZIP("\u001f\u008b\b.*"),
  NPY("\u0093NUMPY.*"),
  /** A workbook or an .npz archive. */
  ZIP("PK(\3\4|\5\6).*"),
  TIFF("(II[*+]\0|MM\0[*+]).*"),
  FITS("SIMPLE  =.*"),
  /** PNG or PGM. */
  PICTURE("(\u0089PNG|P[25]\\s+(#|\\d+\\s+\\d+\\s+\\d+\\s)).*"),
  /** MAT files of version 7.3 too, which put their own block in front. */
  HDF5("(.{512}|.{1024}|.{2048}|.{4096})?\u0089HDF\r\n\u001a\n.*|MATLAB 7\\.3 MAT.*"),
  MAT("MATLAB 5\\.0 MAT.*|[^\0]{4}.{120}(\0\1IM|\1\0MI).*"),
  /** Text, or nothing that is known. */
  OTHER(".*");

  /** So many bytes tell the kind. */
  static final int LEAD = 4104;

  @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
  private final Pattern lead;

  FileKind(String lead) {
    this.lead = Pattern.compile(lead, Pattern.DOTALL);
  }

  static FileKind of(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    return Arrays.stream(values())
        .filter(kind -> kind.lead.matcher(text).matches())
        .findFirst()
        .get();
  }

  /** Whether it can only hold images. */
  public boolean isImage() {
    return this == TIFF || this == FITS || this == PICTURE;
  }
}
