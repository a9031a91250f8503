package org.fockfit.state;

import org.fockfit.model.Coordinates;
import org.fockfit.model.Detection;
import org.fockfit.model.Populations;
import org.fockfit.model.Quantity;
import org.fockfit.model.Slots;
import org.fockfit.model.State;
import org.fockfit.text.Numbers;

/**
 * What all coordinates of Gaussian states share. Vq Vp ≥ ¼ and Vq ≤ Vp are nbar ≥ 0 and r ≥ 0, so
 * the bounds are a box. There is a coordinate each for squeezing, heat, displacement and cos(2
 * angle), as far as the family has them.
 *
 * <p>P(n) has no slope in r or alpha at 0, so a fit in those would never leave the bound: the
 * coordinates follow sinh² r and alpha². Beside a displacement P(n) is linear in r, and they follow
 * sinh r.
 */
abstract class GaussianCoordinates implements Coordinates {
  // Where each coordinate is in the vector, or −1.
  final int squeezingIndex;
  final int nbarIndex;
  final int alphaIndex;
  final int angleIndex;

  // The point last decoded: sinh² r, nbar and alpha².
  double squeezed;
  double nbar;
  double displaced;

  // How it moves with the coordinates of squeezing, heat and displacement.
  final Direction bySqueezing = new Direction();
  final Direction byHeat = new Direction();
  final Direction byDisplacement = new Direction();

  private final GaussianFamily family;
  private final Quantity heat;
  private final GaussianPopulations populations;
  private final Populations counted;

  /** The derivatives of sinh² r, sinh r, nbar and alpha² by one coordinate. */
  static final class Direction {
    double squeezed;
    double sinh;
    double nbar;
    double displaced;
  }

  /** The heat is the quantity whose coordinate stands in nbar's place. */
  GaussianCoordinates(GaussianFamily family, Quantity heat, Detection detection, Slots slots) {
    this.family = family;
    this.heat = heat;
    squeezingIndex = family.parameters().indexOf(GaussianFamily.R);
    nbarIndex = family.parameters().indexOf(GaussianFamily.NBAR);
    alphaIndex = family.parameters().indexOf(GaussianFamily.ALPHA);
    angleIndex = family.parameters().indexOf(GaussianFamily.ANGLE);
    populations = new GaussianPopulations(detection, slots, family.parameters().size());
    counted = populations.counted();
  }

  /** Sets the point and its directions from the coordinates of squeezing, heat and displacement. */
  abstract void place(double squeezing, double heating, double displacement);

  /** Writes those three coordinates of a state with {@link #put}. */
  abstract void encodeQuanta(GaussianState state, double[] x);

  @Override
  public double lower(int index) {
    return index == angleIndex ? -1 : 0;
  }

  @Override
  public double upper(int index) {
    return index == angleIndex ? 1 : GaussianState.MAX_QUANTA;
  }

  @Override
  public final int indexOf(Quantity driver) {
    return driver.equals(heat)
        ? nbarIndex
        : driver.equals(GaussianFamily.NBAR) ? -1 : family.parameters().indexOf(driver);
  }

  /** The upper walls are the solver's, not the physics', and so is the lower one of Vq. */
  @Override
  public final double beyond(Quantity quantity, Quantity driver, int side) {
    if (side < 0 || driver.equals(GaussianFamily.ANGLE)) {
      return driver.equals(GaussianFamily.VQ) ? 0 : Double.NaN;
    }
    return quantity.equals(GaussianFamily.VQ) && driver.equals(GaussianFamily.R)
        ? 0
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public final void encode(State state, double[] x) {
    GaussianState gaussian =
        (GaussianState)
            (state instanceof GaussianState ? state : family.spread(state.meanN()).get(0));
    encodeQuanta(gaussian, x);
    put(x, angleIndex, angleIndex < 0 ? 0 : Math.cos(2 * gaussian.angle()));
  }

  final void put(double[] x, int index, double value) {
    if (index >= 0) {
      x[index] = Numbers.clamp(value, lower(index), upper(index));
    }
  }

  /** A part's share of a whole, of which there may be none. */
  static double share(double part, double whole) {
    return whole > 0 ? part / whole : 0.5;
  }

  /** The coordinate u of so many squeezed quanta, at a scale of 1. */
  final double squeezingOf(double quanta) {
    return angleIndex < 0 ? quanta : Math.sqrt(quanta);
  }

  /** sinh² r is u times the scale, or u² times it beside a displacement. */
  final void squeezeBy(double u, double scale) {
    squeezed = scale * (angleIndex < 0 ? u : u * u);
    bySqueezing.squeezed = scale * (angleIndex < 0 ? 1 : 2 * u);
    bySqueezing.sinh = angleIndex < 0 ? 0 : Math.sqrt(scale);
  }

  /** Places the point, and returns cos(2 angle). */
  private double read(double[] x) {
    place(
        squeezingIndex < 0 ? 0 : x[squeezingIndex],
        nbarIndex < 0 ? 0 : x[nbarIndex],
        alphaIndex < 0 ? 0 : x[alphaIndex]);
    return angleIndex < 0 ? 1 : x[angleIndex];
  }

  @Override
  public final State decode(double[] x) {
    double cosine = read(x);
    return GaussianState.ofQuanta(squeezed, nbar, displaced, cosine);
  }

  @Override
  public final Populations moveTo(double[] x) {
    double cosine = read(x);
    populations.moveTo(squeezed, nbar, displaced, cosine);
    double sinh2r = angleIndex < 0 ? 0 : 2 * Math.sqrt(squeezed * (1 + squeezed));
    follow(squeezingIndex, bySqueezing, cosine, sinh2r);
    follow(nbarIndex, byHeat, cosine, sinh2r);
    follow(alphaIndex, byDisplacement, cosine, sinh2r);
    if (angleIndex >= 0) {
      populations.setDerivative(angleIndex, 0, 0, 0, displaced * sinh2r);
    }
    return counted;
  }

  private void follow(int index, Direction direction, double cosine, double sinh2r) {
    if (index >= 0) {
      double dSinh2r =
          angleIndex < 0 ? 0 : direction.sinh * (2 + 4 * squeezed) / Math.sqrt(1 + squeezed);
      populations.setDerivative(
          index,
          direction.squeezed,
          direction.nbar,
          direction.displaced,
          cosine * (displaced * dSinh2r + direction.displaced * sinh2r));
    }
  }
}
