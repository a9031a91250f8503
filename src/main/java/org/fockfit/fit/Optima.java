package org.fockfit.fit;

import java.util.ArrayList;
import java.util.List;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Parameters;
import org.fockfit.model.Scorer;
import org.fockfit.value.Estimator;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;

/** The distinct minima that fits from many starting points reach, best first. */
public final class Optima {
  /** Minima whose objectives are this close are taken to be the same. */
  private static final double SAME = 1e-5;

  private final Likelihood measurement;
  private final Model model;
  private final Scorer scorer;
  private final Solver solver;
  private final List<Optimum> found = new ArrayList<>();

  private Optima(Likelihood measurement, Model model, Estimator estimator) {
    this.measurement = measurement;
    this.model = model;
    scorer = estimator.scorer(measurement);
    solver = new Solver(measurement, new Coordinates(model));
  }

  /** Searches from each of the measurement's guesses. */
  public static Optima find(
      Likelihood measurement, Model model, Estimator estimator, Progress progress) {
    Optima optima = new Optima(measurement, model, estimator);
    List<Parameters> starts = new ArrayList<>(measurement.guesses(model));
    if (model == Model.GAUSSIAN) {
      // On these faces of the box the angle means nothing, and scoring only creeps towards them.
      starts.add(
          find(measurement, Model.SQUEEZED_THERMAL, estimator, progress).best().parameters());
      starts.add(
          find(measurement, Model.DISPLACED_THERMAL, estimator, progress).best().parameters());
    }
    for (Parameters start : starts) {
      progress.check();
      optima.descendFrom(start);
    }
    return optima;
  }

  /** Adds the minimum that lies downhill of a point. */
  public void descendFrom(Parameters start) {
    double[] x = solver.encode(start);
    double value = solver.minimise(scorer, x, Solver.FINE);
    int interior = 0;
    for (int j = 0; j < x.length; j++) {
      // Towards a bound where the information diverges, the steps shrink without arriving.
      if (Math.abs(x[j] - solver.lower(j)) < 1e-14) {
        x[j] = solver.lower(j);
      }
      interior += x[j] > solver.lower(j) && x[j] < solver.upper(j) ? 1 : 0;
    }
    double objective = Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    Optimum optimum = new Optimum(solver.decode(x), objective, interior, solver.hasConverged());
    int place = 0;
    for (Optimum other : found) {
      if (Math.abs(other.objective() - objective) < SAME && isAlike(other, optimum)) {
        return;
      }
      place += other.objective() <= objective ? 1 : 0;
    }
    found.add(place, optimum);
  }

  private static boolean isAlike(Optimum one, Optimum other) {
    return one.state().fidelity(other.state()) > 0.999;
  }

  public Likelihood measurement() {
    return measurement;
  }

  public Model model() {
    return model;
  }

  /** How many numbers are fitted, nuisances included. */
  public int fitted() {
    return model.parameters().size() + measurement.nuisances().size();
  }

  public Optimum best() {
    return found.get(0);
  }

  /** The best and those whose objective exceeds its by less than a margin. */
  public List<Optimum> within(double margin) {
    int count = 1;
    while (count < found.size() && found.get(count).objective() < best().objective() + margin) {
      count++;
    }
    return new ArrayList<>(found.subList(0, count));
  }
}
