package org.fockfit.inference;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.fockfit.model.Parameters;
import org.fockfit.state.Quantity;
import org.fockfit.value.Estimate;
import org.fockfit.value.Model;

/** An estimate of each quantity of the state, and of each nuisance. */
public final class Estimates {
  private final Map<Quantity, Estimate> quantities = new EnumMap<>(Quantity.class);
  private final List<Estimate> nuisances = new ArrayList<>();

  /** The values of a fit, without intervals but for what the model fixes. */
  public Estimates(Model model, Parameters best) {
    for (Quantity quantity : Quantity.values()) {
      double value = quantity.of(best.state());
      Estimate fixed = quantity == Quantity.ANGLE ? Estimate.UNKNOWN : Estimate.fixed(value);
      quantities.put(quantity, model.varies(quantity) ? Estimate.bare(value) : fixed);
    }
    for (double value : best.nuisances()) {
      nuisances.add(Estimate.bare(value));
    }
  }

  public Estimate of(Quantity quantity) {
    return quantities.get(quantity);
  }

  /** By its place among the measurement's nuisances. */
  public Estimate ofNuisance(int index) {
    return nuisances.get(index);
  }

  void set(Quantity quantity, Estimate estimate) {
    quantities.put(quantity, estimate);
  }

  void setNuisance(int index, Estimate estimate) {
    nuisances.set(index, estimate);
  }

  /** Keeps the intervals, and drops values that would be arbitrary within them. */
  void dropValues() {
    quantities.replaceAll((quantity, estimate) -> estimate.withoutValue());
    nuisances.replaceAll(Estimate::withoutValue);
  }
}
