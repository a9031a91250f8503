package org.fockfit.option.group;

import org.fockfit.FrameStack;
import org.fockfit.PhotonStackFitter;
import org.fockfit.host.Host;
import org.fockfit.option.Option;
import org.fockfit.option.Tab;

/** The options of Fit Photon Stack. */
public final class PhotonOptions extends FitterOptions<FrameStack> {
  private final SpotOptions spot = include(new SpotOptions());
  private final Option<String> table =
      add(
          Tab.OUTPUT,
          Option.word(
              "table",
              "Table to show",
              "The fit, or the Fock histogram that was extracted from the readings. An output"
                  + " folder gets both.",
              "fit",
              "histogram"));

  @Override
  public ImageInput input() {
    return spot.input;
  }

  @Override
  public PhotonStackFitter fitter(Host host) {
    return spot.fitter(host);
  }

  public boolean showsHistogram() {
    return table.get().equals("histogram");
  }
}
