package io.polybasis.hankel.internal.linalg;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.linsol.qr.LinearSolverQrHouseCol_DDRM;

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
    DMatrixRMaj stacked = new DMatrixRMaj(b.length + unknowns, unknowns);
    for (int j = 0; j < unknowns; j++) {
      double norm = VectorArithmetic.norm(columns[j]);
      scales[j] = norm > 0 ? 1 / norm : 0;
      for (int i = 0; i < b.length; i++) {
        stacked.unsafe_set(i, j, columns[j][i] * scales[j]);
      }
      stacked.unsafe_set(b.length + j, j, lambda.applyAsDouble(j));
    }
    LinearSolverQrHouseCol_DDRM solver = new LinearSolverQrHouseCol_DDRM();
    if (!solver.setA(stacked)) {
      throw new ArithmeticException("the QR factorisation of the regression broke down");
    }
    // The second pass solves for the first one's residual, which removes QR's rounding error.
    DMatrixRMaj step = new DMatrixRMaj(unknowns, 1);
    for (int pass = 0; pass < 2; pass++) {
      double[] residual = Arrays.copyOf(VectorArithmetic.residual(columns, x, b), stacked.numRows);
      solver.solve(DMatrixRMaj.wrap(stacked.numRows, 1, residual), step);
      for (int j = 0; j < unknowns; j++) {
        x[j] += step.get(j) * scales[j];
      }
    }
    return x;
  }
}
