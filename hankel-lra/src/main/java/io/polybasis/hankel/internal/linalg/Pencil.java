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
  /** The lower triangle of L⁻¹AL⁻ᵀ, where M = LLᵀ. */
  private final DoubleDoubleVector[] reduced;

  /** The order of the leading block in which M is positive definite. */
  private final int size;

  /** Only the largest leading block in which M is positive definite counts. */
  public Pencil(DD[][] a, DD[][] m) {
    DoubleDoubleVector[] factor = rowsOf(m);
    size = factorise(factor);
    DoubleDoubleVector[] half = rowsOf(a);
    solve(factor, half, false);
    reduced = new DoubleDoubleVector[size];
    for (int r = 0; r < size; r++) {
      reduced[r] = new DoubleDoubleVector(size);
      for (int s = 0; s < size; s++) {
        reduced[r].set(s, half[s].get(r));
      }
    }
    solve(factor, reduced, true);
  }

  private static DoubleDoubleVector[] rowsOf(DD[][] matrix) {
    return Arrays.stream(matrix).map(DoubleDoubleVector::of).toArray(DoubleDoubleVector[]::new);
  }

  /** Turns the rows into those of their Cholesky factor, and returns how many it could. */
  private static int factorise(DoubleDoubleVector[] rows) {
    for (int r = 0; r < rows.length; r++) {
      substitute(rows, rows[r], r);
      DD pivot = rows[r].get(r).subtract(rows[r].dot(rows[r], 0, r));
      if (!(pivot.hi() > 0)) {
        return r;
      }
      rows[r].set(r, pivot.sqrt());
    }
    return rows.length;
  }

  /** Multiplies each row by L⁻ᵀ, either whole or up to the diagonal. */
  private void solve(DoubleDoubleVector[] factor, DoubleDoubleVector[] rows, boolean triangle) {
    for (int r = 0; r < size; r++) {
      substitute(factor, rows[r], triangle ? r + 1 : size);
    }
  }

  /** Replaces the first entries of x by those of L⁻¹x. */
  private static void substitute(DoubleDoubleVector[] factor, DoubleDoubleVector x, int count) {
    for (int s = 0; s < count; s++) {
      x.set(s, x.get(s).subtract(x.dot(factor[s], 0, s)).divide(factor[s].get(s)));
    }
  }

  /** The eigenvalues of that block, ascending. It can be called once. */
  public DD[] eigenvalues() {
    DD[] diagonal = new DD[size];
    DD[] squares = new DD[size];
    for (int r = size - 1; r >= 0; r--) {
      diagonal[size - 1 - r] = reduced[r].get(r);
      squares[size - 1 - r] = reflect(r);
    }
    return Tridiagonal.eigenvalues(diagonal, squares);
  }

  /**
   * One step towards tridiagonal form: a Householder reflection of the block before row r. Returns
   * the square of the off-diagonal entry that it leaves.
   */
  private DD reflect(int r) {
    DoubleDoubleVector v = reduced[r];
    DD square = v.dot(v, 0, r);
    if (square.isZero()) {
      return square;
    }
    DD norm = v.get(r - 1).hi() < 0 ? square.sqrt().negate() : square.sqrt();
    v.set(r - 1, v.get(r - 1).add(norm));
    DD scale = norm.multiply(v.get(r - 1)).reciprocal();
    DoubleDoubleVector w = new DoubleDoubleVector(r);
    for (int s = 0; s < r; s++) {
      w.set(s, reduced[s].dot(v, 0, s + 1).multiply(scale));
      w.subtract(v.get(s).multiply(scale).negate(), reduced[s], 0, s);
    }
    w.subtract(v.dot(w, 0, r).multiply(scale).scalb(-1), v, 0, r);
    for (int s = 0; s < r; s++) {
      reduced[s].subtract(v.get(s), w, 0, s + 1);
      reduced[s].subtract(w.get(s), v, 0, s + 1);
    }
    return square;
  }
}
