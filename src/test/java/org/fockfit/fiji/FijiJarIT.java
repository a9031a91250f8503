package org.fockfit.fiji;

import static org.fockfit.Fixtures.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fockfit.Child;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The one jar that goes into Fiji. */
class FijiJarIT {
  /** The major version of Java 8's class files. */
  private static final int JAVA_8 = 52;

  @Test
  void itHasJava8BytecodeAndNothingThatCouldClash() throws IOException {
    File[] jars =
        Child.HOME.resolve("plugins").toFile().listFiles((folder, name) -> name.endsWith(".jar"));
    assertEquals(1, jars.length);
    try (ZipFile jar = new ZipFile(jars[0])) {
      assertNotNull(jar.getEntry("fockfit/shaded/io/jhdf/HdfFile.class"));
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        assertTrue(
            entry.isDirectory()
                || name.matches(
                    "(org/fockfit|fockfit/shaded|META-INF/(json|maven/org.fockfit))/.*|(META-INF/)?[A-Z]+(\\.txt|\\.MF)?"),
            name);
        if (name.endsWith(".class")) {
          try (DataInputStream in = new DataInputStream(jar.getInputStream(entry))) {
            assertTrue((in.readLong() & 0xffff) <= JAVA_8, name);
          }
        }
      }
    }
  }

  /** The standalone jar is made from the Fiji jar, so it has the libraries only as relocated. */
  @Test
  void theRelocatedLibrariesWorkAndPrintNothing(@TempDir Path folder) throws Exception {
    String[] words =
        Stream.concat(
                Stream.of("fit", "format=csv"),
                Stream.of("compound.h5", "histogram.mat", "book.xlsx")
                    .map(name -> Child.HOME.resolve("src/test/resources/saved/" + name).toString()))
            .toArray(String[]::new);
    String[] lines = Child.fockfit(folder, words).expect(0).trim().split("\n", -1);
    assertEquals(4, lines.length);
    Arrays.stream(lines).skip(1).forEach(line -> assertContains(line, ",9990,"));
  }
}
