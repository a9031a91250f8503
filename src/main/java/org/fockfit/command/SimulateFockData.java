package org.fockfit.command;

import ij.ImagePlus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import org.fockfit.host.Host;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.Stacks;
import org.fockfit.io.image.Tiffs;
import org.fockfit.ion.flop.Setting;
import org.fockfit.ion.flop.SimulatedFlop;
import org.fockfit.ion.imaging.Schedule;
import org.fockfit.ion.imaging.SimulatedIons;
import org.fockfit.light.stack.SimulatedCamera;
import org.fockfit.option.Shown;
import org.fockfit.report.Format;
import org.fockfit.report.ResultTable;
import org.fockfit.report.SimulatedTables;
import org.fockfit.sensor.Camera;
import org.fockfit.sensor.Pixel;
import org.fockfit.state.GaussianState;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.value.Drive;
import org.fockfit.value.Start;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Simulates each kind of data that the other commands take. */
@Plugin(
    type = Command.class,
    name = "simulate",
    menuPath = FockFitCommand.MENU + "Simulate Fock Data...",
    headless = true,
    attrs = @Attr(name = FockFitCommand.RECORDS_ITSELF),
    description =
        "Simulates a histogram, a list of shots, a flop, a stack of ions, or a photon-counting"
            + " camera's stack.")
public final class SimulateFockData extends SimulatingCommand {
  private static final String IMAGED = "kind=ions|photons|map";
  private static final long MOST_FRAMES = 10_000_000;

  @Parameter(
      label = "Kind",
      choices = {"histogram", "shots", "flops", "ions", "photons", "map"},
      persist = false,
      description =
          "photons is one spot on a camera; map is a field of independent pixels whose r rises to"
              + " the right and nbar downwards. The output may be a folder, or a file ending in"
              + " .csv or .tif.")
  @Shown(Shown.Tab.DATA)
  private String kind = "histogram";

  @Parameter(
      label = "Shots",
      min = "1",
      max = "1e12",
      required = false,
      persist = false,
      description =
          "Shots or frames; for flops and ions, at each time. Left out, 10000, or 100 at each"
              + " time.")
  @Shown(Shown.Tab.DATA)
  private Long shots;

  @Parameter(
      label = "Pool n from",
      min = "1",
      max = "100000",
      required = false,
      persist = false,
      description = "21 pools all of n ≥ 21 in a last row, labelled 21+.")
  @Shown(value = Shown.Tab.DATA, when = "kind=histogram")
  private Integer resolved;

  @Parameter(
      label = "Order of frames",
      choices = {"shots-first", "times-first"},
      persist = false,
      description = Help.ORDER)
  @Shown(value = Shown.Tab.PULSES, when = "kind=ions")
  private String order = "shots-first";

  @Parameter(
      label = "Ion starts",
      choices = {"dark", "bright"},
      persist = false,
      description = "How the ion looks before the pulse.")
  @Shown(value = Shown.Tab.PULSES, when = "kind=flops|ions")
  private String start = "dark";

  @Parameter(
      label = "Camera",
      choices = {"qcmos", "emccd", "counts"},
      persist = false,
      description = "The camera whose noise is simulated.")
  @Shown(value = Shown.Tab.CAMERA, when = IMAGED)
  private String camera = "qcmos";

  @Parameter(
      label = "Size (pixels)",
      min = "1",
      max = "4096",
      required = false,
      persist = false,
      description =
          "The side of the spot or of the field, or the least width of the ions' frame. Left out, 1"
              + " for a spot and 32 for a field.")
  @Shown(value = Shown.Tab.CAMERA, when = IMAGED)
  private Integer size;

  @Parameter(
      label = "Offset (counts)",
      min = "0",
      max = "60000",
      required = false,
      persist = false,
      description = "Left out, 200 for qcmos and 500 for emccd.")
  @Shown(value = Shown.Tab.CAMERA, when = IMAGED)
  private Double offset;

  @Parameter(
      label = "Gain (counts/e⁻)",
      min = "0.01",
      max = "60000",
      required = false,
      persist = false,
      description = "Left out, 9.3 for qcmos and 200 for emccd.")
  @Shown(value = Shown.Tab.CAMERA, when = IMAGED)
  private Double gain;

