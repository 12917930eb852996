package io.polybasis.transforms.internal.operator;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import java.util.Arrays;
import java.util.List;

/**
 * The tables of a caller's D1 (T∘H) D2. The arrays are shared, and never written. A side of T that
 * was not given is empty.
 */
public final class Parts {
  /**
   * An operator does entry by entry what its FFTs cannot, up to this many entries: some tens of
   * seconds. Beyond that it refuses, since the caller expects O(n log n) time.
   */
  static final long MAX_DIRECT_ENTRIES = 1L << 34;

  /** Entries of H under this share of h(0), or 1e-250, count as zero in a fit. */
  private static final double NEGLIGIBLE = 0x1p-830;

  /** So do those that were given as subnormal numbers, if they are under this share. */
  private static final double INVISIBLE = 0x1p-60;

  final int size;
  final double[] left;
  final double[] column;
  final double[] row;
  final double[] hankel;
  final double[] right;

  /** The power of two by which h has been scaled since it was given. */
  private final int hankelPower;

  public Parts(double[] left, double[] column, double[] row, double[] hankel, double[] right) {
    this(left, column, row, hankel, right, 0);
  }

  private Parts(
      double[] left,
      double[] column,
      double[] row,
      double[] hankel,
      double[] right,
      int hankelPower) {
    this.hankelPower = hankelPower;
    size = left.length;
    this.left = left;
    this.column = column;
    this.row = row;
    this.hankel = hankel;
    this.right = right;
  }

  public Parts transposed() {
    return new Parts(right, row, column, hankel, left, hankelPower);
  }

  /** t(j − i). */
  double toeplitz(int i, int j) {
    double[] side = j > i || (j == i && row.length > 0) ? row : column;
    return side.length == 0 ? 0 : side[Math.abs(j - i)];
  }

  double negligibleHankel() {
    double first = Math.abs(hankel[0]);
    return Math.max(
        NEGLIGIBLE * first,
        Math.min(INVISIBLE * first, Math.scalb(Double.MIN_NORMAL, hankelPower)));
  }

  boolean affordsDirect(int columns) {
    return (long) size * columns <= MAX_DIRECT_ENTRIES;
  }

  /** The most binary orders by which a product of one nonzero entry from each part is from 1. */
  int orders() {
    return orders(left) + Math.max(orders(row), orders(column)) + orders(hankel) + orders(right);
  }

  private static int orders(double[] values) {
    int orders = 0;
    for (double value : values) {
      orders = value == 0 ? orders : Math.max(orders, Math.abs(Math.getExponent(value)));
    }
    return orders;
  }

  int toeplitzExponent() {
    return Math.max(largestExponent(row), largestExponent(column));
  }

  static int largestExponent(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    return Math.getExponent(largest);
  }

  /** These parts with T and H multiplied by powers of two. */
  Parts scaled(int toeplitzPower, int hankelPower) {
    return new Parts(
        left,
        scaled(column, toeplitzPower),
        scaled(row, toeplitzPower),
        scaled(hankel, hankelPower),
        right,
        this.hankelPower + hankelPower);
  }

  private static double[] scaled(double[] values, int power) {
    return power == 0 ? values : Arrays.stream(values).map(v -> Math.scalb(v, power)).toArray();
  }

  /** Replaces z by (T∘H) z, entry by entry and whatever the range, for z's nonzero columns. */
  void multiplyExtended(ExtendedVector z, int[] columns) {
    double[] values = Arrays.copyOf(z.values, size);
    int[] tiers = Arrays.copyOf(z.tiers, size);
    ExtendedVector h = new ExtendedVector(hankel.length);
    h.load(hankel, 0);
    ExtendedVector term = new ExtendedVector(1);
    z.clear(0, size);
    for (int i = 0; i < size; i++) {
      for (int j : columns) {
        term.set(0, toeplitz(i, j), h.tiers[i + j] + tiers[j]);
        z.add(i, term.values[0] * h.values[i + j] * values[j], term.tiers[0]);
      }
    }
  }

  long bytes() {
    return 8L * List.of(left, column, row, hankel, right).stream().mapToLong(a -> a.length).sum();
  }
}
