package org.fockfit.option.group;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import org.fockfit.FrameStack;
import org.fockfit.PhotonMap;
import org.fockfit.PhotonStackFitter;
import org.fockfit.host.Host;
import org.fockfit.option.Option;
import org.fockfit.option.Tab;

/** The options of Map Photon Statistics. */
public final class MapOptions extends CommandOptions {
  /** A preview maps so many blocks each way from the middle. */
  private static final int PREVIEW_REACH = 8;

  private final SpotOptions spot = include(new SpotOptions());
  private final Option<Integer> bin =
      add(
          Tab.DATA,
          Option.integer(
                  "bin", "Block size (pixels)", "Each bin × bin block is fitted as one spot.")
              .byDefault("1"));

  /** Opens the input and maps it. */
  public PhotonMap map(Host host) {
    PhotonStackFitter fitter = spot.fitter(host);
    FrameStack stack = spot.input.open(host);
    if (host.isPreview() && bin.get() > 0) {
      Rectangle area = stack.image().selections(spot.roi.given().orElse(null)).get(0).bounds();
      Rectangle middle = new Rectangle((int) area.getCenterX(), (int) area.getCenterY(), 0, 0);
      middle.grow(PREVIEW_REACH * bin.get(), PREVIEW_REACH * bin.get());
      if (!middle.contains(area)) {
        fitter.within(middle.intersection(area));
        host.notePart("the middle of the area");
      }
    }
    return fitter.map(stack, bin.get(), host.progress());
  }

  @Override
  public List<String> usual() {
    return Arrays.asList(
        "input",
        "camera",
        "bin",
        "calibration",
        "darkframes",
        "gain",
        "model",
        "efficiency",
        "dataset",
        "output");
  }
}
