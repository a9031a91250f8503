package org.fockfit.fiji.host;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Map;

/**
 * Who started a command. In ImageJ2 that is another thread, whose macro and current image are its
 * own.
 */
public final class Caller {
  private final Thread thread;
  private final boolean program;

  /** Null unless a macro made the call. */
  private final Interpreter macro;

  private Caller(Thread thread, boolean program) {
    this.thread = thread;
    this.program = program;
    boolean interpreting =
        Arrays.stream(thread.getStackTrace())
            .anyMatch(frame -> frame.getClassName().equals(Interpreter.class.getName()));
    macro = interpreting && !program ? Interpreter.getInstance() : null;
  }

  /** The menu, a macro, or a script's {@code IJ.run}. */
  public static Caller ofImageJ(Thread thread) {
    return new Caller(thread, false);
  }

  /** A program that runs the SciJava module, and gets its outputs or its exception. */
  public static Caller ofProgram(Thread thread) {
    return new Caller(thread, true);
  }

  boolean isProgram() {
    return program;
  }

  public boolean isMacro() {
    return macro != null;
  }

  /**
   * The image that a macro selected in batch mode, or that a script gave to {@code IJ.run}, or else
   * the front one. ImageJ keeps the first two for each thread, in a private table.
   */
  public ImagePlus image() {
    try {
      Field table = WindowManager.class.getDeclaredField("tempImageTable");
      table.setAccessible(true);
      ImagePlus own = (ImagePlus) ((Map<?, ?>) table.get(null)).get(thread);
      return own != null ? own : WindowManager.getCurrentImage();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This ImageJ keeps its current image in a new way", e);
    }
  }

  /** Makes an image that was just shown the caller's current one. */
  void select(ImagePlus image) {
    WindowManager.setTempCurrentImage(null);
    if (image.getWindow() == null) {
      WindowManager.setTempCurrentImage(thread, image);
    } else {
      WindowManager.setTempCurrentImage(thread, null);
      WindowManager.setCurrentWindow(image.getWindow());
    }
  }

  /** Shows a mistake, and stops the macro or the script that made the call. */
  void refuse(String title, String message) {
    // ImageJ's dialog would find the call's options, take them for its answer, and close itself.
    Macro.setOptions(thread, null);
    try {
      IJ.error(title, message);
    } catch (RuntimeException e) {
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
    }
    stop();
  }

  /** Stops the macro that made the call, and no other, without a word. */
  public void stop() {
    if (macro != null) {
      macro.setIgnoreErrors(true);
      macro.abort(Macro.MACRO_CANCELED);
    }
  }
}
