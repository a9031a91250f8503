package org.fockfit.fiji;

import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Set;
import org.fockfit.command.FockFitCommand;
import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;
import org.scijava.thread.ThreadService;

/**
 * Takes our commands' inputs out of ImageJ2's hands. Left alone, it ignores unknown macro options,
 * reads a bad number as 0, and fills an omitted option with what was last typed.
 */
@Plugin(type = PreprocessorPlugin.class, priority = LaunchPreprocessor.BEFORE_MACROS)
public final class LaunchPreprocessor extends AbstractPreprocessorPlugin {
  /** The legacy layer reads macro options at twice {@code Priority.VERY_HIGH}. */
  static final double BEFORE_MACROS = 2.5 * Priority.VERY_HIGH;

  private static final String IMAGE = "image";

  @Override
  public void process(Module module) {
    if (!(module.getDelegateObject() instanceof FockFitCommand)) {
      return;
    }
    FockFitCommand command = (FockFitCommand) module.getDelegateObject();
    Set<String> inputs = module.getInputs().keySet();
    // A script that passes inputs gets the defaults for the rest, and no dialog.
    boolean scripted = inputs.stream().anyMatch(module::isInputResolved);
    if (!module.isInputResolved(IMAGE)) {
      module.setInput(IMAGE, callersImage());
    }
    if (!scripted && !Launch.prepare(command, Macro.getOptions())) {
      cancel("");
    }
    inputs.forEach(module::resolveInput);
  }

  /**
   * The image that a macro selected in batch mode, or that a script gave to {@code IJ.run}. ImageJ
   * keeps it for each thread, in a private table, and this is not the caller's thread.
   */
  private ImagePlus callersImage() {
    try {
      Field table = WindowManager.class.getDeclaredField("tempImageTable");
      table.setAccessible(true);
      ThreadService threads = getContext().getService(ThreadService.class);
      Object image =
          ((Map<?, ?>) table.get(null))
              .get(
                  threads.getParent(null) == null
                      ? Thread.currentThread()
                      : threads.getParent(null));
      return (ImagePlus) image;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This ImageJ keeps its current image in a new way", e);
    }
  }
}
