package io.polybasis.hankel.internal.compress;

import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** The leading eigenvectors of V diag(weights) Vᵀ, on the rows of a {@link WeightedRows}. */
final class Eigenspace {
  /** The factorisation stops once a diagonal entry is below minus this multiple of the pivot. */
  private static final double MAX_NEGATIVE_RATIO = 4;

  private final double[] distances;
  private final double[][] vandermonde;
  private final double[] weights;
  private final double[] eigenvalues;

  /** One eigenvector in each row, by descending eigenvalue. */
  private final DMatrixRMaj eigenvectors;

  /** Resolves the eigenvalues of the n × n matrix down to {@code floor}. */
  Eigenspace(long n, List<Term> terms, double[] weights, double floor) {
    WeightedRows rows = new WeightedRows(n);
    distances = rows.distances();
    vandermonde = rows.vandermonde(terms);
    this.weights = weights;
    double[][] factor = cholesky(floor);
    if (factor.length == 0) {
      eigenvalues = new double[0];
      eigenvectors = new DMatrixRMaj(0, 0);
      return;
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd = svd(new DMatrixRMaj(factor), false);
    DMatrixRMaj singular = svd.getW(null);
    eigenvectors = svd.getV(null, true);
    SingularOps_DDRM.descendingOrder(null, false, singular, eigenvectors, true);
    eigenvalues = new double[factor.length];
    Arrays.setAll(eigenvalues, r -> singular.get(r, r) * singular.get(r, r));
  }

  private static SingularValueDecomposition_F64<DMatrixRMaj> svd(DMatrixRMaj a, boolean left) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(a.numRows, a.numCols, left, !left, true);
    if (!svd.decompose(a)) {
      throw new ArithmeticException("the SVD of a Hankel factor did not converge");
    }
    return svd;
  }

  /** The columns of a pivoted Cholesky factor, down to pivots at the floor. */
  private double[][] cholesky(double floor) {
    double[] remainder =
        Arrays.stream(vandermonde)
            .mapToDouble(v -> VectorArithmetic.dot(VectorArithmetic.product(weights, v), v, 0))
            .toArray();
    List<double[]> columns = new ArrayList<>();
    while (columns.size() < remainder.length) {
      int pivot = 0;
      for (int i = 1; i < remainder.length; i++) {
        pivot = remainder[i] > remainder[pivot] ? i : pivot;
      }
      if (!(remainder[pivot] > floor)) {
        break;
      }
      double[] weighted = VectorArithmetic.product(weights, vandermonde[pivot]);
      double[] column =
          Arrays.stream(vandermonde)
              .mapToDouble(v -> VectorArithmetic.dot(weighted, v, 0))
              .toArray();
      for (double[] earlier : columns) {
        VectorArithmetic.addScaled(column, -earlier[pivot], earlier, 0);
      }
      double pivotValue = remainder[pivot];
      column = VectorArithmetic.scaled(column, 1 / Math.sqrt(pivotValue));
      VectorArithmetic.addScaled(remainder, -1, VectorArithmetic.product(column, column), 0);
      // Noise is indefinite, and dividing by pivots below it would inflate it.
      if (Arrays.stream(remainder).min().orElseThrow() < -MAX_NEGATIVE_RATIO * pivotValue) {
        break;
      }
      remainder[pivot] = 0;
      columns.add(column);
    }
    return columns.toArray(double[][]::new);
  }

  int countAbove(double level) {
    return (int) Arrays.stream(eigenvalues).filter(value -> value > level).count();
  }

  /**
   * Polynomials whose coefficients span the first k eigenvectors, by their values at the nodes.
   *
   * <p>An eigenvector spreads over every scale of the index, so its rounding errors at fast nodes
   * would swamp the slowest rates. So the basis is rotated until each vector covers one scale.
   */
  double[][] polynomials(int k) {
    double[][] values = new double[k][weights.length];
    if (k == 0) {
      return values;
    }
    DMatrixRMaj leading = CommonOps_DDRM.extract(eigenvectors, 0, k, 0, distances.length);
    DMatrixRMaj graded = leading.copy();
    CommonOps_DDRM.divideCols(
        graded, Arrays.stream(distances).map(d -> Math.sqrt(d + 1)).toArray());
    DMatrixRMaj local = CommonOps_DDRM.mult(svd(graded, true).getU(null, true), leading, null);
    for (int i = 0; i < vandermonde.length; i++) {
      for (int r = 0; r < k; r++) {
        VectorArithmetic.addScaled(values[r], local.get(r, i), vandermonde[i], 0);
      }
    }
    return values;
  }
}
