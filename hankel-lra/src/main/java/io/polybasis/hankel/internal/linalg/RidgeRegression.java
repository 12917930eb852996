package io.polybasis.hankel.internal.linalg;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Minimises ‖Ax − b‖² + λ²‖Nx‖², where N holds the norms of A's columns.
 *
 * <p>Exponentials are nearly dependent, so the normal equations and an explicit pseudo-inverse both
 * lose half the digits. A QR factorisation of A stacked on λI does not.
 */
public final class RidgeRegression {
  private RidgeRegression() {}

  /** Solves for the matrix given by its columns. */
  public static double[] solve(double[][] columns, double[] b, double lambda) {
    return solve(columns, b, j -> lambda);
  }

  /** Solves with a λ of its own for each column. */
  public static double[] solve(double[][] columns, double[] b, IntToDoubleFunction lambda) {
    int unknowns = columns.length;
    double[] x = new double[unknowns];
    if (unknowns == 0) {
      return x;
    }
    double[] scales = new double[unknowns];
    double[][] stacked = new double[unknowns][b.length + unknowns];
    for (int j = 0; j < unknowns; j++) {
      double norm = VectorArithmetic.norm(columns[j]);
      scales[j] = norm > 0 ? 1 / norm : 0;
      for (int i = 0; i < b.length; i++) {
        stacked[j][i] = columns[j][i] * scales[j];
      }
      stacked[j][b.length + j] = lambda.applyAsDouble(j);
    }
    StaircaseQr qr = new StaircaseQr(stacked);
    // The second pass solves for the first one's residual, which removes QR's rounding error.
    for (int pass = 0; pass < 2; pass++) {
      double[] residual = pass == 0 ? b : VectorArithmetic.residual(columns, x, b);
      double[] step = qr.solve(Arrays.copyOf(residual, b.length + unknowns));
      for (int j = 0; j < unknowns; j++) {
        x[j] += step[j] * scales[j];
      }
    }
    return x;
  }
}
