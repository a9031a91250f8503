package org.fockfit.command;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fockfit.host.Host;
import org.fockfit.io.image.InputImage;
import org.fockfit.ion.imaging.Readout;
import org.fockfit.option.Shown;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.ImagingFigures;
import org.fockfit.text.InputException;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Tells bright from dark for each ion and frame. */
@Plugin(
    type = Command.class,
    name = "readout",
    menuPath = FockFitCommand.MENU + "Read Out Ions...",
    headless = true,
    attrs = @Attr(name = FockFitCommand.RECORDS_ITSELF),
    description = "Tells bright from dark, with a probability, for each ion and frame of a stack.")
public final class ReadOutIons extends ChartingCommand {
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

  @Parameter(
      label = "Positions (x,y,...)",
      required = false,
      persist = false,
      description = Help.POSITIONS)
  @Shown(Shown.Tab.DATA)
  private String positions;

  @Parameter(label = "Channel", required = false, persist = false, description = Help.CHANNEL)
  @Shown(Shown.Tab.FILE_FORMAT)
  private Integer channel;

  @Parameter(label = "Slice", required = false, persist = false, description = Help.SLICE)
  @Shown(Shown.Tab.FILE_FORMAT)
  private Integer slice;

  @Override
  void execute(Host host) {
    Readout readout = read(InputImage.open(input, host, channel, slice), host);
    publish(host, "readout", sheet(readout));
    draw(host, () -> ImagingFigures.readout(readout));
  }

  public Readout read(InputImage image, Host host) {
    return InputException.during(
        image.name(),
        () -> {
          IonSearch search = new IonSearch(image, roi, count, positions, host.progress());
          Readout readout = search.readout(image.frames(), host.progress());
          search.notes.forEach(host::note);
          IntStream.range(0, readout.ions().size())
              .forEach(ion -> host.note("Ion " + (ion + 1) + ": " + readout.note(ion)));
          return readout;
        });
  }

  /** Its rows are made as they are walked, since there may be millions. */
  public static ResultTable sheet(Readout readout) {
    int ions = readout.ions().size();
    return new ResultTable(
        Arrays.asList("frame", "ion", "bright", "p_bright"),
        () ->
            IntStream.range(0, readout.frames() * ions)
                .mapToObj(i -> row(readout, i / ions, i % ions))
                .iterator());
  }

  private static ResultRow row(Readout readout, int frame, int ion) {
    return new ResultRow()
        .put("frame", frame + 1)
        .put("ion", ion + 1)
        .put("bright", readout.isBright(ion, frame) ? 1 : 0)
        .put("p_bright", readout.chanceBright(ion, frame));
  }
}
