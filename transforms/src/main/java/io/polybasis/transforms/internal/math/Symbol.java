package io.polybasis.transforms.internal.math;

/** The sequence that defines a Toeplitz or a Hankel matrix. */
public interface Symbol {
  /** Writes the values at from ≤ k < to, starting at {@code out[offset]}. */
  void fill(int from, int to, double[] out, int offset);

  /** The value at x ≥ 16, which must be whole unless the symbol is smooth. */
  double at(double x);

  /** Values up to this size have lost digits to underflow, or are near it, and may count as 0. */
  default double negligible() {
    return 0;
  }
}
