package org.fockfit.io.format;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.fockfit.io.Damage;
import org.fockfit.io.Limits;
import org.fockfit.io.Source;
import org.fockfit.io.array.Encoding;
import org.fockfit.io.array.NumberType;
import org.fockfit.io.array.Storage;
import org.fockfit.io.array.StoredArray;

/** A PNG or a PGM, as one frame. */
final class PictureFile {
  private static final String GAP = "(?:\\s|#[^\\n]*+\\n)++";
  private static final Pattern PGM =
      Pattern.compile("P([25])" + GAP + "(\\d+)" + GAP + "(\\d+)" + GAP + "(\\d+)\\s");
  private static final int LONGEST_HEADER = 4096;

  /** Where a PNG has its first block, which starts with its length, its name, and the size. */
  private static final int PNG_BLOCKS = 8;

  private PictureFile() {}

  static StoredArray array(Source source) throws IOException {
    return source.read(0, 1)[0] == 'P' ? pgm(source) : png(source);
  }

  private static StoredArray pgm(Source source) throws IOException {
    Matcher header =
        PGM.matcher(
            new String(
                source.read(0, (int) Math.min(source.size(), LONGEST_HEADER)),
                StandardCharsets.ISO_8859_1));
    if (!header.lookingAt()) {
      throw Damage.of("its PGM header cannot be read");
    }
    int[] shape = {Integer.parseInt(header.group(3)), Integer.parseInt(header.group(2))};
    Limits.requireFrame(shape[1], shape[0]);
    NumberType type =
        Integer.parseInt(header.group(4)) > NumberType.UINT8.ceiling
            ? NumberType.UINT16
            : NumberType.UINT8;
    if (header.group(1).equals("5")) {
      return StoredArray.ofNumbers(
          "",
          shape,
          new Encoding(type, ByteOrder.BIG_ENDIAN),
          Storage.inFile(source, header.end(), shape, type.bytes));
    }
    String text =
        new String(
            source.read(header.end(), Math.toIntExact(source.size() - header.end())),
            StandardCharsets.ISO_8859_1);
    int[] pixels =
        Pattern.compile(GAP).splitAsStream(text.trim()).mapToInt(Integer::parseInt).toArray();
    if (pixels.length != shape[0] * shape[1]) {
      throw Damage.of("it has not the pixels that its header says");
    }
    return StoredArray.ofNumbers("", shape, type.ceiling, i -> pixels[i]);
  }

  private static StoredArray png(Source source) throws IOException {
    byte[] bytes = source.read(0, Math.toIntExact(source.size()));
    ByteBuffer blocks = ByteBuffer.wrap(bytes);
    // Java's reader looks at no checksum.
    for (int at = PNG_BLOCKS; at < bytes.length; at += 12 + blocks.getInt(at)) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes, at + 4, 4 + blocks.getInt(at));
      if ((int) checksum.getValue() != blocks.getInt(at + 8 + blocks.getInt(at))) {
        throw Damage.of("it does not match its checksum");
      }
    }
    Limits.requireFrame(blocks.getInt(PNG_BLOCKS + 8), blocks.getInt(PNG_BLOCKS + 12));
    Raster raster =
        ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))).getRaster();
    int width = raster.getWidth();
    int[] shape = {raster.getHeight(), width};
    if (raster.getNumBands() > 1) {
      return StoredArray.unreadable(
          "",
          shape,
          "is RGB, so its pixels are colours and not readings. Use the camera's own data");
    }
    return StoredArray.ofNumbers(
        "",
        shape,
        (1 << raster.getSampleModel().getSampleSize(0)) - 1,
        i -> raster.getSample(i % width, i / width, 0));
  }
}
