package org.fockfit.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fockfit.Findings;
import org.fockfit.Fits;
import org.fockfit.batch.Series;
import org.fockfit.host.Host;
import org.fockfit.io.AtomicFile;
import org.fockfit.io.FileErrors;
import org.fockfit.option.group.CommandOptions;
import org.fockfit.report.Format;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.Export;
import org.fockfit.report.chart.Figure;
import org.fockfit.text.InputException;

/** Shows a command's results on its host, and saves them if there is an output folder. */
final class Output {
  private final CommandOptions options;
  private final Host host;
  private final Optional<Path> folder;

  Output(CommandOptions options, Host host) {
    this(options, host, options.output().path());
  }

  /** With another folder than the option's. */
  Output(CommandOptions options, Host host, Optional<Path> folder) {
    this.options = options;
    this.host = host;
    this.folder = folder;
  }

  /** Refuses a folder that cannot be written to, before long work is done. */
  Output checked() {
    folder.ifPresent(AtomicFile::folder);
    return this;
  }

  /** The table under a name, the remarks and the charts. */
  void publish(String name, Findings findings) {
    publish(name, findings, findings.table());
  }

  /** The same, showing another table than the one that is saved. */
  void publish(String name, Findings findings, ResultTable shown) {
    host.show(shown);
    findings.notes().forEach(host::note);
    save(name, findings.table());
    draw(findings);
  }

  /** Fits, with their series if they have one. */
  void publish(Fits fits) {
    publish("results", fits);
    fits.seriesTable().ifPresent(table -> save(Series.NAME, table));
  }

  /** As CSV and JSON. */
  void save(String name, ResultTable table) {
    file(name + ".csv").ifPresent(file -> Format.CSV.save(table, file));
    file(name + ".json").ifPresent(file -> Format.JSON.save(table, file));
  }

  void draw(Findings findings) {
    List<Figure> figures =
        options.output().isDrawn() ? findings.figures() : Collections.emptyList();
    if (!figures.isEmpty()) {
      folder.ifPresent(
          path -> Export.all(figures, path, options.output().isLogarithmic(), host.progress()));
      host.show(figures, options.output().isLogarithmic());
    }
  }

  /** A file in the output folder, if there is one. */
  Optional<Path> file(String name) {
    return folder.map(path -> unlessInput(path.resolve(name)));
  }

  /** Refuses to write over an input. */
  Path unlessInput(Path target) {
    try {
      for (Path input : Files.exists(target) ? options.files() : Collections.<Path>emptyList()) {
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
