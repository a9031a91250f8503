package org.fockfit.fit;

import java.util.List;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Populations;
import org.fockfit.state.Quantity;
import org.fockfit.text.Numbers;
import org.fockfit.value.Model;

/**
 * Numbers a model's states so that the physical bounds are a plain box. Vq Vp ≥ ¼ and Vq ≤ Vp are
 * nbar ≥ 0 and r ≥ 0.
 *
 * <p>The natural coordinates are sinh² r, nbar, alpha² and cos(2 angle), as far as the model has
 * them: P(n) has no slope in r or alpha at 0, so a fit in those would never leave the bound. Beside
 * a displacement P(n) is linear in r, and sinh r is used instead.
 *
 * <p>To profile Vq, Vp or mean n, that quantity takes nbar's place, and the coordinates of
 * squeezing and displacement become shares of what it leaves them.
 */
public final class Coordinates {
  private static final double MAX_SQUEEZED = Math.pow(Math.sinh(GaussianState.MAX_R), 2);
  private static final double MAX_STRETCH = Math.exp(2 * GaussianState.MAX_R);

  private final List<Quantity> quantities;

  /** What stands in nbar's place. */
  private final Quantity held;

  // Where each coordinate is in the vector, or -1.
  private final int squeeze;
  private final int heat;
  private final int shift;
  private final int turn;

  // The point last decoded, and how it moves with the coordinates of squeezing and displacement.
  private double s;
  private double nbar;
  private double a;
  private double cosine;
  private double dsSqueeze;
  private double dSinhSqueeze;
  private double dnbarSqueeze;
  private double daSqueeze;
  private double dnbarShift;
  private double daShift;

  /** The natural coordinates. An instance is for one thread. */
  public Coordinates(Model model) {
    this(model, Quantity.NBAR);
  }

  private Coordinates(Model model, Quantity held) {
    this.held = held;
    quantities = model.parameters();
    squeeze = quantities.indexOf(Quantity.R);
    heat = quantities.indexOf(Quantity.NBAR);
    shift = quantities.indexOf(Quantity.ALPHA);
    turn = quantities.indexOf(Quantity.ANGLE);
    if (heat >= 0) {
      quantities.set(heat, held);
    }
  }

  /** The quantity whose profile gives this one's: itself, or the only parameter that moves it. */
  public static Quantity driver(Model model, Quantity quantity) {
    List<Quantity> parameters = model.parameters();
    if (parameters.size() == 1) {
      return parameters.get(0);
    }
    boolean variance = quantity == Quantity.VQ || quantity == Quantity.VP;
    return variance && !parameters.contains(Quantity.R) ? Quantity.NBAR : quantity;
  }

  /** Coordinates of which one is a monotonic function of a {@link #driver} alone. */
  public static Coordinates along(Model model, Quantity driver) {
    return new Coordinates(model, model.parameters().contains(driver) ? Quantity.NBAR : driver);
  }

  public int size() {
    return quantities.size();
  }

  public int indexOf(Quantity quantity) {
    return quantities.indexOf(quantity);
  }

  double lower(int index) {
    if (index == heat && (held == Quantity.VQ || held == Quantity.VP)) {
      return Math.log(0.5) - (held == Quantity.VQ ? 2 * GaussianState.MAX_R : 0);
    }
    return index == turn ? -1 : 0;
  }

  double upper(int index) {
    if (index == squeeze && held == Quantity.NBAR) {
      return turn < 0 ? MAX_SQUEEZED : Math.sqrt(MAX_SQUEEZED);
    }
    if (index == squeeze) {
      return held == Quantity.VQ ? MAX_STRETCH : 1;
    }
    if (index == turn || (index == shift && held == Quantity.MEAN_N)) {
      return 1;
    }
    boolean logarithm = index == heat && (held == Quantity.VQ || held == Quantity.VP);
    return logarithm ? Math.log(GaussianState.MAX_QUANTA) : GaussianState.MAX_QUANTA;
  }

