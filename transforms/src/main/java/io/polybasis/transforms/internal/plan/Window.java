package io.polybasis.transforms.internal.plan;

import io.polybasis.transforms.internal.math.Tabulation;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of columns, with the rows that matter for them, on which both of a step's diagonals fit
 * in doubles once a power of two is taken out of each.
 *
 * <p>Nearly every step is one window. With α = 500, D1 grows as i^500 and D2 falls as fast, though
 * their product stays near 1 along the diagonal and is negligible far from it.
 *
 * @param firstRow the window holds the rows from here to {@code to}
 * @param leftExponent that of D1's largest value on those rows
 * @param rightExponent that of D2 at the first column
 * @param spread how many binary orders D1 and D2 vary by over the columns, together
 */
record Window(int firstRow, int from, int to, int leftExponent, int rightExponent, int spread) {
  /**
   * The binary orders that a diagonal may cover. With the data's 200, this is far from overflow.
   */
  private static final int RANGE = 300;

  /** Rows whose D1 is this many binary orders under the largest are left out. */
  private static final int NEGLIGIBLE = 2 * RANGE;

  /** Covers the columns of a matrix whose entries lie at most {@code reach} above the diagonal. */
  static List<Window> cover(Tabulation left, Tabulation right, int size, int reach) {
    List<Window> windows = new ArrayList<>();
    for (int from = 0; from < size; from = windows.get(windows.size() - 1).to) {
      int leftSpread = 0;
      int rightSpread = 0;
      int to = from;
      while (to < size && Math.max(leftSpread, rightSpread) <= RANGE) {
        leftSpread = Math.max(leftSpread, Math.abs(left.exponent(to) - left.exponent(from)));
        rightSpread = Math.max(rightSpread, Math.abs(right.exponent(to) - right.exponent(from)));
        to = Math.min(size, Math.min(left.nextAnchor(to), right.nextAnchor(to)));
      }
      int row = Math.max(0, from - reach);
      int largest = Integer.MIN_VALUE;
      for (int k = row; k < to; k = left.nextAnchor(k)) {
        largest = Math.max(largest, left.exponent(k));
      }
      while (left.exponent(row) < largest - NEGLIGIBLE) {
        row = left.nextAnchor(row);
      }
      // An even first row keeps each parity where it was.
      int firstRow = Math.min(row, from) & -2;
      windows.add(
          new Window(firstRow, from, to, largest, right.exponent(from), leftSpread + rightSpread));
    }
    return windows;
  }

  int size() {
    return to - firstRow;
  }

  int exponent() {
    return leftExponent + rightExponent;
  }

  /** Whether the diagonals can keep the power of two themselves. */
  boolean isWhole(int size) {
    return from == 0 && to == size && Math.abs(exponent()) <= RANGE + 100;
  }
}
