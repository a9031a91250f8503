package org.fockfit.ion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.fockfit.DataTable;
import org.fockfit.random.RandomStream;

/**
 * The spectra of equal ions under one beam, from the eigenvectors of their Hamiltonian, which the
 * product does not use. Each shot draws its own Fock number and detuning.
 */
public final class ChainLines {
  public static final int SHOTS = 100;

  private ChainLines() {}

  /** The share of the ions that a pulse of this Ω t and δ t flips, from n quanta. */
  public static double flipped(int ions, int sideband, int n, double area, double phase) {
    int most = sideband < 0 ? Math.min(n, ions) : ions;
    if (most == 0) {
      return 0;
    }
    double[] couplings = new double[most];
    Arrays.setAll(
        couplings,
        k -> area / 2 * Math.sqrt((k + 1.0) * (ions - k) * (sideband < 0 ? n - k : n + k + 1)));
    EigenDecomposition modes =
        new EigenDecomposition(
            IntStream.rangeClosed(0, most).mapToDouble(k -> k * phase).toArray(), couplings);
    RealMatrix vectors = modes.getV();
    Complex[] evolved = new Complex[most + 1];
    Arrays.setAll(
        evolved,
        j ->
            ComplexUtils.polar2Complex(1, modes.getRealEigenvalue(j))
                .multiply(vectors.getEntry(0, j)));
    double flips = 0;
    for (int k = 1; k <= most; k++) {
      Complex amplitude = Complex.ZERO;
      for (int j = 0; j <= most; j++) {
        amplitude = amplitude.add(evolved[j].multiply(vectors.getEntry(k, j)));
      }
      flips += k * Math.pow(amplitude.abs(), 2);
    }
    return flips / ions;
  }

  /**
   * One thermal ion's two lines, of 25 points each and a little off centre. The width is in kHz.
   */
  public static DataTable spectra(
      int ions, double nbar, double microseconds, double linewidth, RandomStream random) {
    double reach = 3 * Math.hypot(800 / microseconds, IonLab.RABI * ions / 4);
    double[] scanned = IntStream.rangeClosed(-12, 12).mapToDouble(i -> i * reach / 12).toArray();
    double turns = 2 * Math.PI * microseconds / 1000;
    double[][] lines = new double[2][scanned.length];
    for (int line = 0; line < 2; line++) {
      double centre = random.uniform(-reach, reach) / 6;
      for (int point = 0; point < scanned.length; point++) {
        for (int shot = 0; shot < SHOTS; shot++) {
          double detuning = scanned[point] - centre + linewidth * random.gaussian();
          double chance =
              flipped(
                  ions,
                  2 * line - 1,
                  IonLab.thermal(nbar, random),
                  turns * IonLab.RABI,
                  turns * detuning);
          lines[line][point] += random.uniform() < 0.01 + 0.97 * chance ? 1 : 0;
        }
        lines[line][point] /= SHOTS;
      }
    }
    return DataTable.of(
        Arrays.asList("detuning_khz", "p_red", "p_blue"), scanned, lines[0], lines[1]);
  }
}
