package org.fockfit.value;

import org.fockfit.light.histogram.FockHistogram;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Scorer;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.text.Numbers;

/** What a fit minimises. */
public final class Estimator {
  /** Maximum likelihood. */
  public static final Estimator MLE = new Estimator(Kind.MLE, 1, 1);

  /** The values of the option. */
  private enum Kind {
    MLE,
    WLS,
    LS
  }

  private final Kind kind;
  private final double nu;
  private final double eta;

  private Estimator(Kind kind, double nu, double eta) {
    this.kind = kind;
    this.nu = nu;
    this.eta = eta;
  }

  /** By its keyword. The Beta prior's shape parameters ν and η matter only to wls. */
  public static Estimator of(String keyword, double nu, double eta) {
    return new Estimator(
        Keywords.parse(Kind.class, "estimator", keyword),
        InputException.within("prior", nu, 1e-6, 1e6),
        InputException.within("prior", eta, 1e-6, 1e6));
  }

  public boolean isLikelihood() {
    return kind == Kind.MLE;
  }

  public String keyword() {
    return Keywords.of(kind);
  }

  /** The prior as the option gives it, or nothing if it does not matter. */
  public String prior() {
    return kind == Kind.WLS ? Numbers.exact(nu) + "," + Numbers.exact(eta) : "";
  }

  /** The weights of wls for a histogram. */
  public double[] weights(FockHistogram histogram) {
    return histogram.betaWeights(nu, eta);
  }

  public Scorer scorer(Likelihood measurement) {
    if (kind == Kind.MLE) {
      return measurement.likelihood();
    }
    if (!(measurement instanceof FockHistogram)) {
      throw new InputException(
          "estimator="
              + keyword()
              + " needs counts of Fock numbers. Use estimator=mle for these data.");
    }
    FockHistogram histogram = (FockHistogram) measurement;
    return kind == Kind.WLS ? histogram.squares(weights(histogram)) : histogram.equalSquares();
  }
}