  @Parameter(
      label = "Read noise (e⁻)",
      min = "0",
      max = "100",
      required = false,
      persist = false,
      description = "Left out, 0.3 for qcmos and 0.1 for emccd.")
  @Shown(value = Shown.Tab.CAMERA, when = IMAGED)
  private Double noise;

  @Parameter(
      label = "Photons from a bright ion",
      min = "0",
      max = "10000",
      persist = false,
      description = "The mean number of photoelectrons that a bright ion gives in a frame.")
  @Shown(value = Shown.Tab.CAMERA, when = "kind=ions")
  private double photons = 25;

  @Override
  void execute(Host host) {
    List<GaussianState> states = states().sideBySide();
    if (states.size() > 1 && !kind.equals("ions")) {
      throw new InputException(
          "Only kind=ions takes lists of r, nbar, alpha or angle. Give one value of each.");
    }
    long each = shots != null ? shots : kind.equals("flops") || kind.equals("ions") ? 100 : 10_000;
    if (kind.matches("ions|photons|map")) {
      deliver(host, Stacks.virtual("Simulated " + kind, Frames.of(stack(states, each, host))));
      return;
    }
    ResultTable sheet =
        kind.equals("flops")
            ? SimulatedTables.flops(
                new SimulatedFlop(states.get(0), drive(), sideband(), Times.parse(times, host)),
                each,
                seed)
            : kind.equals("shots")
                ? SimulatedTables.shots(states.get(0), detector(), frames((double) each), seed)
                : SimulatedTables.histogram(
                    states.get(0), detector(), each, resolved == null ? 0 : resolved, seed);
    if (output == null) {
      host.show(sheet);
    } else {
      Format.CSV.save(sheet, target(".csv", host));
    }
  }

  private Drive drive() {
    return knownDrive()
        .with(Setting.RABI, rabi)
        .with(Setting.GAMMA, gamma)
        .withStart(Keywords.parse(Start.class, "start", start));
  }

  private static int frames(double count) {
    return (int) InputException.within("shots", count, 1, MOST_FRAMES);
  }

  private Img<UnsignedShortType> stack(List<GaussianState> states, long each, Host host) {
    Camera type = Keywords.parse(Camera.class, "camera", camera);
    Pixel usual = SimulatedCamera.typical(type);
    Pixel pixel =
        Pixel.of(
            offset == null ? usual.offset().value() : offset,
            gain == null ? usual.gain().value() : gain,
            noise == null ? usual.noise() : noise);
    if (kind.equals("ions")) {
      double[] pulses = Times.parse(times, host);
      Schedule schedule =
          Schedule.of(
              pulses,
              Keywords.parse(Schedule.Order.class, "order", order),
              frames((double) each * pulses.length),
              0);
      return new SimulatedIons(states, drive(), sideband(), schedule, size == null ? 0 : size)
          .stack(type, pixel, photons, seed);
    }
    return kind.equals("map")
        ? SimulatedCamera.field(
            states.get(0),
            detector(),
            type,
            pixel,
            size == null ? 32 : size,
            frames((double) each),
            seed)
        : SimulatedCamera.spot(
            states.get(0),
            detector(),
            type,
            pixel,
            size == null ? 1 : size,
            frames((double) each),
            seed);
  }

  private void deliver(Host host, ImagePlus stack) {
    if (output != null) {
      Tiffs.save(stack, target(".tif", host), host.progress());
    } else if (host.keepsImages()) {
      host.show(stack);
    } else {
      throw new InputException("Give output, a folder or a .tif file for the stack.");
    }
  }

  /** The output itself if it is named like a file, and else a file in that folder. */
  private Path target(String ending, Host host) {
    Path path = folder().get();
    boolean named =
        output.toLowerCase(Locale.ROOT).matches(".*\\.(csv|txt|tiff?)") && !Files.isDirectory(path);
    Path file = named ? path : path.resolve(kind + ending);
    host.note("Writing " + file);
    return file;
  }
}
