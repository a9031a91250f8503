package org.fockfit.model;

/** Dot products for the innermost loops. */
public final class Sums {
  private Sums() {}

  /**
   * Those of four rows with a stretch of one vector. Java neither vectorises nor reorders a sum of
   * doubles, so four at once take as long as one.
   */
  public static void four(
      double[][] rows, int row, double[] vector, int first, int length, double[] out, int at) {
    double[] a = rows[row];
    double[] b = rows[row + 1];
    double[] c = rows[row + 2];
    double[] d = rows[row + 3];
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int n = 0; n < length; n++) {
      double x = vector[first + n];
      sumA += a[n] * x;
      sumB += b[n] * x;
      sumC += c[n] * x;
      sumD += d[n] * x;
    }
    out[at] = sumA;
    out[at + 1] = sumB;
    out[at + 2] = sumC;
    out[at + 3] = sumD;
  }

  /** Those of the first two rows with the start of a vector. */
  public static void two(double[][] rows, double[] vector, int length, double[] out) {
    double[] a = rows[0];
    double[] b = rows[1];
    double sumA = 0;
    double sumB = 0;
    for (int n = 0; n < length; n++) {
      sumA += a[n] * vector[n];
      sumB += b[n] * vector[n];
    }
    out[0] = sumA;
    out[1] = sumB;
  }
}
