package org.fockfit.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Remembers what FockFit wrote, since a simulated table looks like a measured one. A hidden folder
 * beside the outputs has a small file for each, so that processes never contend for one list.
 */
final class WrittenFiles {
  private static final String FOLDER = ".fockfit-written";
  private static final String FORMAT = "FockFit record 1\n";

  private WrittenFiles() {}

  private static Path recordOf(Path file) {
    String name = Fingerprint.of(file.getFileName().toString()).replace('/', '_');
    return file.resolveSibling(FOLDER).resolve(name);
  }

  private static byte[] entry(Path file) {
    return (FORMAT + Fingerprint.of(file) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  static void record(Path file) {
    Path record = recordOf(file);
    try {
      Files.createDirectories(record.getParent());
      Files.deleteIfExists(record);
      Files.write(record, entry(file));
    } catch (IOException lost) {
      // The output is saved, and without its record it is only kept once more than it need be.
      return;
    }
  }

  /** Whether a file is as FockFit wrote it. Release 1.0.0 kept no records, so its look decides. */
  static boolean isOurs(Path file) throws IOException {
    Path record = recordOf(file);
    return Files.isRegularFile(record)
        ? Arrays.equals(Files.readAllBytes(record), entry(file))
        : OutputSignatures.isUntouched(file);
  }
}
