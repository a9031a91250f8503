package org.fockfit.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import net.imagej.patcher.LegacyInjector;
import org.fockfit.fiji.PlainImageJ;
import org.fockfit.io.FileErrors;
import org.fockfit.io.table.TableFile;
import org.fockfit.text.InputException;

/**
 * Runs a macro file with no display. No class of ImageJ may be loaded before it is patched here.
 */
final class HeadlessMacro {
  private HeadlessMacro() {}

  static int run(Path file, String argument) {
    String code = InputException.during(file.toString(), () -> read(file));
    new LegacyInjector().injectHooks(HeadlessMacro.class.getClassLoader(), true);
    return PlainImageJ.runMacro(code, argument);
  }

  private static String read(Path file) {
    try (BufferedReader in = new BufferedReader(TableFile.text(FileErrors.existing(file)))) {
      return in.lines().collect(Collectors.joining("\n"));
    } catch (IOException e) {
      throw FileErrors.reading(e);
    }
  }
}
