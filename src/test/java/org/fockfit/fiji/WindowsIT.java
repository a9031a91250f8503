package org.fockfit.fiji;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fockfit.Child;
import org.fockfit.Fixtures;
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
}