  /** Writes a state's coordinates into the start of x. */
  void encode(GaussianState state, double[] x) {
    double squeezed = state.squeezedQuanta();
    double first = turn < 0 ? squeezed : Math.sqrt(squeezed);
    double second = state.nbar();
    double third = state.alpha() * state.alpha();
    if (held == Quantity.MEAN_N) {
      second = state.meanN();
      first = share(first, turn < 0 ? second : Math.sqrt(second));
      third = share(third, second - squeezed);
    } else if (held == Quantity.VQ) {
      second = Math.log(state.vq());
      first = state.vq() < 0.5 ? 2 * state.nbar() : Math.expm1(2 * state.r());
    } else if (held == Quantity.VP) {
      second = Math.log(state.vp());
      first = state.nbar() == 0 ? 1 : share(Math.expm1(2 * state.r()), 2 * state.vp() - 1);
    }
    put(x, squeeze, first);
    put(x, heat, second);
    put(x, shift, third);
    put(x, turn, Math.cos(2 * state.angle()));
  }

  private static double share(double part, double whole) {
    return whole > 0 ? part / whole : 0.5;
  }

  private void put(double[] x, int index, double value) {
    if (index >= 0) {
      x[index] = Numbers.clamp(value, lower(index), upper(index));
    }
  }

  GaussianState state(double[] x) {
    decode(x);
    return GaussianState.ofQuanta(s, nbar, a, cosine);
  }

  /** Moves the populations to x, with one direction for each coordinate. */
  void place(double[] x, Populations populations) {
    decode(x);
    populations.moveTo(s, nbar, a, cosine);
    double sinh2r = turn < 0 ? 0 : 2 * Math.sqrt(s * (1 + s));
    if (squeeze >= 0) {
      double dSinh2r = turn < 0 ? 0 : dSinhSqueeze * (2 + 4 * s) / Math.sqrt(1 + s);
      populations.aim(
          squeeze, dsSqueeze, dnbarSqueeze, daSqueeze, cosine * (a * dSinh2r + daSqueeze * sinh2r));
    }
    if (heat >= 0) {
      // A quantity in nbar's place is always held fixed, and needs no direction.
      populations.aim(heat, 0, held == Quantity.NBAR ? 1 : 0, 0, 0);
    }
    if (shift >= 0) {
      populations.aim(shift, 0, dnbarShift, daShift, daShift * cosine * sinh2r);
    }
    if (turn >= 0) {
      populations.aim(turn, 0, 0, 0, a * sinh2r);
    }
  }

  private void decode(double[] x) {
    double u = squeeze < 0 ? 0 : x[squeeze];
    nbar = heat < 0 ? 0 : x[heat];
    a = shift < 0 ? 0 : x[shift];
    cosine = turn < 0 ? 1 : x[turn];
    daShift = 1;
    if (held == Quantity.NBAR) {
      squeezeBy(u, 1);
    } else if (held == Quantity.MEAN_N) {
      double mean = nbar;
      double displacedShare = a;
      squeezeBy(u, mean);
      double rest = Math.max(mean - s, 0);
      nbar = rest * (1 - displacedShare) / (1 + 2 * s);
      a = rest * displacedShare;
      dnbarSqueeze = -dsSqueeze * (1 - displacedShare + 2 * nbar) / (1 + 2 * s);
      daSqueeze = -dsSqueeze * displacedShare;
      dnbarShift = -rest / (1 + 2 * s);
      daShift = rest;
    } else if (held == Quantity.VQ) {
      double vq = Math.exp(nbar);
      double least = Math.max(1, 0.5 / vq);
      stretchBy(least * (1 + u), least);
      dnbarSqueeze = vq * least;
      nbar = Math.max(vq - 0.5, 0) + dnbarSqueeze * u;
    } else {
      double vp = Math.exp(nbar);
      double range = Math.max(2 * vp - 1, 0);
      double stretch = 1 + range * u;
      stretchBy(stretch, range);
      nbar = range * (1 - u) / (2 * stretch);
      dnbarSqueeze = -vp * range / (stretch * stretch);
    }
  }

  /** sinh² r is u times the scale, or u² times it beside a displacement. */
  private void squeezeBy(double u, double scale) {
    s = scale * (turn < 0 ? u : u * u);
    dsSqueeze = scale * (turn < 0 ? 1 : 2 * u);
    dSinhSqueeze = turn < 0 ? 0 : Math.sqrt(scale);
  }

  /** Sets the squeezing by e^(2r) and its derivative. */
  private void stretchBy(double stretch, double slope) {
    double root = Math.sqrt(stretch);
    double sinh = (stretch - 1) / (2 * root);
    s = sinh * sinh;
    dSinhSqueeze = slope * (stretch + 1) / (4 * stretch * root);
    dsSqueeze = 2 * sinh * dSinhSqueeze;
  }
}
