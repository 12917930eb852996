package io.polybasis.transforms.internal.fit;

import io.polybasis.transforms.internal.evaluate.RecurrenceSums;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;

/** A Chebyshev series fitted to points of [−1, 1] by QR, for any points and weights. */
final class LeastSquares {

  /** Fewer rows at a time refactor the triangle more often, and more leave the cache. */
  private static final int MIN_BLOCK = 512;

  private LeastSquares() {}

  /**
   * Minimises Σ (weight·(p(point) − value))², for at least as many distinct points as terms. One
   * block of rows at a time is stacked under the triangle so far, in O(terms²) memory.
   */
  static Expansion fit(Observations data, int terms) {
    double[] values = data.scaledValues();
    boolean isStiff = data.isStiff();
    int width = terms + 1;
    int block = Math.min(values.length, Math.max(MIN_BLOCK, width));
    DMatrixRMaj stacked = new DMatrixRMaj(width + block, width);
    DMatrixRMaj triangle = new DMatrixRMaj(width, width);
    QRDecompositionHouseholderColumn_DDRM qr = new QRDecompositionHouseholderColumn_DDRM();
    for (int first = 0; first < values.length; first += block) {
      int count = Math.min(block, values.length - first);
      stacked.reshape(width + count, width);
      double[] points = Arrays.copyOfRange(data.points, first, first + count);
      double[] weights = Arrays.copyOfRange(data.weights, first, first + count);
      RecurrenceSums.of(ScaledFamily.CHEBYSHEV, terms, points)
          .tabulate(
              ExtendedVector.of(weights),
              ExtendedVector.ones(terms),
              (k, r, value) -> stacked.unsafe_set(r, k, value));
      for (int r = 0; r < count; r++) {
        stacked.unsafe_set(r, terms, values[first + r] * weights[r]);
      }
      System.arraycopy(triangle.data, 0, stacked.data, count * width, width * width);
      if (isStiff) {
        sortRows(stacked);
      }
      qr.decompose(stacked);
      qr.getR(triangle, true);
    }
    double[] c = new double[terms];
    Arrays.setAll(c, k -> triangle.get(k, terms));
    TriangularSolver_DDRM.solveU(triangle.data, 0, width, terms, c, 0, 1, 1);
    if (!Arrays.stream(c).allMatch(Double::isFinite)) {
      throw new ArithmeticException(
          "the points are too close together to fix a polynomial of degree " + (terms - 1));
    }
    return data.unscaled(c);
  }

  /** Householder's method is stable under very unequal weights if the heavy rows come first. */
  private static void sortRows(DMatrixRMaj matrix) {
    double[][] rows = matrix.get2DData();
    double[] sizes = new double[rows.length];
    Arrays.setAll(
        sizes,
        r -> Arrays.stream(rows[r], 0, matrix.numCols - 1).map(Math::abs).max().orElseThrow());
    List<Integer> order =
        IntStream.range(0, rows.length)
            .boxed()
            .sorted(Comparator.comparingDouble(r -> -sizes[r]))
            .toList();
    for (int r = 0; r < rows.length; r++) {
      System.arraycopy(rows[order.get(r)], 0, matrix.data, r * matrix.numCols, matrix.numCols);
    }
  }
}
