package org.fockfit.model;

import java.util.Arrays;

/** Populations that have passed a channel, with their derivatives by the chain rule. */
final class ChannelPopulations extends Populations {
  /** A channel may bring any level down to any outcome, so its source is computed to its end. */
  private static final double NEGLIGIBLE = 1e-14;

  private static final int MOST_LEVELS = 4096;

  private final Populations source;
  private final Channel channel;
  private final Slot slot;
  private final double[][] slopes;
  private double[] values = new double[0];

  ChannelPopulations(Populations source, Channel channel, Slot slot) {
    this.source = source;
    this.channel = channel;
    this.slot = slot;
    slopes = new double[source.slopes().length + (slot.varies() ? 1 : 0)][];
  }

  @Override
  public void compute(int levels) {
    map(levels);
  }

  @Override
  protected int computeWithin(double tolerance, int mostLevels) {
    return Math.min(map(0), mostLevels);
  }

  /** Computes every outcome, and zeros up to a number. Returns how many outcomes there are. */
  private int map(int least) {
    int levels = source.computeUntil(NEGLIGIBLE, MOST_LEVELS);
    int outcomes = channel.outcomes(levels, slot.value());
    int room = Math.max(outcomes, least) + 1;
    if (values.length < room) {
      values = new double[2 * room];
      Arrays.setAll(slopes, j -> new double[2 * room]);
    }
    channel.apply(slot.value(), source.values(), levels, values);
    Arrays.fill(values, outcomes, room, 0);
    for (int j = 0; j < source.slopes().length; j++) {
      channel.apply(slot.value(), source.slopes()[j], levels, slopes[j]);
      Arrays.fill(slopes[j], outcomes, room, 0);
    }
    if (slot.varies()) {
      channel.differentiate(slot.value(), values, room - 1, slopes[slot.index()]);
    }
    return outcomes;
  }

  @Override
  public double[] values() {
    return values;
  }

  @Override
  public double[][] slopes() {
    return slopes;
  }
}
