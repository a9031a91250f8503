package org.fockfit.command;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.host.Host;
import org.fockfit.inference.FitResult;
import org.fockfit.io.image.InputImage;
import org.fockfit.ion.imaging.IonFits;
import org.fockfit.ion.imaging.Readout;
import org.fockfit.ion.imaging.Schedule;
import org.fockfit.option.Shown;
import org.fockfit.report.LabelledFit;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.value.Drive;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Progress;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** From a camera stack to each ion's motional state. */
@Plugin(
    type = Command.class,
    name = "ions",
    menuPath = FockFitCommand.MENU + "Fit Ion Stack...",
    headless = true,
    attrs = @Attr(name = FockFitCommand.RECORDS_ITSELF),
    description =
        "Finds the ions in a stack from a sideband scan, reads them out, and fits each one's"
            + " motional state.")
public final class FitIonStack extends FlopCommand implements Fitter<InputImage> {
  @Parameter(
      label = "File or image",
      style = FileWidget.OPEN_STYLE,
      required = false,
      persist = false,
      description = Help.IMAGE)
  @Shown(Shown.Tab.DATA)
  private String input;

  @Parameter(
      label = "Pulse lengths (µs)",
      style = FileWidget.OPEN_STYLE,
      required = false,
      persist = false,
      description = Help.TIMES)
  @Shown(Shown.Tab.DATA)
  private String times;

  @Parameter(
      label = "Order of frames",
      choices = {"shots-first", "times-first"},
      persist = false,
      description = Help.ORDER)
  @Shown(Shown.Tab.DATA)
  private String order = "shots-first";

  @Parameter(
      label = "Shots (per point)",
      min = "1",
      max = "1e9",
      required = false,
      persist = false,
      description = "The frames of each point. Given, it is checked against the stack.")
  @Shown(Shown.Tab.DATA)
  private Long shots;

  @Parameter(
      label = "Area (x,y,width,height)",
      required = false,
      persist = false,
      description = Help.ION_ROI)
  @Shown(Shown.Tab.READOUT)
  private String roi;

  @Parameter(
      label = "Number of ions",
      min = "1",
      max = "1000",
      required = false,
      persist = false,
      description = Help.COUNT)
  @Shown(Shown.Tab.READOUT)
  private Integer count;

  @Parameter(
      label = "Positions (x,y,...)",
      required = false,
      persist = false,
      description = Help.POSITIONS)
  @Shown(Shown.Tab.READOUT)
  private String positions;

  @Parameter(label = "Channel", required = false, persist = false, description = Help.CHANNEL)
  @Shown(Shown.Tab.FILE_FORMAT)
  private Integer channel;

  @Parameter(label = "Slice", required = false, persist = false, description = Help.SLICE)
  @Shown(Shown.Tab.FILE_FORMAT)
  private Integer slice;

  @Override
  void execute(Host host) {
    report(host, prepare(host).apply(open(input, host), host.progress()));
  }

  @Override
  public InputImage open(String name, Host host) {
    return InputImage.open(name, host, channel, slice);
  }

  @Override
  public BiFunction<InputImage, Progress, List<LabelledFit>> prepare(Host host) {
    FitSettings settings = settings();
    Drive drive = drive();
    double[] microseconds = Times.parse(times, host);
    if (sidebands().size() > 1) {
      throw new InputException("A stack is one scan, so give one sideband.");
    }
    int sideband = sidebands().isEmpty() ? 1 : sidebands().get(0);
    return (image, progress) ->
        InputException.during(
            image.name(),
            () -> {
              Schedule schedule =
                  Schedule.of(
                      microseconds,
                      Keywords.parse(Schedule.Order.class, "order", order),
                      image.frames().count(),
                      shots == null ? 0 : shots);
              IonSearch search = new IonSearch(image, roi, count, positions, progress);
              Readout readout = search.readout(image.frames(), progress);
              List<FitResult> results =
                  IonFits.run(readout, schedule, sideband, drive, settings, progress);
              return IntStream.range(0, results.size())
                  .mapToObj(
                      i ->
                          new LabelledFit(
                              image.name(),
                              "ion " + (i + 1),
                              results.get(i).noting(search.notes),
                              readout.ions().get(i).x(),
                              readout.ions().get(i).y()))
                  .collect(Collectors.toList());
            });
  }
}
