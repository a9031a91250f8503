package org.fockfit.command;

import java.util.List;
import java.util.function.Supplier;
import org.fockfit.host.Host;
import org.fockfit.option.Shown;
import org.fockfit.report.chart.Export;
import org.fockfit.report.chart.Figure;
import org.scijava.plugin.Parameter;

/** A command that draws charts. */
public abstract class ChartingCommand extends FockFitCommand {
  @Parameter(
      label = "Draw charts",
      persist = false,
      description =
          "Whether charts are drawn: in a window, and as PNG, SVG and CSV in the output folder.")
  @Shown(Shown.Tab.OUTPUT)
  boolean plot = true;

  @Parameter(
      label = "Axis of the data",
      choices = {"linear", "log"},
      persist = false,
      description = "The scale of the charts that show data.")
  @Shown(value = Shown.Tab.OUTPUT, when = "plot=true")
  private String axis = "linear";

  boolean isLogarithmic() {
    return axis.equals("log");
  }

  /** Shows and saves figures, unless none are wanted. */
  void draw(Host host, Supplier<List<Figure>> maker) {
    if (plot) {
      List<Figure> figures = maker.get();
      folder().ifPresent(folder -> Export.all(figures, folder, isLogarithmic(), host.progress()));
      host.show(figures, isLogarithmic());
    }
  }
}
