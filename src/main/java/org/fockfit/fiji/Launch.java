package org.fockfit.fiji;

import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import org.fockfit.command.FockFitCommand;
import org.fockfit.fiji.host.Caller;
import org.fockfit.fiji.host.ImageJHost;
import org.fockfit.fiji.live.LiveWindow;
import org.fockfit.text.InputException;

/**
 * Gets a command its options inside ImageJ: from the macro that calls it, or from its live window.
 */
final class Launch {
  private Launch() {}

  /** Returns whether the command should run. If not, a macro that called it has been stopped. */
  static boolean prepare(FockFitCommand command, Caller caller, String macroOptions) {
    if (macroOptions != null || GraphicsEnvironment.isHeadless() || !command.asks()) {
      command.calledBy(caller, caller.image());
      try {
        command.options().parse(macroOptions == null ? "" : macroOptions);
        return true;
      } catch (InputException mistake) {
        ImageJHost host = new ImageJHost(caller, null);
        return host.serve(
            served -> {
              host.clearFindings();
              throw mistake;
            });
      }
    }
    // Other commands may be recorded while the window is open.
    Recorder.setCommand(null);
    LiveWindow.Answer answer = LiveWindow.ask(command, caller.image());
    if (!answer.accepted) {
      caller.stop();
      return false;
    }
    command.calledBy(caller, answer.image);
    if (Recorder.getInstance() != null && !caller.isMacro()) {
      Recorder.recordString(RecordedLine.of(command, answer.image, Recorder.scriptMode()));
    }
    return true;
  }
}
