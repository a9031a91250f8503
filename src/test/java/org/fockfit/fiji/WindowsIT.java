package org.fockfit.fiji;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fockfit.Child;
import org.fockfit.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link WindowTour} under Xvfb. Its screenshots are left in target/screenshots. */
class WindowsIT {
  @Test
  void dialogsAndResultWindowsWork(@TempDir Path folder) throws Exception {
    assumeTrue(
        Child.isInstalled("xvfb-run") || System.getenv("CI") != null, "xvfb-run is not installed");
    String classes = Child.JAR + File.pathSeparator + Child.HOME.resolve("target/test-classes");
    Path screenshots = Files.createDirectories(Child.HOME.resolve("target/screenshots"));
    Fixtures.assertContains(
        new Child(
                folder,
                Arrays.asList(
                    "xvfb-run",
                    "-a",
                    "-s",
                    "-screen 0 1366x768x24",
                    Child.JAVA,
                    "-Duser.home=" + folder,
                    "-cp",
                    classes,
                    WindowTour.class.getName(),
                    screenshots.toString(),
                    Child.HOME.resolve("macros/fit-histogram.ijm").toString()))
            .expect(0),
        "The tour is complete.");
  }
}
