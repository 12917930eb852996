package io.polybasis.transforms;

/** The engine that applies a plan's dense steps, each a matrix D1 (T∘H) D2. */
public enum Algorithm {
  /** The fastest engine for the size, by measured crossovers. */
  AUTO,

  /** Entry by entry, in O(n²) time and O(n) memory. */
  DIRECT,

  /**
   * One FFT convolution for each low-rank factor of H, in O(n log n log(1/ε)) time and O(n) memory.
   * The first 64 columns of each parity are applied directly.
   */
  TOEPLITZ_HANKEL,

  /**
   * A fast multipole method, in O(n log(1/ε)) time and O(n) memory. It needs a smooth T, which
   * every conversion has and a {@link ToeplitzHankelOperator} may not.
   */
  MULTIPOLE
}
