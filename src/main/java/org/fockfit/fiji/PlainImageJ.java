package org.fockfit.fiji;

import ij.IJ;
import ij.ImageJ;
import ij.Macro;
import ij.Menus;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import java.awt.MenuItem;
import java.util.Hashtable;
import org.fockfit.command.FockFitCommand;
import org.fockfit.command.Verb;
import org.fockfit.fiji.host.Caller;
import org.fockfit.fiji.host.ImageJHost;

/** Our commands in the ImageJ that the self-contained jar carries, which has no ImageJ2 layer. */
public final class PlainImageJ implements PlugIn {
  /** ImageJ calls this with the verb of the menu entry. */
  @Override
  public void run(String verb) {
    FockFitCommand command = Verb.valueOf(verb).create();
    if (Launch.prepare(command, Caller.ofImageJ(Thread.currentThread()), Macro.getOptions())) {
      command.run();
    }
  }

  private static void register(Hashtable<String, String> commands) {
    for (Verb verb : Verb.values()) {
      commands.put(verb.label(), PlainImageJ.class.getName() + "(\"" + verb.name() + "\")");
    }
  }

  /** Opens ImageJ's window, with the FockFit menu. */
  @SuppressWarnings("unchecked") // ImageJ's table of commands is a raw type.
  public static void open() {
    ImageJ window = new ImageJ(ImageJ.STANDALONE);
    window.exitWhenQuitting(true);
    register(Menus.getCommands());
    java.awt.Menu menu = new java.awt.Menu("FockFit");
    for (Verb verb : Verb.values()) {
      if (verb.startsGroup()) {
        menu.addSeparator();
      }
      MenuItem item = new MenuItem(verb.label());
      item.addActionListener(window);
      menu.add(item);
    }
    Menus.getImageJMenu("Plugins").add(menu);
  }

  /** Runs a macro in an ImageJ that was made headless, and returns the exit code. */
  @SuppressWarnings("unchecked") // As above.
  public static int runMacro(String code, String argument) {
    IJ.run("Clear Results"); // The first command makes ImageJ build its table of commands.
    register(Menus.getCommands());
    Interpreter macro = new Interpreter();
    try {
      macro.run(code, argument);
    } catch (RuntimeException e) {
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
    }
    return macro.wasError() || IJ.getErrorMessage() != null
        ? ImageJHost.MISTAKE
        : ImageJHost.exitCode();
  }
}
