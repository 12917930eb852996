package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * {@link Clenshaw}'s recurrence on plain doubles, with points that take one form of it across the
 * lanes. It does the same operations as at one point, and so gives the same bits.
 */
final class ClenshawLanes {
  /** Long enough to repay a vector loop's set-up, with three rows still near the first cache. */
  static final int CAPACITY = 2048;

  final double[] sums;
  private final double[] points;
  private final double[] others;
  private int count;

  ClenshawLanes(Scratch scratch) {
    sums = scratch.array(CAPACITY);
    points = scratch.array(CAPACITY);
    others = scratch.array(CAPACITY);
  }

  /**
   * Takes the points x[places[b]] for from ≤ b &lt; to, and returns whether they run on
   * differences.
   */
  boolean load(EndTables tables, double[] x, int[] places, int from, int to) {
    boolean fromEnd = tables.takesDifferences(x[places[from]]);
    double origin = fromEnd ? tables.end : 0;
    count = to - from;
    for (int j = 0; j < count; j++) {
      points[j] = x[places[from + j]] - origin;
    }
    Scratch.clear(sums, 0, count);
    Scratch.clear(others, 0, count);
    return fromEnd;
  }

  void sum(EndTables tables, double[] c, int length, boolean fromEnd) {
    for (int k = length - 1; k >= 0; k--) {
      double term = c[k] * tables.atEnd.values[k];
      if (fromEnd) {
        stepDifferences(term, tables.slopes[k], tables.carries[k]);
      } else {
        stepValues(term, tables.slopes[k], tables.offsets[k], tables.carries[k + 1]);
      }
    }
  }

  private void stepDifferences(double term, double slope, double carry) {
    for (int j = 0; j < count; j++) {
      double sum = (sums[j] + term) + slope * points[j] * others[j];
      others[j] = sum + carry * others[j];
      sums[j] = sum;
    }
  }

  private void stepValues(double term, double slope, double offset, double carry) {
    for (int j = 0; j < count; j++) {
      double sum = sums[j];
      sums[j] = (term - carry * others[j]) + (slope * points[j] + offset) * sum;
      others[j] = sum;
    }
  }
}
