package org.fockfit.io.image;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Roi;
import ij.gui.TextRoi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The selections that say where to look in an image, out of all that ImageJ has drawn or stored.
 */
final class Marks {
  /** ImageJ names the parts of a scale bar and of a calibration bar in this way. */
  private static final Pattern BAR = Pattern.compile("\\|[SC]B\\|");

  final List<Roi> rois;

  /** What was assumed in choosing them. */
  final List<String> notes = new ArrayList<>();

  /**
   * The active selection, unless it is one of the ROI Manager's or else the overlay's: then those.
   */
  Marks(ImagePlus image, List<Roi> managed) {
    Roi active = image.getRoi() != null && isMark(image.getRoi()) ? image.getRoi() : null;
    boolean shown = image.getCanvas() != null && image.getCanvas().getShowAllList() != null;
    List<Roi> own = marks(managed.stream());
    // One that was drawn on another image counts once the user has shown it on this one.
    if (!shown
        && !isAmong(active, own)
        && own.removeIf(roi -> roi.getImageID() != 0 && roi.getImageID() != image.getID())) {
      notes.add(
          "The ROI Manager's selections of another image were not used. Show All on this image"
              + " would use them.");
    }
    boolean overlaid = own.isEmpty() && image.getOverlay() != null && !image.getHideOverlay();
    List<Roi> several = overlaid ? marks(Arrays.stream(image.getOverlay().toArray())) : own;
    if (active != null && !isAmong(active, several)) {
      rois = Collections.singletonList((Roi) active.clone());
      notes.clear();
      notes.add("The image's selection was assumed to be meant.");
    } else {
      rois = several;
      if (!rois.isEmpty()) {
        notes.add(
            "The "
                + rois.size()
                + " selection(s) of the "
                + (overlaid ? "overlay" : "ROI Manager")
                + " were assumed to be meant.");
      }
    }
  }

  private static List<Roi> marks(Stream<Roi> all) {
    return all.filter(Marks::isMark).collect(Collectors.toList());
  }

  private static boolean isMark(Roi roi) {
    String name = String.valueOf(roi.getName());
    return !(roi instanceof TextRoi
        || roi instanceof ImageRoi
        || roi.isLine()
        || BAR.matcher(name).find()
        || name.startsWith(Mark.LIVE));
  }

  private static boolean isAmong(Roi active, List<Roi> several) {
    return active != null
        && several.stream().anyMatch(roi -> roi.getBounds().equals(active.getBounds()));
  }
}
