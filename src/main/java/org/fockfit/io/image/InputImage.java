package org.fockfit.io.image;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.gui.TextRoi;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fockfit.host.Host;
import org.fockfit.io.FileErrors;
import org.fockfit.option.Option;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;

/** An input stack, with its name and the selections that the user made on it. */
public final class InputImage {
  private final String name;
  private final Frames frames;
  private final ImagePlus image;
  private final List<Roi> managed;

  private InputImage(String name, Frames frames, ImagePlus image, List<Roi> managed) {
    this.name = name;
    this.frames = frames;
    this.image = image;
    this.managed = managed;
  }

  /** One from a script, which has no selections. */
  public static InputImage of(String name, Frames frames) {
    return new InputImage(name, frames, new ImagePlus(), Collections.emptyList());
  }

  /** The open image or the file that an option names; the active image if that is null. */
  public static InputImage open(String input, Host host, Integer channel, Integer slice) {
    Optional<ImagePlus> open = host.image(input);
    if (input == null && !open.isPresent()) {
      throw new InputException(
          "There is no image. Open one, or give input, a file or the title of an open image.");
    }
    String name = input == null ? open.get().getTitle() : input;
    return InputException.during(
        name,
        () -> {
          ImagePlus image = open.orElseGet(() -> Tiffs.open(FileErrors.path("input", input)));
          return new InputImage(
              name,
              Stacks.frames(image, channel, slice),
              image,
              open.isPresent() ? host.managedSelections() : Collections.emptyList());
        });
  }

  public String name() {
    return name;
  }

  public Frames frames() {
    return frames;
  }

  /**
   * The active selection, unless it is one of the ROI Manager's or else the overlay's: then those.
   */
  public List<Roi> marks() {
    List<Roi> several =
        !managed.isEmpty() || image.getOverlay() == null
            ? managed
            : Arrays.asList(image.getOverlay().toArray());
    Roi active = image.getRoi();
    List<Roi> marks =
        active != null
                && several.stream().noneMatch(roi -> roi.getBounds().equals(active.getBounds()))
            ? Collections.singletonList(active)
            : several;
    return marks.stream()
        .filter(roi -> !(roi instanceof TextRoi || roi instanceof ImageRoi))
        .collect(Collectors.toList());
  }

  /** The rectangle of the option roi; or else each mark, with each point as one; or else all. */
  public List<Selection> selections(String roi) {
    if (roi != null) {
      double[] box = Option.numbers("roi", roi);
      if (box.length != 4 || !Arrays.stream(box).allMatch(Numbers::isWhole)) {
        throw new InputException("roi=" + roi + " is not four whole numbers: x,y,width,height.");
      }
      return Collections.singletonList(
          Selection.rectangle(frames, (int) box[0], (int) box[1], (int) box[2], (int) box[3]));
    }
    List<Selection> selections = new ArrayList<>();
    for (Roi mark : marks()) {
      if (mark instanceof PointRoi) {
        Arrays.stream(mark.getContainedPoints())
            .forEach(point -> selections.add(Selection.rectangle(frames, point.x, point.y, 1, 1)));
      } else {
        selections.add(selection(mark));
      }
    }
    return selections.isEmpty() ? Collections.singletonList(Selection.all(frames)) : selections;
  }

  private Selection selection(Roi mark) {
    Rectangle box = mark.getBounds();
    String label =
        mark.getName() == null
            ? box.x + "," + box.y + "," + box.width + "," + box.height
            : mark.getName();
    if (!new Rectangle(frames.width(), frames.height()).contains(box)) {
      throw Selection.outside(label, frames);
    }
    return new Selection(
        label,
        frames.width(),
        Arrays.stream(mark.getContainedPoints())
            .mapToInt(point -> point.y * frames.width() + point.x)
            .sorted()
            .distinct()
            .toArray());
  }

  /** Puts marks on the image in place of the earlier ones whose names start in the same way. */
  public void mark(String prefix, List<Roi> marks) {
    Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
    Arrays.stream(overlay.toArray())
        .filter(roi -> roi.getName() != null && roi.getName().startsWith(prefix))
        .forEach(overlay::remove);
    marks.forEach(overlay::add);
    image.setOverlay(overlay);
  }
}
