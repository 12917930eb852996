package io.polybasis.transforms.internal.math;

/** The sequence that defines a Toeplitz or a Hankel matrix. */
public interface Symbol {
  /** Writes the values at from ≤ k < to, starting at {@code out[offset]}. */
  void fill(int from, int to, double[] out, int offset);

  /** The value at x ≥ 16, which must be whole unless the symbol is smooth. */
  double at(double x);

  /**
   * Writes the first coefficients of the Taylor series in u of the value at x + radius·u. Only a
   * smooth symbol has one, for x − |radius| ≥ 48.
   */
  default void taylor(double x, double radius, double[] coefficients, int count) {
    throw new UnsupportedOperationException("a table has no Taylor series");
  }

  /** Values up to this size have lost digits to underflow, or are near it, and may count as 0. */
  default double negligible() {
    return 0;
  }
}
