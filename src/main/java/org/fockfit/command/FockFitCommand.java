package org.fockfit.command;

import ij.ImagePlus;
import java.lang.reflect.Field;
import org.fockfit.fiji.host.ImageJHost;
import org.fockfit.host.Host;
import org.fockfit.option.group.CommandOptions;
import org.fockfit.text.InputException;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.util.ClassUtils;

/**
 * What all commands share. An option is defined once, in a group. SciJava sees only the fields of a
 * command's own class, so each command also names its options as fields, through which a script
 * passes them. They are null if left out, and never persisted, so that no result depends on what
 * was last typed.
 */
public abstract class FockFitCommand implements Command {
  static final String MENU = "Plugins>FockFit>";

  /** Keeps ImageJ2 from recording a second line, without options, after the dialog's own. */
  static final String RECORDS_ITSELF = "no-record";

  /** The image that a script hands over, or that was active where the command was called. */
  @Parameter(required = false, persist = false)
  private ImagePlus image;

  /** Its options, with their present values. */
  public abstract CommandOptions options();

  /** On any host. A mistake is thrown as an {@link InputException}. */
  public abstract void runOn(Host host);

  /** Inside ImageJ, once the options or the fields are set. */
  @Override
  public final void run() {
    ImageJHost.serve(
        image,
        host -> {
          for (Field field : ClassUtils.getAnnotatedFields(getClass(), Parameter.class)) {
            Object value = ClassUtils.getValue(field, this);
            if (value != null) {
              options().find(field.getName()).ifPresent(option -> option.set(value.toString()));
            }
          }
          runOn(host);
        });
  }
}
