package io.polybasis.examples;

import io.polybasis.hankel.HankelLra;
import io.polybasis.hankel.PsdFactor;

/**
 * The filters of spectral filtering are the top eigenvectors of the Hankel matrix of h(t) = 2/((t +
 * 2)³ − (t + 2)). This finds them for a million steps, without forming the matrix.
 */
public final class SpectralFilters {
  private static final int N = 1 << 20;

  private SpectralFilters() {}

  public static void main(String[] args) {
    PsdFactor factor =
        HankelLra.withTolerance(1e-13).approximateSymbol(N, SpectralFilters::symbol).psdFactor();
    double[] eigenvalues = factor.eigenvalues();

    for (int r = 0; r < 5; r++) {
      double[] filter = factor.eigenvector(r, 0, N);
      double firstRow = 0;
      for (int j = N - 1; j >= 0; j--) {
        firstRow += symbol(j) * filter[j];
      }
      System.out.printf(
          "eigenvalue %.6e; in the first row of Hv, error %.1e%n",
          eigenvalues[r], Math.abs(firstRow - eigenvalues[r] * filter[0]));
    }
  }

  private static double symbol(long t) {
    double s = t + 2.0;
    return 2 / (s * s * s - s);
  }
}
