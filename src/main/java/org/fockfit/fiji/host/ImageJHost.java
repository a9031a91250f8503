package org.fockfit.fiji.host;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.plugin.frame.RoiManager;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.DataTable;
import org.fockfit.FrameStack;
import org.fockfit.host.Host;
import org.fockfit.io.image.InputImage;
import org.fockfit.report.PlainText;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.Figure;
import org.fockfit.text.InputException;
import org.fockfit.value.CancelledException;
import org.fockfit.value.FileFormat;
import org.fockfit.value.Progress;
import org.fockfit.work.Interrupt;
import org.fockfit.work.Meter;

/** The desk inside ImageJ or Fiji, with windows or without. */
public final class ImageJHost implements Host {
  /** The exit code of a process after a mistake. */
  public static final int MISTAKE = 2;

  private static final String TITLE = "FockFit";
  private static final AtomicInteger WORST_EXIT = new AtomicInteger();

  private final boolean windows = !GraphicsEnvironment.isHeadless() && IJ.getInstance() != null;
  private final ImagePlus active;
  private final Progress progress =
      new Meter(() -> IJ.escapePressed() || Interrupt.isRequested(), 100, this::showProgress);

  private ImageJHost(ImagePlus active) {
    this.active = active;
  }

  /** Does some work, and turns its failure into a message that stops a macro. */
  public static void serve(ImagePlus active, Consumer<Host> work) {
    ImageJHost host = new ImageJHost(active == null ? WindowManager.getCurrentImage() : active);
    IJ.resetEscape();
    try {
      // Should this run fail, the last one's numbers must not pass for its own.
      ResultsTable last = Analyzer.getResultsTable();
      if (last != null && ResultsTables.isFindings(last)) {
        host.show(ResultTable.of(Collections.emptyList()));
      }
      work.accept(host);
      IJ.showStatus("");
    } catch (CancelledException e) {
      IJ.showStatus(TITLE + " was stopped.");
      stopMacro();
    } catch (InputException e) {
      refuse(e.getMessage());
    } catch (OutOfMemoryError e) {
      refuse("ImageJ ran out of memory. Give it more under Edit > Options > Memory & Threads.");
    } catch (RuntimeException e) {
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        // SciJava would only log this, and the macro would go on.
        IJ.log(
            Arrays.stream(e.getStackTrace())
                .limit(10)
                .map(String::valueOf)
                .collect(Collectors.joining("\n")));
        refuse("FockFit has met a fault of its own: " + e);
      }
    } finally {
      IJ.showProgress(1.0);
    }
  }

  /** Shows a mistake, and stops the macro if one is running. */
  public static void refuse(String message) {
    WORST_EXIT.set(MISTAKE);
    try {
      IJ.error(
          TITLE,
          GraphicsEnvironment.isHeadless()
              ? message
              : String.join("\n", PlainText.wrapped(message, 90)));
    } catch (RuntimeException e) {
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
    }
    stopMacro();
  }

  /** In ImageJ2 a command has a thread of its own, so no exception of its reaches the macro. */
  public static void stopMacro() {
    Interpreter macro = Interpreter.getInstance();
    if (macro != null) {
      macro.abortMacro();
    }
  }

  /** For a process that ran macros: 2 after a mistake, 1 if part of a batch failed, and else 0. */
  public static int exitCode() {
    return WORST_EXIT.get();
  }

  /** The titles that the option input may name. */
  public static List<String> openTitles(boolean images) {
    return images
        ? Arrays.asList(WindowManager.getImageTitles())
        : Arrays.stream(WindowManager.getNonImageTitles())
            .filter(title -> data(title).isPresent())
            .collect(Collectors.toList());
  }

  private void showProgress(String text, double share) {
    if (windows) {
      IJ.showStatus(text);
      IJ.showProgress(share);
    }
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public Optional<DataTable> table(String title) {
    if (title != null) {
      return data(title).map(table -> new DataTable(title, ResultsTables.read(table)));
    }
    List<String> titles =
        new ArrayList<>(
            windows ? openTitles(false) : Collections.singletonList(ResultsTables.RESULTS));
    Window front = windows ? WindowManager.getActiveTable() : null;
    if (front instanceof Frame && titles.contains(((Frame) front).getTitle())) {
      return table(((Frame) front).getTitle());
    }
    if (titles.size() > 1) {
      throw new InputException(
          "Several tables are open. Give input, one of: " + String.join(", ", titles) + ".");
    }
    return table(titles.isEmpty() ? ResultsTables.RESULTS : titles.get(0));
  }

  private static Optional<ResultsTable> data(String title) {
    ResultsTable table =
        title.equals(ResultsTables.RESULTS)
            ? Analyzer.getResultsTable()
            : GraphicsEnvironment.isHeadless() ? null : ResultsTable.getResultsTable(title);
    return Optional.ofNullable(table)
        .filter(found -> found.size() > 0 && !ResultsTables.isFindings(found));
  }

  @Override
  public Optional<FrameStack> image(String title, FileFormat format) {
    return Optional.ofNullable(
            title == null || (active != null && active.getTitle().equals(title))
                ? active
                : WindowManager.getImage(title))
        .map(
            image ->
                new FrameStack(
                    InputImage.of(
                        title == null ? image.getTitle() : title,
                        image,
                        managedSelections(),
                        format)));
  }

  private List<Roi> managedSelections() {
    // Without a display, even asking for the manager throws.
    RoiManager manager = windows ? RoiManager.getInstance() : null;
    return manager == null ? Collections.emptyList() : Arrays.asList(manager.getRoisAsArray());
  }

  @Override
  public boolean keepsImages() {
    return true;
  }

  @Override
  public void show(ResultTable results) {
    Optional<ResultsTable> theirs = data(ResultsTables.RESULTS);
    if (windows && theirs.isPresent()) {
      ((ResultsTable) theirs.get().clone()).show(unusedTitle());
    }
    ResultsTable table = ResultsTables.of(results);
    Analyzer.setResultsTable(table);
    if (windows) {
      table.show(ResultsTables.RESULTS);
    }
  }

  /** Under which the user's own Results table is kept when ours takes its place. */
  private static String unusedTitle() {
    return IntStream.iterate(1, copy -> copy + 1)
        .mapToObj(copy -> "Data " + copy)
        .filter(title -> WindowManager.getWindow(title) == null)
        .findFirst()
        .get();
  }

  @Override
  public void show(ImagePlus image) {
    image.show();
  }

  @Override
  public void show(List<Figure> figures, boolean logarithmic) {
    if (windows && !Interpreter.isBatchMode()) {
      FigureWindow.open(TITLE + ": " + figures.get(0).title(), figures, logarithmic);
    }
  }

  @Override
  public void note(String text) {
    if (windows) {
      IJ.log(text);
    } else {
      System.err.println(text);
    }
  }

  @Override
  public void partlyFailed() {
    WORST_EXIT.compareAndSet(0, 1);
  }
}
