package org.fockfit.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.io.table.Table;
import org.fockfit.io.table.TableFile;
import org.fockfit.text.InputException;
import org.fockfit.value.FileFormat;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A binary file that is cut or damaged gives a refusal or the right result, and never hangs. */
class DamagePropertyTest {
  private static final int ROUNDS = Integer.getInteger("fockfit.rounds", 60);

  @TempDir private Path folder;

  private static List<String> content(Path file, String options) {
    if (!options.equals("table")) {
      return SavedFiles.pixels(SavedFiles.open(file, options));
    }
    Table table = TableFile.read(file, FileFormat.AUTO);
    List<String> lines = new ArrayList<>(table.names());
    table.read(
        row ->
            lines.add(
                IntStream.range(0, table.names().size())
                    .mapToObj(row::text)
                    .collect(Collectors.joining(","))));
    return lines;
  }

  /** Nothing for a refusal. Any other exception fails the test. */
  private Optional<List<String>> read(String name, byte[] bytes, String options)
      throws IOException {
    try {
      return Optional.of(content(Files.write(folder.resolve(name), bytes), options));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  /**
   * Where the format has checksums, changed bytes must be noticed too. Elsewhere a changed pixel is
   * as good as any other, so only cuts must be, and the rest must merely end.
   */
  @ParameterizedTest
  @Timeout(value = 20, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @CsvSource({
    "plain.tif,'',false",
    "big.tif,'',false",
    "float64.tif,'',false",
    "tiled.tif,'',false",
    "lzw.tif,'',false",
    "packbits.tif,'',false",
    "float.tif,'',false",
    "one-directory.tif,'',false",
    "channels.ome.tif,channel=2,false",
    "micro-manager.tif,dataset=2 channel=2,false",
    "stack.h5,'',false",
    "growing.h5,axes=yxt,false",
    "each-frame.h5,'',false",
    "stack-7.3.mat,'',false",
    "cells.mat,'',false",
    "stack.npy,'',false",
    "stack.fits,'',false",
    "checked.h5,'',true",
    "stack.mat,'',true",
    "stack.npz,'',true",
    "extensions.fits.gz,'',true",
    "frame.png,'',true",
    "compound.h5,table,false",
    "ndscan.h5,table,false",
    "histogram-7.3.mat,table,false",
    "records.npy,table,false",
    "histogram.mat,table,true",
    "histogram.npz,table,true",
    "book.xlsx,table,true",
    "histogram.csv.gz,table,true"
  })
  void cutsAndDamage(String name, String options, boolean checksummed) throws IOException {
    byte[] whole = Files.readAllBytes(SavedFiles.FOLDER.resolve(name));
    List<String> right = read(name, whole, options).get();
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      // Half of the cuts are near the end, where least is missing.
      int length =
          whole.length
              - 1
              - random.nextInt(round % 2 == 0 ? whole.length : Math.min(300, whole.length));
      Optional<List<String>> cut = read(name, Arrays.copyOf(whole, length), options);
      assertEquals(right, cut.orElse(right), "cut to " + length);
      byte[] damaged = whole.clone();
      int at = random.nextInt(whole.length);
      for (int i = at; i < Math.min(at + (round % 3 == 0 ? 16 : 1), whole.length); i++) {
        damaged[i] = (byte) (round % 6 == 0 ? 0 : random.nextInt(256));
      }
      Optional<List<String>> changed = read(name, damaged, options);
      assertTrue(!checksummed || changed.orElse(right).equals(right), "damaged at " + at);
      refused += cut.isPresent() ? 0 : 1;
    }
    assertTrue(refused >= ROUNDS / 4, refused + " cuts were refused");
  }
}
