package org.fockfit.fiji.live;

import ij.ImagePlus;
import ij.WindowManager;
import java.awt.Frame;
import java.awt.Window;
import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fockfit.fiji.host.OpenWindows;
import org.fockfit.option.Option;

/** Chooses a live window's first input, and notices what happens to it outside the window. */
final class LiveInput {
  /** The tables that were open when a command last ran on something else. */
  private static final Set<String> PASSED_OVER = new HashSet<>();

  private final CommandForm form;
  private ImagePlus image;

  private String name = "";
  private long stamp;

  LiveInput(CommandForm form, ImagePlus active) {
    this.form = form;
    image = active;
  }

  /** The one that comes first among those of its title, or null. */
  ImagePlus image() {
    return image;
  }

  void prefer(ImagePlus open) {
    image = open;
    form.forgetInput();
  }

  /** As it was last read. */
  String name() {
    return name;
  }

  /** An open stack or a new table comes before the last file. */
  void choose(OptionRow row) {
    boolean isFile = new File(row.text()).exists();
    List<String> tables = new ArrayList<>(OpenWindows.tables());
    tables.removeIf(table -> isFile && PASSED_OVER.contains(table));
    if (row.option.offer() == Option.Offer.OPEN_IMAGES
        && image != null
        && image.getStackSize() > 1) {
      row.set(image.getTitle());
    } else if (row.option.offer() == Option.Offer.OPEN_TABLES && !tables.isEmpty()) {
      Window front = WindowManager.getActiveTable();
      String first = front instanceof Frame ? ((Frame) front).getTitle() : "";
      row.set(tables.contains(first) ? first : tables.get(0));
    } else if (!isFile
        && !OpenWindows.images().stream().anyMatch(open -> open.getTitle().equals(row.text()))) {
      row.set("");
    }
    name = row.text();
  }

  void remember() {
    PASSED_OVER.clear();
    PASSED_OVER.addAll(OpenWindows.tables());
    PASSED_OVER.remove(name);
  }

  /** To be called before each preview. */
  void read() {
    if (!form.text("input").equals(name)) {
      name = form.text("input");
      form.forgetInput();
    }
    if (image == null || image.getWindow() == null || !image.getTitle().equals(name)) {
      List<ImagePlus> titled = new ArrayList<>(OpenWindows.images());
      titled.removeIf(open -> !open.getTitle().equals(name));
      image = titled.size() == 1 ? titled.get(0) : null;
    }

    stamp = stamp();
  }

  private long stamp() {
    return new File(name).lastModified() + OpenWindows.stamp(name);
  }

  /** Whether it was edited, closed or renamed since it was read. A new title is followed. */
  boolean hasChanged() {
    if (image != null
        && image.getWindow() != null
        && !image.getTitle().equals(name)
        && form.text("input").equals(name)) {
      name = image.getTitle();
      form.row("input").get().set(name);
      return true;
    }
    return stamp() != stamp;
  }
}
