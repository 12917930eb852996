package io.polybasis.hankel.internal.linalg;

import java.util.Arrays;
import java.util.Comparator;
import org.apache.commons.numbers.core.DD;

/**
 * The eigenvalues of a symmetric tridiagonal matrix in double-double, by the QL iteration in the
 * root-free form of Pal, Walker and Kahan.
 */
final class Tridiagonal {
  /** An off-diagonal entry under this share of the norm is rounding error. */
  private static final double NEGLIGIBLE = 0x1p-106;

  /** The iteration converges cubically, so only input that is not finite comes this far. */
  private static final int MAX_SWEEPS = 50;

  private Tridiagonal() {}

  /** Ascending. squares[r] is the squared entry between rows r and r + 1. Overwrites both. */
  static DD[] eigenvalues(DD[] diagonal, DD[] squares) {
    double norm = 0;
    for (int r = 0; r < diagonal.length; r++) {
      norm = Math.max(norm, Math.abs(diagonal[r].hi()) + Math.sqrt(squares[r].hi()));
    }
    double negligibleSquare = Math.pow(NEGLIGIBLE * norm, 2);
    for (int top = 0; top < diagonal.length; top++) {
      for (int sweep = 0; sweep < MAX_SWEEPS && squares[top].hi() > negligibleSquare; sweep++) {
        int bottom = top + 1;
        while (squares[bottom].hi() > negligibleSquare) {
          bottom++;
        }
        sweep(diagonal, squares, top, bottom);
      }
    }
    Arrays.sort(diagonal, Comparator.comparingDouble(DD::hi).thenComparingDouble(DD::lo));
    return diagonal;
  }

  /** Wilkinson's shift: the eigenvalue of the top 2 × 2 block that is nearer its first entry. */
  private static DD shift(DD first, DD second, DD square) {
    DD half = second.subtract(first).scalb(-1);
    DD root = half.square().add(square).sqrt();
    return first.subtract(square.divide(half.hi() < 0 ? half.subtract(root) : half.add(root)));
  }

  /** One QL step, in which each rotation appears only by its squared cosine and sine. */
  private static void sweep(DD[] diagonal, DD[] squares, int top, int bottom) {
    DD shift = shift(diagonal[top], diagonal[top + 1], squares[top]);
    DD cosSquare = DD.ONE;
    DD sinSquare = DD.ZERO;
    DD shifted = diagonal[bottom].subtract(shift);
    DD pivotSquare = shifted.square();
    for (int r = bottom - 1; r >= top; r--) {
      DD lengthSquare = pivotSquare.add(squares[r]);
      squares[r + 1] = sinSquare.multiply(lengthSquare);
      DD ifPivotVanishes = cosSquare.multiply(squares[r]);
      cosSquare = pivotSquare.divide(lengthSquare);
      sinSquare = squares[r].divide(lengthSquare);
      DD below = shifted;
      shifted = cosSquare.multiply(diagonal[r].subtract(shift)).subtract(sinSquare.multiply(below));
      diagonal[r + 1] = below.add(diagonal[r].subtract(shifted));
      pivotSquare =
          cosSquare.hi() > 0x1p-500 ? shifted.square().divide(cosSquare) : ifPivotVanishes;
    }
    squares[top] = sinSquare.multiply(pivotSquare);
    diagonal[top] = shift.add(shifted);
  }
}
