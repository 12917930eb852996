package io.polybasis.hankel;

import java.util.Objects;

/** Checks of callers' arguments, worded alike. */
final class Arguments {
  private Arguments() {}

  static void requireInRange(String name, long value, long lowest, long highest) {
    if (value < lowest || value > highest) {
      throw new IllegalArgumentException(
          name + " must be in [" + lowest + ", " + highest + "], but is " + value);
    }
  }

  /** Checks a request for rows from, …, from + count − 1 of column r of a matrix. */
  static void requireColumnPart(int r, int columns, long from, int count, long rows) {
    requireInRange("r", r, 0, columns - 1);
    requireInRange("from", from, 0, rows);
    requireInRange("count", count, 0, rows - from);
  }

  /** Checks a vector's length and its entries. */
  static void requireVector(String name, double[] vector, long length) {
    if (Objects.requireNonNull(vector, name).length != length) {
      throw new IllegalArgumentException(
          name + " must have length " + length + ", but has length " + vector.length);
    }
    for (int k = 0; k < vector.length; k++) {
      if (!Double.isFinite(vector[k])) {
        throw new IllegalArgumentException(
            name + "[" + k + "] must be finite, but is " + vector[k]);
      }
    }
  }

  /** Returns n for a vector of 2n − 1 values, one for each anti-diagonal. */
  static int requireOddLength(String name, double[] vector) {
    if (Objects.requireNonNull(vector, name).length % 2 == 0) {
      throw new IllegalArgumentException(
          name + " must have an odd length 2n - 1, but has length " + vector.length);
    }
    return vector.length / 2 + 1;
  }

  /** Returns the size of a matrix whose columns must fit in arrays. */
  static int requireSizeAtMost(long size, int limit, String purpose) {
    if (size > limit) {
      throw new IllegalStateException(purpose + " needs n <= " + limit + ", but n is " + size);
    }
    return (int) size;
  }
}
