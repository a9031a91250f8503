package org.fockfit.host;

import ij.ImagePlus;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fockfit.DataTable;
import org.fockfit.FrameStack;
import org.fockfit.Inspection;
import org.fockfit.io.FileErrors;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.Figure;
import org.fockfit.value.FileFormat;
import org.fockfit.value.Progress;

/** A command's surroundings. By default nothing is open and nothing is shown. */
public interface Host {
  Progress progress();

  /** The open table of this title, or the active one if the title is null. */
  default Optional<DataTable> table(String title) {
    return Optional.empty();
  }

  /** The open image of this title, or the active one if the title is null. */
  default Optional<FrameStack> image(String title, FileFormat format) {
    return Optional.empty();
  }

  /** The file that an option names. A terminal gives a copy of what comes through a pipe. */
  default Path file(String option, String name) {
    return FileErrors.path(option, name);
  }

  /** Whether images can be handed to the user without saving them. */
  default boolean keepsImages() {
    return false;
  }

  default void show(ResultTable results) {}

  /** A table that is no result, beside them. */
  default void showData(String title, ResultTable data) {}

  default void show(ImagePlus image) {}

  /** The images of a map, of which the first matters most. */
  default void showMaps(List<ImagePlus> planes) {}

  default void show(List<Figure> figures, boolean logarithmic) {}

  /** Whether a quick look is wanted, for which a part of the data is enough. */
  default boolean isPreview() {
    return false;
  }

  /** Says on which part a preview was made, such as "500 of the 9000 frames". */
  default void notePart(String part) {}

  /** For a preview: how the input was read. */
  default void showInput(Inspection reading) {}

  default void showInput(FrameStack stack) {}

  /** For a preview: the ions that were found, where the results do not list them. */
  default void showIons(List<Point2D> positions) {}

  /** A page of the manual, by its path. */
  default void showManual(String page) {}

  /** A remark that is not a result. */
  default void note(String text) {}

  /** Says that some of the work failed, though the rest is done. */
  default void partlyFailed() {}
}
