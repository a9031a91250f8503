package org.fockfit.command;

import ij.ImagePlus;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fockfit.fiji.host.ImageJHost;
import org.fockfit.host.Host;
import org.fockfit.io.FileErrors;
import org.fockfit.option.Option;
import org.fockfit.option.Options;
import org.fockfit.option.Shown;
import org.fockfit.report.Format;
import org.fockfit.report.ResultTable;
import org.fockfit.text.InputException;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/**
 * What all commands share. Their parameters are never persisted by SciJava, so that a macro's
 * result cannot depend on what was last typed; the dialog remembers for itself.
 */
public abstract class FockFitCommand implements Command {
  static final String MENU = "Plugins>FockFit>";

  /** Keeps ImageJ2 from recording a second line, without options, after the dialog's own. */
  static final String RECORDS_ITSELF = "no-record";

  @Parameter(
      label = "Output folder",
      style = FileWidget.DIRECTORY_STYLE,
      required = false,
      persist = false,
      description = "A folder for tables and charts. Left out, nothing is saved.")
  @Shown(Shown.Tab.OUTPUT)
  String output;

  /** The image that a script hands over, or that was active where the command was called. */
  @Parameter(required = false, persist = false)
  private ImagePlus image;

  /** Inside ImageJ, once the parameters are set. */
  @Override
  public final void run() {
    ImageJHost.serve(image, this::runOn);
  }

  /** On any desk. A mistake is thrown as an {@link InputException}. */
  public final void runOn(Host host) {
    new Options(this).check();
    execute(host);
  }

  abstract void execute(Host host);

  Optional<Path> folder() {
    return Optional.ofNullable(output).map(text -> FileErrors.path("output", text));
  }

  /** Shows a table, and saves it as CSV and JSON if there is an output folder. */
  void publish(Host host, String name, ResultTable sheet) {
    host.show(sheet);
    save(name, sheet);
  }

  void save(String name, ResultTable sheet) {
    folder()
        .ifPresent(folder -> Format.CSV.save(sheet, unlessInput(folder.resolve(name + ".csv"))));
    folder()
        .ifPresent(folder -> Format.JSON.save(sheet, unlessInput(folder.resolve(name + ".json"))));
  }

  /** The files that the options name. */
  List<Path> inputFiles() {
    // A title need not be a valid path, which File allows and Path does not.
    return new Options(this)
        .all().stream()
            .filter(Option::isFile)
            .map(option -> new File(option.get(this)))
            .filter(File::isFile)
            .map(File::toPath)
            .collect(Collectors.toList());
  }

  /** Refuses to write over an input. */
  Path unlessInput(Path target) {
    try {
      for (Path input : Files.exists(target) ? inputFiles() : Collections.<Path>emptyList()) {
        if (Files.isSameFile(input, target)) {
          throw new InputException(
              "The output " + target + " would replace an input. Choose another output folder.");
        }
      }
    } catch (IOException e) {
      throw FileErrors.writing(target, e);
    }
    return target;
  }
}
