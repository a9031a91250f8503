package org.fockfit.model;

import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.List;

/** A state of the oscillator, as far as its Fock populations show it. Immutable. */
public interface State {
  double meanN();

  /** A new workspace, without derivatives, for the state as a detection shows it. */
  Populations populations(Detection detection, Slots slots);

  /** The state's own P(n). */
  default Populations populations() {
    return populations(Detection.DIRECT, Slots.NONE);
  }

  /** The closed curve in (q, p) at one standard deviation, or nothing if it has no such thing. */
  default List<Point2D> outline() {
    return Collections.emptyList();
  }

  /** Its Wigner function, averaged over the phase where its populations are all that is known. */
  double wigner(double q, double p);

  /** The fidelity, at the phases that make it largest, since populations cannot see them. */
  double fidelity(State other);
}
