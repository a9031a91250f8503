package org.fockfit;

import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.model.State;
import org.fockfit.state.GaussianState;
import org.fockfit.text.InputException;

/** The true state of a simulation: D(α) S(r) ρ_thermal(nbar) S†(r) D†(α). */
public final class QuantumState {
  final GaussianState state;

  private QuantumState(GaussianState state) {
    this.state = state;
  }

  /** A squeezed thermal state. */
  public static QuantumState of(double r, double nbar) {
    return of(r, nbar, 0, 0);
  }

  /** One that is displaced by alpha = |α|, at an angle from 0 to π/2 from the squeezed axis. */
  public static QuantumState of(double r, double nbar, double alpha, double angle) {
    return new QuantumState(GaussianState.of(r, nbar, alpha, angle));
  }

  static List<State> states(List<QuantumState> all) {
    if (all.isEmpty()) {
      throw new InputException("There is no state to simulate.");
    }
    return all.stream().map(each -> each.state).collect(Collectors.toList());
  }
}
