package io.polybasis.transforms.internal.math;

/**
 * The upper bidiagonal matrix whose column k holds diagonal(k), and above(k) at {@code stride} rows
 * higher; or its inverse. Entry (0, 0) is 1, where the formula may have a removable pole.
 */
public record Bidiagonal(int stride, LinearRatios diagonal, LinearRatios above, boolean inverted) {
  /** The matrix with the sign of every other row and column changed, for stride 1. */
  public Bidiagonal alternated() {
    return new Bidiagonal(stride, diagonal, above.negate(), inverted);
  }
}
