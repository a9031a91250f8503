package org.fockfit.fiji;

import ij.IJ;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import org.fockfit.command.FockFitCommand;
import org.fockfit.command.Verb;
import org.fockfit.fiji.host.ImageJHost;
import org.fockfit.text.InputException;

/** Gets a command its options inside ImageJ: from the macro that calls it, or from its dialog. */
final class Launch {
  private Launch() {}

  /** Returns whether the command should run. If not, a macro that called it has been stopped. */
  static boolean prepare(FockFitCommand command, String macroOptions) {
    try {
      if (macroOptions != null || GraphicsEnvironment.isHeadless()) {
        command.options().parse(macroOptions == null ? "" : macroOptions);
        return true;
      }
      if (OptionDialog.ask(command)) {
        record(command);
        return true;
      }
      Recorder.setCommand(null);
      ImageJHost.stopMacro();
    } catch (InputException e) {
      ImageJHost.refuse(e.getMessage());
    }
    return false;
  }

  /** Defaults are recorded too, so that the line says all that the result depends on. */
  private static void record(FockFitCommand command) {
    if (Recorder.getInstance() != null && !IJ.isMacro()) {
      String options = command.options().text();
      // Without any option, the line would open the dialog again.
      String quoted =
          (options.isEmpty() ? "input=[]" : options).replace("\\", "\\\\").replace("\"", "\\\"");
      Recorder.setCommand(null);
      Recorder.recordString(
          (Recorder.scriptMode() ? "IJ.run(\"" : "run(\"")
              + Verb.of(command).label()
              + "\", \""
              + quoted
              + "\");\n");
    }
  }
}
