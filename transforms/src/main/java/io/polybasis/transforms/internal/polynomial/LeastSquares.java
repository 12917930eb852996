package io.polybasis.transforms.internal.polynomial;

import io.polybasis.transforms.internal.math.ExtendedVector;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;

/**
 * A Chebyshev series fitted to points of [−1, 1], by Householder QR on one block of rows at a time.
 * Each block is stacked under the triangle so far, so the memory is O(degree²).
 */
public final class LeastSquares {
  /** The triangle and a block then take about 500 MB. */
  public static final int MAX_DEGREE = 4095;

  /** Fewer rows at a time refactor the triangle more often, and more leave the cache. */
  private static final int MIN_BLOCK = 512;

  private LeastSquares() {}

  /**
   * Minimises Σ (weight·(p(point) − value))².
   *
   * @param data with more points than the degree
   * @throws ArithmeticException if doubles cannot hold the coefficients
   */
  public static double[] fit(Observations data, int degree) {
    double[] values = data.values;
    boolean isStiff = data.isStiff();
    int terms = degree + 1;
    int width = terms + 1;
    // The squares of the data as given might overflow.
    int valueExponent = Math.getExponent(data.largestValue());
    int block = Math.min(values.length, Math.max(MIN_BLOCK, width));
    DMatrixRMaj stacked = new DMatrixRMaj(width + block, width);
    DMatrixRMaj triangle = new DMatrixRMaj(width, width);
    QRDecompositionHouseholderColumn_DDRM qr = new QRDecompositionHouseholderColumn_DDRM();
    for (int first = 0; first < values.length; first += block) {
      int count = Math.min(block, values.length - first);
      stacked.reshape(width + count, width);
      for (int r = 0; r < count; r++) {
        int j = first + r;
        double weight = data.weights[j];
        fillRow(data.points[j], weight, stacked.data, r * width, terms);
        stacked.data[r * width + terms] = weight * Math.scalb(values[j], -valueExponent);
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
          "the points are too close together to fix a polynomial of degree " + degree);
    }
    ExtendedVector result = new ExtendedVector(terms);
    result.load(c, valueExponent);
    return result.toFiniteDoubles();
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

  /** weight·Tₖ(t), in Reinsch's form near the ends. */
  private static void fillRow(double t, double weight, double[] row, int at, int terms) {
    double end = Math.abs(t) < 0.5 ? 0 : Math.signum(t);
    double current = weight;
    // Tₖ₋₁, or else Tₖ − end·Tₖ₋₁.
    double other = end == 0 ? weight * t : weight * (1 - end * t);
    for (int k = 0; k < terms; k++) {
      row[at + k] = current;
      if (end == 0) {
        double next = 2 * t * current - other;
        other = current;
        current = next;
      } else {
        other = 2 * (t - end) * current + end * other;
        current = end * current + other;
      }
    }
  }
}
