package org.fockfit.option.group;

import org.fockfit.PhotonMap;
import org.fockfit.host.Host;
import org.fockfit.option.Option;
import org.fockfit.option.Tab;

/** The options of Map Photon Statistics. */
public final class MapOptions extends CommandOptions {
  private final SpotOptions spot = include(new SpotOptions());
  private final Option<Integer> bin =
      add(
          Tab.DATA,
          Option.integer(
                  "bin", "Block size (pixels)", "Each bin × bin block is fitted as one spot.")
              .byDefault("1"));

  /** Opens the input and maps it. */
  public PhotonMap map(Host host) {
    return spot.fitter(host).map(spot.input.open(host), bin.get(), host.progress());
  }
}
