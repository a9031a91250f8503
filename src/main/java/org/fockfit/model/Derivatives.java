package org.fockfit.model;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** The gradient of an objective and a positive stand-in for its Hessian, summed over data. */
public final class Derivatives {
  private final int size;
  private final double[] gradient;
  private final double[] curvature;

  /** The Jacobian's, filled up to a multiple of four, and a dot product for each. */
  private final double[][] rows;

  private final double[] sums;
  private double[] slopes = new double[0];
  private double[] weights = slopes;
  private double[] weighted = slopes;

  public Derivatives(int size) {
    this.size = size;
    gradient = new double[size];
    curvature = new double[size * size];
    rows = new double[(size + 3) / 4 * 4][];
    sums = new double[rows.length];
  }

  public double[] gradient() {
    return gradient;
  }

  /** Row by row. */
  public double[] curvature() {
    return curvature;
  }

  public void clear() {
    Arrays.fill(gradient, 0);
    Arrays.fill(curvature, 0);
  }

  /** Multiplies all that was added so far. */
  public void scale(double factor) {
    MathArrays.scaleInPlace(factor, gradient);
    MathArrays.scaleInPlace(factor, curvature);
  }

  /** Space for the objective's derivative by each predicted value, to be filled before adding. */
  public double[] slopes(int count) {
    if (slopes.length < count) {
      slopes = new double[2 * count];
      weights = new double[2 * count];
    }
    return slopes;
  }

  /** Space of the same length for its expected second derivative by each. */
  public double[] weights() {
    return weights;
  }

  /** Adds the data by the chain rule; jacobian[j][i] is how parameter j moves prediction i. */
  public void add(double[][] jacobian, int count) {
    if (size == 2) {
      addPair(jacobian[0], jacobian[1], count);
      return;
    }
    if (weighted.length < count) {
      weighted = new double[slopes.length];
    }
    for (int j = 0; j < rows.length; j++) {
      rows[j] = jacobian[Math.min(j, size - 1)];
    }
    sumRows(slopes, count, size);
    for (int j = 0; j < size; j++) {
      gradient[j] += sums[j];
    }
    for (int j = 0; j < size; j++) {
      double[] row = rows[j];
      for (int i = 0; i < count; i++) {
        weighted[i] = weights[i] * row[i];
      }
      sumRows(weighted, count, j + 1);
      for (int k = 0; k <= j; k++) {
        curvature[j * size + k] += sums[k];
        curvature[k * size + j] = curvature[j * size + k];
      }
    }
  }

  private void sumRows(double[] vector, int count, int wanted) {
    for (int row = 0; row < wanted; row += 4) {
      Sums.four(rows, row, vector, 0, count, sums, row);
    }
  }

  /** The default model's case in one pass, where the five sums do not wait for each other. */
  private void addPair(double[] first, double[] second, int count) {
    double g0 = 0;
    double g1 = 0;
    double h00 = 0;
    double h01 = 0;
    double h11 = 0;
    for (int i = 0; i < count; i++) {
      double bend = weights[i] * first[i];
      g0 += slopes[i] * first[i];
      g1 += slopes[i] * second[i];
      h00 += bend * first[i];
      h01 += bend * second[i];
      h11 += weights[i] * second[i] * second[i];
    }
    gradient[0] += g0;
    gradient[1] += g1;
    curvature[0] += h00;
    curvature[1] += h01;
    curvature[2] += h01;
    curvature[3] += h11;
  }

  /** Adds the square of a residual that the parameters at these places move, and returns it. */
  public double addSquare(double residual, int[] places, double[] slope) {
    for (int j = 0; j < places.length; j++) {
      gradient[places[j]] += 2 * residual * slope[j];
      for (int k = 0; k < places.length; k++) {
        curvature[places[j] * size + places[k]] += 2 * slope[j] * slope[k];
      }
    }
    return residual * residual;
  }

  /** Adds a multiple of other derivatives, which are by the first of these parameters. */
  public void addAll(Derivatives other, double factor) {
    for (int j = 0; j < other.size; j++) {
      gradient[j] += factor * other.gradient[j];
      for (int k = 0; k < other.size; k++) {
        curvature[j * size + k] += factor * other.curvature[j * other.size + k];
      }
    }
  }
}
