package org.fockfit.batch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fockfit.io.AtomicFile;
import org.fockfit.io.FileErrors;
import org.fockfit.report.LabelledFit;
import org.fockfit.report.ResultRow;
import org.fockfit.text.InputException;
import org.fockfit.text.Version;
import org.fockfit.value.CancelledException;
import org.fockfit.value.Progress;
import org.fockfit.work.Parallel;

/** Fits many files on all cores. One bad file costs only its row, and no finished row is lost. */
public final class Batch implements AutoCloseable {
  public static final String RESULTS = "results.csv";
  public static final String REPORT = "report.html";
  public static final String SERIES = "series";

  private static final Pattern OUTPUTS =
      Pattern.compile(
          "results\\.csv|report\\.html|series\\.csv|series-(r|nbar|mean_n|numbers|overview)\\.(csv|png|svg)");

  private final Path folder;
  private final List<String> names;
  private final Path output;
  private final Journal journal;
  private final boolean[] finished;
  private final AtomicInteger skipped = new AtomicInteger();

  /** Opens the output folder, which no other batch may use until this one is closed. */
  public Batch(Path folder, List<String> names, Path output) {
    this.folder = folder;
    this.names = names;
    this.output = AtomicFile.folder(output);
    finished = new boolean[names.size()];
    try {
      for (String name : names) {
        Path file = folder.resolve(name);
        if (OUTPUTS.matcher(file.getFileName().toString()).matches()
            && Files.isSameFile(file.toAbsolutePath().getParent(), output)) {
          throw new InputException(
              file
                  + " would be overwritten by the batch's own output. Choose another output"
                  + " folder.");
        }
      }
      journal = new Journal(output);
      try (DirectoryStream<Path> leftovers =
          Files.newDirectoryStream(output, ".*" + AtomicFile.UNFINISHED)) {
        for (Path leftover : leftovers) {
          Files.deleteIfExists(leftover);
        }
      }
    } catch (IOException e) {
      throw FileErrors.writing(output, e);
    }
  }

  /** Whether a batch wrote this file: it has an output's name, and lies beside a journal. */
  static boolean isOutput(Path file) {
    return OUTPUTS.matcher(file.getFileName().toString()).matches()
        && Files.exists(file.resolveSibling(Journal.NAME));
  }

  /**
   * Fits each file that is new, has changed, failed last time, or was fitted otherwise.
   *
   * @param recipe all else on which the rows depend
   * @param fitter gives a file's fits, by its path and name
   */
  public void run(
      String recipe, BiFunction<Path, String, List<LabelledFit>> fitter, Progress progress) {
    String how = Fingerprint.of(Version.NUMBER + " " + recipe);
    Parallel.forEach(
        "Fitting files",
        names.size(),
        progress,
        i -> {
          String name = names.get(i);
          String stamp = how + Fingerprint.of(folder.resolve(name));
          if (journal.has(name, stamp)) {
            skipped.incrementAndGet();
          } else {
            List<ResultRow> rows = rows(name, fitter);
            journal.add(name, rows.get(0).text("model").isEmpty() ? "" : stamp, rows);
          }
          finished[i] = true;
        });
  }

  private List<ResultRow> rows(String name, BiFunction<Path, String, List<LabelledFit>> fitter) {
    try {
      return fitter.apply(folder.resolve(name), name).stream()
          .map(LabelledFit::row)
          .collect(Collectors.toList());
    } catch (CancelledException e) {
      throw e;
    } catch (InputException e) {
      return Collections.singletonList(LabelledFit.failed(name, e.getMessage()));
    } catch (RuntimeException | OutOfMemoryError e) {
      return Collections.singletonList(
          LabelledFit.failed(name, "FockFit could not handle this file: " + e));
    }
  }

  /** How many files were found done already. */
  public int skipped() {
    return skipped.get();
  }

  /** The rows of the finished files, in their order. They are read from the journal each time. */
  public Iterable<ResultRow> rows() {
    return () ->
        new Iterator<ResultRow>() {
          private int next;
          private Iterator<ResultRow> ofFile = Collections.emptyIterator();

          @Override
          public boolean hasNext() {
            for (; !ofFile.hasNext() && next < names.size(); next++) {
              ofFile = finished[next] ? journal.rows(names.get(next)).iterator() : ofFile;
            }
            return ofFile.hasNext();
          }

          @Override
          public ResultRow next() {
            if (!hasNext()) {
              throw new NoSuchElementException();
            }
            return ofFile.next();
          }
        };
  }

  @Override
  public void close() {
    try {
      journal.close();
    } catch (IOException e) {
      throw FileErrors.writing(output, e);
    }
  }
}
