package io.polybasis.hankel.internal.compress;

import io.polybasis.hankel.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * O(log n) weighted rows that stand for all n in any inner product of Vandermonde columns.
 *
 * <p>Each pair of neighbouring rows is first rotated into its sum and its difference. That keeps
 * the nodes near 1 apart from those near −1, whose rounding errors would otherwise swamp each
 * other's slowest rates. Within one doubling of the distance from an end, these are smooth or
 * negligible, so a Gauss rule for sums over equally spaced points replaces each such stretch. Its
 * rows fall between the integers.
 */
final class WeightedRows {

  /** Row d plus {@code nextRowSign} times row d + 1, counted from one end. */
  private record Row(double distance, boolean fromEnd, int nextRowSign, double scale) {}

  private final long rowCount;
  private final List<Row> rows = new ArrayList<>();

  /** Each Gauss point in a stretch gains a factor of 34 in an inner product. */
  WeightedRows(long rowCount, int gaussPoints) {
    this.rowCount = rowCount;
    long pairs = rowCount / 2;
    for (boolean fromEnd : new boolean[] {false, true}) {
      long end = fromEnd ? pairs / 2 : pairs - pairs / 2;
      for (long start = 0; start < end; ) {
        long length = Math.min(Math.max(gaussPoints, start), end - start);
        addStretch(2 * start, length, (int) Math.min(gaussPoints, length), fromEnd);
        start += length;
      }
    }
    if (rowCount % 2 == 1) {
      rows.add(new Row((double) (pairs / 2 * 2), true, 0, 1));
    }
  }

  /** Golub and Welsch's method, on the recurrence of the discrete Chebyshev polynomials. */
  private void addStretch(long start, long length, int points, boolean fromEnd) {
    double size = (double) length;
    DMatrixRMaj jacobi = new DMatrixRMaj(points, points);
    for (int k = 1; k < points; k++) {
      double entry = k * Math.sqrt((size * size - k * k) / (4 * k * k - 1));
      jacobi.set(k, k - 1, entry);
      jacobi.set(k - 1, k, entry);
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(points, true, true);
    if (!eigen.decompose(jacobi)) {
      throw new ArithmeticException(
          "the eigenvalues for a Gauss rule on " + length + " rows did not converge");
    }
    for (int k = 0; k < points; k++) {
      double distance = (double) (start + length - 1) + eigen.getEigenvalue(k).real;
      double scale = Math.sqrt(size / 2) * Math.abs(eigen.getEigenVector(k).get(0));
      // A stretch this short is its own rule, which needs no rounding error.
      distance = length == points ? Math.rint(distance) : distance;
      scale = length == points ? Math.sqrt(0.5) : scale;
      rows.add(new Row(distance, fromEnd, 1, scale));
      rows.add(new Row(distance, fromEnd, -1, scale));
    }
  }

  /** Each row's distance from the nearer end. */
  double[] distances() {
    return rows.stream().mapToDouble(Row::distance).toArray();
  }

  /** A term's Vandermonde column on these rows. */
  double[] column(Term term) {
    double oneMinusDecay = -Math.expm1(-term.rate());
    double[] column = new double[rows.size()];
    Arrays.setAll(column, i -> entry(rows.get(i), term, oneMinusDecay));
    return column;
  }

  private double entry(Row row, Term term, double oneMinusDecay) {
    double scale = term.alternating() && row.fromEnd && rowCount % 2 == 0 ? -row.scale : row.scale;
    boolean falling = row.fromEnd == term.reversed();
    double d =
        falling ? row.distance : (double) (rowCount - 1 - Math.abs(row.nextRowSign)) - row.distance;
    if (row.nextRowSign == 0) {
      return scale * term.decay(d);
    }
    // The larger of the two powers, times 1 ± e^(−y) without cancellation.
    boolean adding = term.alternating() == (row.nextRowSign < 0);
    return scale
        * term.decay(d)
        * (adding ? 2 - oneMinusDecay : falling ? oneMinusDecay : -oneMinusDecay);
  }
}
