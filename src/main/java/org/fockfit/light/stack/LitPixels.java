package org.fockfit.light.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.sensor.ValueWithError;

/**
 * The pixels of a selection that carry its light, with their shares. A dark pixel that were given
 * some share would turn its noise into photons, and a faint one that were left out would be loss.
 * So pixels that show no light by themselves are judged together, ring by ring around the others.
 */
final class LitPixels {
  /** A pixel is lit by itself at so many errors, which thousands of dark ones do not reach. */
  private static final double EVIDENT = 4.5;

  /** A ring next to the light is kept from one error up, which leaves out less than that. */
  private static final double LIKELY = 1;

  /** Light far from the spot, or a background, needs so many. */
  private static final double SHOWN = 3;

  /** A background is measured on pixels more than so many steps from the spot. */
  private static final int CLEARANCE = 3;

  /**
   * The nearer half of them must surely have less than this times the other's light, or it is a
   * wing.
   */
  private static final double FLAT = 1.5;

  /** They must be so many, a sixth of all, and this much dimmer than the brightest. */
  private static final int LEAST_FAR = 16;

  private static final double CONTRAST = 5;

  private final PixelGrid grid;
  private final List<ValueWithError> rates;
  private final double[] shares;
  private final BitSet evident;
  private ValueWithError background = ValueWithError.UNKNOWN;

  /**
   * @param rates each pixel's photoelectrons a frame
   * @param dark how many of those are known to be dark counts, in a usual pixel
   * @param complete whether those are said to be all the background
   */
  LitPixels(PixelGrid grid, List<ValueWithError> rates, double dark, boolean complete) {
    this.grid = grid;
    this.rates = rates;
    shares = new double[rates.size()];
    if (!complete) {
      findBackground(dark);
    }
    double floor = background.isKnown() ? background.value() : dark;
    evident = above(floor);
    evident.stream().forEach(i -> shares[i] = rates.get(i).value());
    BitSet lit = (BitSet) evident.clone();
    // The first ring surely has some light, so it is kept at any level above 0.
    BitSet ring = grid.around(lit);
    for (double errors = 0; keep(ring, floor, errors); errors = LIKELY) {
      lit.or(ring);
      ring = grid.around(ring);
      ring.andNot(lit);
    }
    lit.flip(0, shares.length);
    if (evident.isEmpty()) {
      Arrays.fill(shares, 1);
    } else {
      keep(lit, floor, SHOWN);
    }
  }

  private BitSet above(double floor) {
    BitSet above = new BitSet();
    IntStream.range(0, shares.length)
        .filter(i -> rates.get(i).value() - floor > EVIDENT * rates.get(i).error())
        .forEach(above::set);
    return above;
  }

  private void findBackground(double dark) {
    double[] values = rates.stream().mapToDouble(ValueWithError::value).toArray();
    BitSet near = above(Math.max(StatUtils.percentile(values, 50), dark));
    List<Integer> far = new ArrayList<>();
    BitSet ring = grid.around(near);
    for (int step = 0; !ring.isEmpty(); step++) {
      if (step >= CLEARANCE) {
        ring.stream().forEach(far::add);
      }
      near.or(ring);
      ring = grid.around(ring);
      ring.andNot(near);
    }
    for (;
        far.size() >= Math.max(LEAST_FAR, values.length / 6);
        far = far.subList(far.size() / 2, far.size())) {
      ValueWithError inner = mean(far.subList(0, far.size() / 2));
      ValueWithError outer = mean(far.subList(far.size() / 2, far.size()));
      ValueWithError level = mean(far);
      double doubt = Math.hypot(inner.error(), outer.error());
      if (inner.value() - outer.value()
          < Math.min(2 * doubt, (FLAT - 1) * (outer.value() - dark) - doubt)) {
        boolean shown =
            level.value() - dark > SHOWN * level.error()
                && CONTRAST * level.value() < StatUtils.max(values);
        background = shown ? level : ValueWithError.UNKNOWN;
        return;
      }
    }
  }

  private ValueWithError mean(List<Integer> places) {
    BitSet pixels = new BitSet();
    places.forEach(pixels::set);
    return mean(pixels);
  }

  private ValueWithError mean(BitSet pixels) {
    return new ValueWithError(
            pixels.stream().mapToDouble(i -> rates.get(i).value()).sum(),
            Math.sqrt(pixels.stream().mapToDouble(i -> Math.pow(rates.get(i).error(), 2)).sum()))
        .times(1.0 / pixels.cardinality());
  }

  /** Gives some pixels even shares if together they have light, by so many errors. */
  private boolean keep(BitSet pixels, double floor, double errors) {
    ValueWithError level = mean(pixels);
    boolean kept = !pixels.isEmpty() && level.value() - floor > errors * level.error();
    pixels.stream().filter(i -> kept).forEach(i -> shares[i] = level.value());
    return kept;
  }

  /** The places of those without light. */
  BitSet unlit() {
    BitSet unlit = new BitSet();
    IntStream.range(0, shares.length).filter(i -> shares[i] == 0).forEach(unlit::set);
    return unlit;
  }

  /** Of the others, in their order and not normalised. */
  double[] shares() {
    return Arrays.stream(shares).filter(share -> share > 0).toArray();
  }

  /** What every pixel has beside the spot, in photoelectrons a frame; unknown if none shows. */
  ValueWithError background() {
    return background;
  }

  /** How many spots lie apart from each other. */
  int spots() {
    BitSet left = (BitSet) evident.clone();
    int spots = 0;
    for (; !left.isEmpty(); spots++) {
      BitSet front = new BitSet();
      front.set(left.nextSetBit(0));
      while (!front.isEmpty()) {
        left.andNot(front);
        // A gap of a pixel or two may only be noise.
        for (int step = 0; step < CLEARANCE; step++) {
          front.or(grid.around(front));
        }
        front.and(left);
      }
    }
    return spots;
  }
}
