package org.fockfit.value;

import java.util.ArrayList;
import java.util.List;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;
import org.fockfit.text.Numbers;

/** A family of Gaussian states to fit, simplest first. */
public enum Model {
  THERMAL(false, true, false),
  SQUEEZED_VACUUM(true, false, false),
  COHERENT(false, false, true),
  SQUEEZED_THERMAL(true, true, false),
  DISPLACED_THERMAL(false, true, true),
  GAUSSIAN(true, true, true);

  private final boolean squeezed;
  private final boolean heated;
  private final boolean displaced;

  Model(boolean squeezed, boolean heated, boolean displaced) {
    this.squeezed = squeezed;
    this.heated = heated;
    this.displaced = displaced;
  }

  /** Those of r, nbar, alpha and angle that the model leaves free, in that order. */
  public List<Quantity> parameters() {
    List<Quantity> free = new ArrayList<>();
    if (squeezed) {
      free.add(Quantity.R);
    }
    if (heated) {
      free.add(Quantity.NBAR);
    }
    if (displaced) {
      free.add(Quantity.ALPHA);
    }
    if (squeezed && displaced) {
      free.add(Quantity.ANGLE);
    }
    return free;
  }

  /** Whether the quantity differs between the model's states. */
  public boolean varies(Quantity quantity) {
    if (quantity == Quantity.VQ || quantity == Quantity.VP) {
      return squeezed || heated;
    }
    return quantity == Quantity.MEAN_N || parameters().contains(quantity);
  }

  public boolean contains(GaussianState state) {
    return (squeezed || state.r() == 0)
        && (heated || state.nbar() == 0)
        && (displaced || state.alpha() == 0);
  }

  /** A few unlike states of the model that have this mean n, for a fit to start from. */
  public List<GaussianState> spread(double meanN) {
    double mean = Numbers.clamp(meanN, 1e-6, GaussianState.MAX_QUANTA / 10);
    List<GaussianState> states = new ArrayList<>();
    if (this == GAUSSIAN) {
      for (double shift : new double[] {0.05, 0.35, 0.7, 0.95}) {
        for (double squeezing : new double[] {0.2, 0.9}) {
          for (double cosine : new double[] {1, 0, -1}) {
            states.add(shared(mean, shift, squeezing, cosine));
          }
        }
      }
    } else if (this == SQUEEZED_THERMAL) {
      states.add(shared(mean, 0, 0.9, 1));
      states.add(shared(mean, 0, 0.02, 1));
    } else if (this == DISPLACED_THERMAL) {
      states.add(shared(mean, 0.9, 0, 1));
      states.add(shared(mean, 0.3, 0, 1));
    } else {
      states.add(shared(mean, displaced ? 1 : 0, squeezed ? 1 : 0, 1));
    }
    return states;
  }

  /** Gives a share of the mean to displacement, a share of the rest to squeezing, and heats. */
  private static GaussianState shared(double mean, double shift, double squeezing, double cosine) {
    double rest = mean * (1 - shift);
    double s = rest * squeezing;
    return GaussianState.ofQuanta(s, (rest - s) / (1 + 2 * s), mean * shift, cosine);
  }
}
