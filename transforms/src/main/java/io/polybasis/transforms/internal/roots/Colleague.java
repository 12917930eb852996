package io.polybasis.transforms.internal.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The roots of a short Chebyshev series, as the eigenvalues of its colleague matrix (Good, 1961).
 */
final class Colleague {
  /** A scaling must shrink a row and its column by this much for balancing to go on. */
  private static final double MIN_GAIN = 0.9;

  private Colleague() {}

  /** For two or more coefficients whose last is not zero. Empty if the iteration fails. */
  static Optional<List<Complex_F64>> roots(double[] c) {
    int degree = c.length - 1;
    if (degree == 1) {
      return Optional.of(List.of(new Complex_F64(-c[0] / c[1], 0)));
    }
    if (degree == 2) {
      return Optional.of(quadratic(2 * c[2], c[1], c[0] - c[2]));
    }
    DMatrixRMaj matrix = new DMatrixRMaj(degree, degree);
    for (int k = 1; k < degree; k++) {
      // Row k multiplies T of degree − 1 − k by x, and x·T₀ is T₁ whole.
      matrix.set(k, k - 1, k == degree - 1 ? 1 : 0.5);
      matrix.set(k - 1, k, 0.5);
    }
    for (int k = 0; k < degree; k++) {
      matrix.add(0, k, -c[degree - 1 - k] / (2 * c[degree]));
    }
    return eigenvalues(matrix);
  }

  /** Overwrites the matrix. Empty if the iteration fails. */
  static Optional<List<Complex_F64>> eigenvalues(DMatrixRMaj matrix) {
    int degree = matrix.numRows;
    balance(matrix);
    EigenDecomposition_F64<DMatrixRMaj> solver =
        DecompositionFactory_DDRM.eig(degree, false, false);
    if (!solver.decompose(matrix)) {
      return Optional.empty();
    }
    List<Complex_F64> roots = new ArrayList<>();
    for (int k = 0; k < degree; k++) {
      roots.add(solver.getEigenvalue(k));
    }
    return Optional.of(roots);
  }

  /** The roots of ax² + bx + c. EJML's formula for 2 × 2 loses the small one beside a huge one. */
  private static List<Complex_F64> quadratic(double a, double b, double c) {
    double discriminant = b * b - 4 * a * c;
    double root = Math.sqrt(Math.abs(discriminant));
    if (discriminant <= 0) {
      return List.of(
          new Complex_F64(-b / (2 * a), root / (2 * a)),
          new Complex_F64(-b / (2 * a), -root / (2 * a)));
    }
    double larger = -(b + Math.copySign(root, b)) / 2;
    return List.of(new Complex_F64(larger / a, 0), new Complex_F64(c / larger, 0));
  }

  /**
   * Evens out the norms of rows and columns by powers of two (Parlett and Reinsch, 1969). A tiny
   * last coefficient makes the first row huge, and EJML does not balance.
   */
  private static void balance(DMatrixRMaj matrix) {
    int size = matrix.numRows;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = 0; i < size; i++) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < size; j++) {
          row += j == i ? 0 : Math.abs(matrix.unsafe_get(i, j));
          column += j == i ? 0 : Math.abs(matrix.unsafe_get(j, i));
        }
        double factor = Math.scalb(1.0, Math.getExponent(row / column) / 2);
        if (row > 0 && column > 0 && column * factor + row / factor < MIN_GAIN * (row + column)) {
          changed = true;
          for (int j = 0; j < size; j++) {
            matrix.unsafe_set(i, j, matrix.unsafe_get(i, j) / factor);
            matrix.unsafe_set(j, i, matrix.unsafe_get(j, i) * factor);
          }
        }
      }
    }
  }
}
