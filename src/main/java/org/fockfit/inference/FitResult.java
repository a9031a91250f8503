package org.fockfit.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fockfit.fit.Optima;
import org.fockfit.model.GoodnessOfFit;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Nuisance;
import org.fockfit.model.Parameters;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;
import org.fockfit.value.Estimate;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Model;
import org.fockfit.value.Status;

/** All that was learnt from one measurement. */
public final class FitResult {
  private final Optima optima;
  private final FitSettings settings;
  private final Estimates estimates;
  private final GoodnessOfFit agreement;
  private final Status status;
  private final List<String> notes;
  private final List<GaussianState> cloud;

  FitResult(
      Optima optima,
      FitSettings settings,
      Estimates estimates,
      GoodnessOfFit agreement,
      Status status,
      List<String> notes,
      List<GaussianState> cloud) {
    this.optima = optima;
    this.settings = settings;
    this.estimates = estimates;
    this.agreement = agreement;
    this.status = status;
    this.notes = notes;
    this.cloud = cloud;
  }

  /** The same result, with further sentences at the end of its message. */
  public FitResult noting(List<String> further) {
    List<String> all = new ArrayList<>(notes);
    all.addAll(further);
    return new FitResult(optima, settings, estimates, agreement, status, all, cloud);
  }

  public Likelihood measurement() {
    return optima.measurement();
  }

  public Model model() {
    return optima.model();
  }

  /** With the interval method that was used. */
  public FitSettings settings() {
    return settings;
  }

  /** The best point, which is arbitrary unless {@link #hasValues}. */
  public Parameters best() {
    return optima.best().parameters();
  }

  public boolean hasValues() {
    return !Double.isNaN(estimates.of(Quantity.MEAN_N).value());
  }

  public Estimate estimate(Quantity quantity) {
    return estimates.of(quantity);
  }

  /** The estimate of a nuisance, unless the measurement fits none of that name. */
  public Optional<Estimate> nuisance(String name) {
    List<Nuisance> nuisances = measurement().nuisances();
    for (int i = 0; i < nuisances.size(); i++) {
      if (nuisances.get(i).name().equals(name)) {
        return Optional.of(estimates.ofNuisance(i));
      }
    }
    return Optional.empty();
  }

  /** Of the maximum-likelihood fit, whatever the estimator. */
  public GoodnessOfFit agreement() {
    return agreement;
  }

  public Status status() {
    return status;
  }

  public String message() {
    return String.join(" ", notes);
  }

  /** The first bootstrap replicates, if there were any. */
  public List<GaussianState> cloud() {
    return cloud;
  }
}
