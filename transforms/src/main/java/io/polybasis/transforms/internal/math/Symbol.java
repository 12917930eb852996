package io.polybasis.transforms.internal.math;

/** The sequence that defines a Toeplitz or a Hankel matrix. */
public interface Symbol {
  /** Writes the values at from ≤ k < to, starting at {@code out[offset]}. */
  void fill(int from, int to, double[] out, int offset);

  /** The value at x ≥ 16, which must be whole unless the symbol is smooth. */
  double at(double x);

  /** The symbol k ↦ s(k + shift). */
  default Symbol shifted(int shift) {
    Symbol original = this;
    return new Symbol() {
      @Override
      public void fill(int from, int to, double[] out, int offset) {
        original.fill(from + shift, to + shift, out, offset);
      }

      @Override
      public double at(double x) {
        return original.at(x + shift);
      }
    };
  }
}
