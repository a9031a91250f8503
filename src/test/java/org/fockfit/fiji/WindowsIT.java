package org.fockfit.fiji;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fockfit.Child;
import org.fockfit.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the tours under Xvfb, on a laptop's screen. Their screenshots are left in
 * target/screenshots.
 */
class WindowsIT {
  @ParameterizedTest
  @ValueSource(classes = {WindowTour.class, LiveTour.class, HostTour.class})
  void theTourIsComplete(Class<?> tour, @TempDir Path folder) throws Exception {
    Fixtures.assertContains(
        Child.underXvfb(
                folder,
                tour,
                Files.createDirectories(Child.HOME.resolve("target/screenshots")).toString())
            .expect(0),
        "The tour is complete.");
  }

  @Test
  void theTutorialsAreDrawn(@TempDir Path folder) throws Exception {
    Path pictures = Child.HOME.resolve(System.getProperty("pictures", "target/pictures"));
    Child.underXvfb(folder, TutorialTour.class, Files.createDirectories(pictures).toString())
        .expect(0);
    try (Stream<Path> shown = Files.list(Child.HOME.resolve("docs/pictures"))) {
      shown.forEach(
          picture ->
              assertTrue(
                  Files.exists(pictures.resolve(picture.getFileName())),
                  picture + " is not drawn"));
    }
  }
}
