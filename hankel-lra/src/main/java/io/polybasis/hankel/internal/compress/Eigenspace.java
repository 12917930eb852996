package io.polybasis.hankel.internal.compress;

import io.polybasis.hankel.internal.linalg.SingularValues;
import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The leading eigenvectors of V diag(weights) Vᵀ, on the rows of a {@link WeightedRows}. */
final class Eigenspace {
  /** Gauss points in a stretch. Fewer make the eigenvectors too rough to yield accurate nodes. */
  private static final int GAUSS_POINTS = 10;

  /** The factorisation stops once a diagonal entry is below minus this multiple of the pivot. */
  private static final double MAX_NEGATIVE_RATIO = 4;

  /** For each row, a factor that falls with its distance from the nearer end. */
  private final double[] grades;

  private final double[][] columns;
  private final double[][] rows;
  private final double[][] factor;
  private final SingularValues singular;

  /** Resolves the eigenvalues of the n × n matrix down to {@code floor}. */
  Eigenspace(long n, List<Term> terms, double[] weights, double floor) {
    WeightedRows weighted = new WeightedRows(n, GAUSS_POINTS);
    grades = Arrays.stream(weighted.distances()).map(d -> 1 / Math.sqrt(d + 1)).toArray();
    columns = terms.stream().map(weighted::column).toArray(double[][]::new);
    rows = new double[grades.length][columns.length];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < rows.length; i++) {
        rows[i][j] = columns[j][i];
      }
    }
    factor = cholesky(weights, floor);
    singular = new SingularValues(factor);
  }

  /** The columns of a pivoted Cholesky factor, down to pivots at the floor. */
  private double[][] cholesky(double[] weights, double floor) {
    double[] remainder = new double[rows.length];
    Arrays.setAll(
        remainder,
        i -> VectorArithmetic.dot(VectorArithmetic.product(weights, rows[i]), rows[i], 0));
    List<double[]> found = new ArrayList<>();
    while (found.size() < remainder.length) {
      int pivot = VectorArithmetic.indexOfMax(remainder);
      double pivotValue = remainder[pivot];
      if (!(pivotValue > floor)) {
        break;
      }
      double[] column =
          VectorArithmetic.combination(columns, VectorArithmetic.product(weights, rows[pivot]));
      for (double[] earlier : found) {
        VectorArithmetic.addScaled(column, -earlier[pivot], earlier, 0);
      }
      column = VectorArithmetic.scaled(column, 1 / Math.sqrt(pivotValue));
      VectorArithmetic.addScaled(remainder, -1, VectorArithmetic.product(column, column), 0);
      // Noise is indefinite, and dividing by pivots below it would inflate it.
      if (Arrays.stream(remainder).min().orElseThrow() < -MAX_NEGATIVE_RATIO * pivotValue) {
        break;
      }
      remainder[pivot] = 0;
      found.add(column);
    }
    return found.toArray(double[][]::new);
  }

  int countAbove(double level) {
    int count = 0;
    while (count < factor.length && eigenvalue(count) > level) {
      count++;
    }
    return count;
  }

  /** The eigenvalue with this index, or zero beyond those resolved. */
  double eigenvalue(int r) {
    return r < factor.length ? singular.value(r) * singular.value(r) : 0;
  }

  /** Polynomials whose coefficients span the first k eigenvectors, by their values at the nodes. */
  double[][] polynomials(int k) {
    double[][] basis = new double[k][];
    Arrays.setAll(
        basis,
        r ->
            VectorArithmetic.combination(
                factor, VectorArithmetic.scaled(singular.vector(r), 1 / singular.value(r))));
    separateScales(basis);
    Arrays.setAll(basis, r -> VectorArithmetic.combination(rows, basis[r]));
    return basis;
  }

  /**
   * An eigenvector spreads over every scale of the index, so its rounding errors at fast nodes
   * would swamp the slowest rates. Pivoted Gram–Schmidt, with the rows graded, leaves each vector
   * one scale.
   */
  private void separateScales(double[][] basis) {
    Arrays.setAll(basis, r -> VectorArithmetic.product(basis[r], grades));
    double[] sizes = new double[basis.length];
    Arrays.setAll(sizes, r -> VectorArithmetic.norm(basis[r]));
    for (int r = 0; r < basis.length; r++) {
      int largest = VectorArithmetic.indexOfMax(sizes);
      double[] vector = basis[largest];
      basis[largest] = basis[r];
      sizes[r] = -1;
      double square = VectorArithmetic.dot(vector, vector, 0);
      for (int s = r + 1; s < basis.length; s++) {
        VectorArithmetic.addScaled(
            basis[s], -VectorArithmetic.dot(basis[s], vector, 0) / square, vector, 0);
        sizes[s] = VectorArithmetic.norm(basis[s]);
      }
      for (int i = 0; i < vector.length; i++) {
        vector[i] /= grades[i];
      }
      basis[r] = vector;
    }
  }
}
