package org.fockfit.command;

import ij.gui.PointRoi;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.host.Host;
import org.fockfit.io.image.InputImage;
import org.fockfit.option.Shown;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.text.InputException;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Finds the ions in an image or a stack. */
@Plugin(
    type = Command.class,
    name = "find",
    menuPath = FockFitCommand.MENU + "Find Ions...",
    headless = true,
    attrs = @Attr(name = FockFitCommand.RECORDS_ITSELF),
    description =
        "Finds the ions in an image or a stack, left to right, and marks them in its overlay.")
public final class FindIons extends FockFitCommand {
  @Parameter(
      label = "File or image",
      style = FileWidget.OPEN_STYLE,
      required = false,
      persist = false,
      description = Help.IMAGE)
  @Shown(Shown.Tab.DATA)
  private String input;

  @Parameter(
      label = "Area (x,y,width,height)",
      required = false,
      persist = false,
      description = Help.ION_ROI)
  @Shown(Shown.Tab.DATA)
  private String roi;

  @Parameter(
      label = "Number of ions",
      min = "1",
      max = "1000",
      required = false,
      persist = false,
      description = Help.COUNT)
  @Shown(Shown.Tab.DATA)
  private Integer count;

  @Parameter(label = "Channel", required = false, persist = false, description = Help.CHANNEL)
  @Shown(Shown.Tab.FILE_FORMAT)
  private Integer channel;

  @Parameter(label = "Slice", required = false, persist = false, description = Help.SLICE)
  @Shown(Shown.Tab.FILE_FORMAT)
  private Integer slice;

  @Override
  void execute(Host host) {
    InputImage image = InputImage.open(input, host, channel, slice);
    List<ResultRow> rows = find(image, host);
    List<Roi> marks = new ArrayList<>();
    for (ResultRow row : rows) {
      PointRoi mark = new PointRoi(row.number("x"), row.number("y"), "large orange circle");
      mark.setName(IonSearch.MARK + row.text("ion"));
      marks.add(mark);
    }
    image.mark(IonSearch.MARK, marks);
    publish(host, "ions", new ResultTable(Arrays.asList("ion", "x", "y"), rows));
  }

  /** A row for each ion. */
  public List<ResultRow> find(InputImage image, Host host) {
    IonSearch search =
        InputException.during(
            image.name(), () -> new IonSearch(image, roi, count, null, host.progress()));
    search.notes.forEach(host::note);
    if (search.ions.isEmpty()) {
      host.note(image.name() + ": No ion stands out of the background.");
    }
    return IntStream.range(0, search.ions.size())
        .mapToObj(
            i ->
                new ResultRow()
                    .put("ion", i + 1)
                    .put("x", search.ions.get(i).x())
                    .put("y", search.ions.get(i).y()))
        .collect(Collectors.toList());
  }
}
