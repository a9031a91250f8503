package org.fockfit.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.fockfit.fit.Coordinates;
import org.fockfit.fit.Solver;
import org.fockfit.inference.Normal;
import org.fockfit.model.Likelihood;
import org.fockfit.model.Parameters;
import org.fockfit.random.RandomStream;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;
import org.fockfit.value.Model;

/**
 * The least error that an unbiased estimator can have, from the Fisher information at the truth.
 */
public final class CramerRao {
  /** So many shots that every bin that matters is filled. */
  private static final long MANY = 100_000_000_000L;

  private static final int DRAWS = 20_000;

  private final Model model;
  private final GaussianState truth;
  private final Solver solver;
  private final double[] x;

  /** Of the state's coordinates, for a single shot. */
  private final double[][] covariance;

  public CramerRao(Design design, Model model, GaussianState truth) {
    this.model = model;
    this.truth = truth;
    Likelihood measurement = design.simulator(truth, MANY).draw(RandomStream.of(0, 0));
    solver = new Solver(measurement, new Coordinates(model));
    x = solver.encode(new Parameters(truth, design.nuisances()));
    covariance = solver.covariance(measurement.likelihood(), x);
    for (double[] row : covariance) {
      Arrays.setAll(row, j -> row[j] * MANY);
    }
  }

  /**
   * The mean infidelity at the limit. It is quadratic in the errors, except on a bound, where it is
   * averaged over Gaussian errors that the bound cuts off.
   */
  public double infidelity(long shots) {
    int size = model.parameters().size();
    boolean onBound =
        IntStream.range(0, size).anyMatch(j -> x[j] <= solver.lower(j) || x[j] >= solver.upper(j));
    RealMatrix block = new Array2DRowRealMatrix(covariance).getSubMatrix(0, size - 1, 0, size - 1);
    EigenDecomposition axes =
        new EigenDecomposition(block.add(block.transpose()).scalarMultiply(0.5));
    double scale = onBound ? 1.0 / shots : 1e-8;
    RandomStream random = RandomStream.of(0, 1);
    int draws = onBound ? DRAWS : 2 * size;
    double sum = 0;
    for (int draw = 0; draw < draws; draw++) {
      double[] moved = x.clone();
      for (int axis = 0; axis < size; axis++) {
        // Off a bound, a step each way along each axis gives the quadratic form exactly.
        double step =
            onBound
                ? random.gaussian()
                : axis == draw / 2 ? Math.sqrt(size) * (2 * (draw % 2) - 1) : 0;
        for (int j = 0; j < size; j++) {
          moved[j] +=
              step
                  * Math.sqrt(scale * Math.max(axes.getRealEigenvalue(axis), 0))
                  * axes.getV().getEntry(j, axis);
        }
      }
      solver.confine(moved);
      sum += 1 - truth.fidelity(solver.decode(moved).state());
    }
    return sum / draws / scale / shots;
  }

  /** The shots at which the upper end of r's interval lies a precision above r; NaN without r. */
  public double shotsFor(double precision, double level) {
    if (!model.varies(Quantity.R)) {
      return Double.NaN;
    }
    GaussianState further =
        GaussianState.of(
            Math.min(truth.r() + precision, GaussianState.MAX_R),
            truth.nbar(),
            truth.alpha(),
            truth.angle());
    double[] nuisances = solver.decode(x).nuisances();
    double reach = solver.encode(new Parameters(further, nuisances))[0] - x[0];
    double shots = Math.ceil(covariance[0][0] * Math.pow(Normal.halfWidth(level) / reach, 2));
    return shots > 0 ? shots : Double.POSITIVE_INFINITY;
  }
}
