package org.fockfit.fit;

import org.apache.commons.math3.stat.StatUtils;
import org.fockfit.model.Quantity;

/**
 * A quantity of several data sets that lies on a straight line, given by its values at both ends.
 */
public final class Tie {
  private final Quantity quantity;
  private final double[] abscissae;
  private final double first;
  private final double last;

  /** With each data set's abscissa. At least two must differ. */
  public Tie(Quantity quantity, double[] abscissae) {
    this.quantity = quantity;
    this.abscissae = abscissae.clone();
    first = StatUtils.min(abscissae);
    last = StatUtils.max(abscissae);
  }

  public Quantity quantity() {
    return quantity;
  }

  /** How far from the first end to the last a data set lies. */
  public double share(int member) {
    return (abscissae[member] - first) / (last - first);
  }

  public double slope(double atFirst, double atLast) {
    return (atLast - atFirst) / (last - first);
  }

  public double intercept(double atFirst, double atLast) {
    return atFirst - first * slope(atFirst, atLast);
  }
}
