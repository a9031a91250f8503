package org.fockfit.command;

import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.InputImage;
import org.fockfit.io.image.Selection;
import org.fockfit.ion.imaging.Ion;
import org.fockfit.ion.imaging.IonFinder;
import org.fockfit.ion.imaging.Readout;
import org.fockfit.option.Option;
import org.fockfit.text.InputException;
import org.fockfit.value.Progress;

/** The ions of an image: the user's own if any are marked, and else those that are found. */
final class IonSearch {
  /** The names of the marks that Find Ions leaves start with this. */
  static final String MARK = "FockFit ion ";

  /** An area of at most this many pixels in which nothing shines is one dark ion. */
  private static final int ONE_ION = 32 * 32;

  final List<Ion> ions;
  final List<String> notes = new ArrayList<>();

  private final Selection area;

  /** The options are null where they were left out. */
  IonSearch(InputImage image, String roi, Integer count, String positions, Progress progress) {
    List<Roi> marks = roi == null && positions == null ? image.marks() : Collections.emptyList();
    // Our own marks are found again anyway; once the user has changed them, they are the user's.
    boolean oneArea = marks.size() == 1 && marks.get(0).isArea() && !isOurs(marks.get(0));
    area = roi != null || oneArea ? image.selections(roi).get(0) : Selection.all(image.frames());
    List<Ion> marked =
        positions != null ? parse(positions) : oneArea ? Collections.emptyList() : centres(marks);
    if (count != null
        && !marked.isEmpty()
        && marks.stream().allMatch(IonSearch::isOurs)
        && positions == null) {
      marked = Collections.emptyList();
    }
    if (count != null && !marked.isEmpty() && count != marked.size()) {
      throw new InputException(
          "count="
              + count
              + ", but "
              + marked.size()
              + " ion(s) are marked. Leave out one or the other.");
    }
    IonFinder finder = new IonFinder(image.frames(), progress);
    boolean lone =
        count != null && count == 1 && area.size() <= ONE_ION && finder.find(area, 0).isEmpty();
    ions =
        lone
            ? new ArrayList<>()
            : marked.isEmpty()
                ? finder.find(area, count == null ? 0 : count)
                : finder.measure(marked);
    notes.addAll(finder.notes());
    if (!marked.isEmpty() && positions == null) {
      notes.add("The ions are those marked on the image.");
    }
  }

  private static boolean isOurs(Roi mark) {
    return mark.getName() != null && mark.getName().startsWith(MARK);
  }

  private static List<Ion> parse(String positions) {
    double[] numbers = Option.numbers("positions", positions);
    if (numbers.length % 2 == 1) {
      throw new InputException("positions=" + positions + " is not pairs of x,y.");
    }
    return IntStream.range(0, numbers.length / 2)
        .mapToObj(i -> Ion.at(numbers[2 * i], numbers[2 * i + 1]))
        .collect(Collectors.toList());
  }

  private static List<Ion> centres(List<Roi> marks) {
    List<Ion> ions = new ArrayList<>();
    for (Roi mark : marks) {
      if (mark instanceof PointRoi) {
        FloatPolygon points = mark.getFloatPolygon();
        IntStream.range(0, points.npoints)
            .forEach(i -> ions.add(Ion.at(points.xpoints[i], points.ypoints[i])));
      } else if (mark.isArea()) {
        // An area's coordinates are those of pixel corners.
        ions.add(
            Ion.at(
                mark.getFloatBounds().getCenterX() - 0.5,
                mark.getFloatBounds().getCenterY() - 0.5));
      }
    }
    return ions;
  }

  /** Reads the ions out. */
  Readout readout(Frames frames, Progress progress) {
    if (!ions.isEmpty()) {
      return new Readout(frames, ions, progress);
    }
    if (area.size() > ONE_ION) {
      throw new InputException(
          "No ion stands out of the background. Mark the ions with points, or give positions.");
    }
    notes.add("No spot stands out, so the ion was taken to be in the middle.");
    return new Readout(
        frames, Collections.singletonList(Ion.at(area.centreX(), area.centreY())), progress);
  }
}
