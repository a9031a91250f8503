package org.fockfit.command;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fockfit.fiji.host.MapImages;
import org.fockfit.host.Host;
import org.fockfit.io.AtomicFile;
import org.fockfit.io.image.InputImage;
import org.fockfit.io.image.Selection;
import org.fockfit.io.image.Tiffs;
import org.fockfit.light.stack.CameraSetup;
import org.fockfit.light.stack.Mapper;
import org.fockfit.light.stack.StateMap;
import org.fockfit.option.Shown;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.text.Version;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Status;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Fits every pixel or block of a stack. */
@Plugin(
    type = Command.class,
    name = "map",
    menuPath = FockFitCommand.MENU + "Map Photon Statistics...",
    headless = true,
    attrs = @Attr(name = FockFitCommand.RECORDS_ITSELF),
    description =
        "Makes images of r, nbar, mean n, their interval widths and the p-value, for each pixel or"
            + " block.")
public final class MapPhotonStatistics extends CameraCommand {
  @Parameter(
      label = "Block size (pixels)",
      persist = false,
      description = "Each bin × bin block is fitted as one spot.")
  @Shown(Shown.Tab.DATA)
  private int bin = 1;

  @Override
  void execute(Host host) {
    if (output == null && !host.keepsImages()) {
      throw new InputException("Give output, a folder for the maps.");
    }
    folder().ifPresent(AtomicFile::folder);
    FitSettings settings = settings();
    CameraSetup setup = setup(host);
    InputImage image = open(input, host);
    StateMap map =
        InputException.during(
            image.name(),
            () -> {
              List<Selection> areas = image.selections(roi);
              Selection area =
                  roi != null || (areas.size() == 1 && areas.get(0).size() > 1)
                      ? areas.get(0)
                      : Selection.all(image.frames());
              return Mapper.run(
                  image.frames(), area, bin, setup, detector(), settings, host.progress());
            });
    for (ImagePlus plane : MapImages.of(map)) {
      folder()
          .ifPresent(
              folder ->
                  Tiffs.save(
                      plane,
                      unlessInput(folder.resolve(plane.getTitle() + ".tif")),
                      host.progress()));
      if (plot || output == null) {
        host.show(plane);
        MapImages.enlarge(plane);
      }
    }
    ResultRow row =
        new ResultRow()
            .put("source", image.name())
            .put("width", map.width())
            .put("height", map.height());
    Arrays.stream(Status.values())
        .forEach(status -> row.put(Keywords.of(status).replace('-', '_'), map.count(status)));
    publish(
        host,
        "map",
        ResultTable.of(
            Collections.singletonList(
                row.put("message", map.message()).put("version", Version.NUMBER))));
  }
}
