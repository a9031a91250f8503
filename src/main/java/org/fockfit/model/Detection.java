package org.fockfit.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fockfit.value.Detector;
import org.fockfit.value.Given;

/** The way from a state to what is counted: some identical modes of it, through channels. */
public final class Detection {
  public static final Parameter MODES =
      new Parameter("modes", "", 1, Double.POSITIVE_INFINITY).searchedWithin(1, 1e4).usuallyKnown();

  /** One mode and no channel, as for an ion. */
  public static final Detection DIRECT =
      new Detection(MODES.given(Given.fixed(1)), Collections.emptyList());

  private final Parameter modes;
  private final List<Channel> channels;

  private Detection(Parameter modes, List<Channel> channels) {
    this.modes = modes;
    this.channels = channels;
  }

  /** A detector's loss and then its dark counts. Numbers out of range are refused. */
  public static Detection of(Detector detector) {
    List<Channel> channels = new ArrayList<>();
    if (!(detector.efficiency().isFixed() && detector.efficiency().value() == 1)) {
      channels.add(new Loss(detector.efficiency()));
    }
    if (!(detector.dark().isFixed() && detector.dark().value() == 0)) {
      channels.add(new DarkCounts(detector.dark()));
    }
    return new Detection(
        detector.modes().map(MODES::given).orElseGet(() -> MODES.assumed(1)), channels);
  }

  public List<Channel> channels() {
    return Collections.unmodifiableList(channels);
  }

  /** The modes, and then each channel's. */
  public List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    parameters.add(modes);
    channels.forEach(channel -> parameters.add(channel.parameter()));
    return parameters;
  }

  /** Passes populations through the channels, but for the first few that a family has absorbed. */
  public Populations after(Populations source, int absorbed, Slots slots) {
    Populations populations = source;
    for (int i = absorbed; i < channels.size(); i++) {
      populations =
          new ChannelPopulations(
              populations, channels.get(i), slots.of(channels.get(i).parameter()));
    }
    return populations;
  }

  /** What is counted of a state, with every parameter at its given value. */
  public Populations show(State state) {
    return state.populations(this, Slots.fixedAt(parameters(), Point.of(state)));
  }

  /** Roughly, the mean n of a state that gives this mean count. */
  public double meanBefore(double meanCount) {
    double mean = meanCount;
    for (int i = channels.size() - 1; i >= 0; i--) {
      mean = channels.get(i).meanBefore(mean);
    }
    return mean / modes.start();
  }
}
