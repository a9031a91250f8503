package org.fockfit.command;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fockfit.command.desk.Desk;
import org.fockfit.command.desk.InputImage;
import org.fockfit.command.desk.MapImages;
import org.fockfit.command.desk.Tiffs;
import org.fockfit.command.option.Shown;
import org.fockfit.imaging.Selection;
import org.fockfit.imaging.photon.CameraSetup;
import org.fockfit.imaging.photon.Mapper;
import org.fockfit.imaging.photon.StateMap;
import org.fockfit.inference.FitSettings;
import org.fockfit.inference.Status;
import org.fockfit.io.write.AtomicFile;
import org.fockfit.io.write.ResultRow;
import org.fockfit.io.write.Sheet;
import org.fockfit.job.InputException;
import org.fockfit.job.Keywords;
import org.fockfit.job.Version;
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
  void execute(Desk desk) {
    if (output == null && !desk.keepsImages()) {
      throw new InputException("Give output, a folder for the maps.");
    }
    folder().ifPresent(AtomicFile::folder);
    FitSettings settings = settings();
    CameraSetup setup = setup(desk);
    InputImage image = open(input, desk);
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
                  image.frames(), area, bin, setup, detector(), settings, desk.progress());
            });
    for (ImagePlus plane : MapImages.of(map)) {
      folder()
          .ifPresent(
              folder ->
                  Tiffs.save(
                      plane,
                      unlessInput(folder.resolve(plane.getTitle() + ".tif")),
                      desk.progress()));
      if (plot || output == null) {
        desk.show(plane);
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
        desk,
        "map",
        Sheet.of(
            Collections.singletonList(
                row.put("message", map.message()).put("version", Version.NUMBER))));
  }
}
