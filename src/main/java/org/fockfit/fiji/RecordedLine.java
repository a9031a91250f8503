package org.fockfit.fiji;

import ij.ImagePlus;
import org.fockfit.command.FockFitCommand;
import org.fockfit.command.Verb;
import org.fockfit.option.MacroText;

/**
 * The one line that repeats a run. Defaults are in it too, so that it says all that the result
 * depends on.
 */
final class RecordedLine {
  private RecordedLine() {}

  /**
   * The image is the active one, or null. A script hands that over itself, since it may have no
   * window.
   */
  static String of(FockFitCommand command, ImagePlus image, boolean script) {
    String options = command.options().text();
    String input = image == null ? "" : MacroText.word("input", image.getTitle());
    boolean handed = script && image != null && (options + " ").startsWith(input + " ");
    options = handed ? options.substring(input.length()).trim() : options;
    // Without any option, the line would open the window again.
    return (handed ? "IJ.run(imp, " : script ? "IJ.run(" : "run(")
        + quoted(Verb.of(command).label())
        + ", "
        + quoted(options.isEmpty() ? "input=[]" : options)
        + ");\n";
  }

  /**
   * Groovy would expand a dollar sign between double quotes, and no escape of it suits every
   * language.
   */
  private static String quoted(String text) {
    return "\""
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("$", "\" + '$' + \"")
        + "\"";
  }
}
