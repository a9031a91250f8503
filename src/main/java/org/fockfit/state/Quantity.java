package org.fockfit.state;

import java.util.Locale;

/** What a fit reports of a state, each with an interval. */
public enum Quantity {
  R,
  NBAR,
  VQ,
  VP,
  ALPHA,
  ANGLE,
  MEAN_N;

  /** The name of its column. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  public double of(GaussianState state) {
    switch (this) {
      case R:
        return state.r();
      case NBAR:
        return state.nbar();
      case VQ:
        return state.vq();
      case VP:
        return state.vp();
      case ALPHA:
        return state.alpha();
      case ANGLE:
        return state.angle();
      default:
        return state.meanN();
    }
  }
}
