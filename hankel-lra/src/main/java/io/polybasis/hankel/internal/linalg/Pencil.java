package io.polybasis.hankel.internal.linalg;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * The eigenvalues of Ax = μMx for symmetric A and M, in double-double.
 *
 * <p>A rate of 1e-12 must come out to many digits beside rates near 1, and EJML's solvers give an
 * absolute accuracy of only 1e-16.
 */
public final class Pencil {
  /** Each bisection gains one bit, and a double-double has about this many. */
  private static final int BISECTIONS = 104;

  /** L⁻¹AL⁻ᵀ, where M = LLᵀ. */
  private final DD[][] reduced;

  /** The order of the leading block in which M is positive definite. */
  private int size;

  /**
   * Overwrites both matrices. Only the largest leading block in which M is positive definite
   * counts.
   */
  public Pencil(DD[][] a, DD[][] m) {
    reduced = a;
    for (; size < m.length && m[size][size].hi() > 0; size++) {
      DD[] column = new DD[m.length];
      DD scale = m[size][size].sqrt().reciprocal();
      Arrays.setAll(column, s -> m[s][size].multiply(scale));
      for (int s = size + 1; s < m.length; s++) {
        subtract(m[s], column[s], column, size + 1);
      }
      eliminate(size, scale, column);
    }
  }

  /** Normalises basis vector r, and takes column[s] times it from each later vector s. */
  private void eliminate(int r, DD scale, DD[] column) {
    Arrays.setAll(reduced[r], s -> reduced[r][s].multiply(scale));
    for (int s = r + 1; s < reduced.length; s++) {
      subtract(reduced[s], column[s], reduced[r], 0);
    }
    for (DD[] row : reduced) {
      row[r] = row[r].multiply(scale);
      subtract(row, row[r], column, r + 1);
    }
  }

  /** The eigenvalues of that block, ascending, by bisection on a tridiagonal form. */
  public DD[] eigenvalues() {
    int k = size;
    DD[][] a = new DD[k][];
    Arrays.setAll(a, r -> Arrays.copyOf(reduced[r], k));
    DD[] squares = new DD[k];
    double bound = 0;
    for (int r = 0; r < k; r++) {
      squares[r] = reflect(a, r);
      bound = Math.max(bound, Math.abs(a[r][r].hi()) + Math.sqrt(squares[r].hi()));
    }
    DD[] values = new DD[k];
    for (int r = 0; r < k; r++) {
      values[r] = DD.ZERO;
      for (int step = 0; step < BISECTIONS; step++) {
        double half = Math.scalb(bound, -step);
        values[r] = values[r].add(countBelow(a, squares, values[r]) > r ? -half : half);
      }
    }
    return values;
  }

  /**
   * One step towards tridiagonal form: a Householder reflection of the block after r. Returns the
   * square of the off-diagonal entry that it leaves.
   */
  private static DD reflect(DD[][] a, int r) {
    DD[] v = a[r].clone();
    DD square = dot(v, v, r + 1);
    if (square.isZero()) {
      return square;
    }
    DD norm = v[r + 1].hi() < 0 ? square.sqrt().negate() : square.sqrt();
    v[r + 1] = v[r + 1].add(norm);
    DD scale = norm.multiply(v[r + 1]).reciprocal();
    DD[] w = new DD[a.length];
    for (int s = r + 1; s < a.length; s++) {
      w[s] = dot(a[s], v, r + 1).multiply(scale);
    }
    subtract(w, dot(v, w, r + 1).multiply(scale).scalb(-1), v, r + 1);
    for (int s = r + 1; s < a.length; s++) {
      subtract(a[s], v[s], w, r + 1);
      subtract(a[s], w[s], v, r + 1);
    }
    return square;
  }

  /** Sturm's count of the eigenvalues below a shift. */
  private static int countBelow(DD[][] a, DD[] squares, DD shift) {
    int count = 0;
    DD carried = DD.ZERO;
    for (int r = 0; r < a.length; r++) {
      DD pivot = a[r][r].subtract(shift).subtract(carried);
      count += pivot.hi() < 0 ? 1 : 0;
      carried = squares[r].divide(pivot.isZero() ? DD.of(0x1p-200) : pivot);
    }
    return count;
  }

  private static DD dot(DD[] x, DD[] y, int from) {
    DD sum = DD.ZERO;
    for (int k = from; k < x.length; k++) {
      sum = sum.add(x[k].multiply(y[k]));
    }
    return sum;
  }

  private static void subtract(DD[] y, DD factor, DD[] x, int from) {
    for (int k = from; k < y.length; k++) {
      y[k] = y[k].subtract(factor.multiply(x[k]));
    }
  }
}
