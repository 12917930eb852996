package io.polybasis.transforms.internal.engine;

import io.polybasis.transforms.internal.math.Diagonal;
import io.polybasis.transforms.internal.math.Symbol;
import java.util.function.IntToDoubleFunction;

/**
 * All that an engine knows of its task: the upper triangular matrix D1 (T∘H) D2, or its transpose.
 *
 * <p>With stride 1, entry (i, j) is D1(i) t(j − i) h(i + j) D2(j). With stride 2 it is D1(i) t((j −
 * i)/2) h((i + j)/2) D2(j) where j − i is even, and zero elsewhere. So parity p is a problem of
 * stride 1 and half the size, with the symbol h(s + p).
 *
 * @param log2Weight log₂ of about how much an error in each row of T∘H's result matters in the end
 */
public record ToeplitzHankelMatrix(
    int size,
    Diagonal left,
    Core core,
    Diagonal right,
    boolean transposed,
    IntToDoubleFunction log2Weight) {
  /**
   * T∘H.
   *
   * @param smooth whether t and h are analytic beyond 1, and the diagonals vary smoothly
   */
  public record Core(int stride, Symbol toeplitz, Symbol hankel, boolean smooth) {}

  public int stride() {
    return core.stride;
  }

  public Symbol toeplitz() {
    return core.toeplitz;
  }

  public Symbol hankel() {
    return core.hankel;
  }

  public boolean smooth() {
    return core.smooth;
  }

  /** The size of the even problem, which is no less than the odd one's. */
  public int length() {
    return length(0);
  }

  public int length(int parity) {
    return countBelow(size, parity);
  }

  /** How many indices of a parity lie below this one. */
  public int countBelow(int index, int parity) {
    return (index - parity + stride() - 1) / stride();
  }

  /** The diagonal that meets the input. */
  public Diagonal input() {
    return transposed ? left : right;
  }

  /** The diagonal that gives the output. */
  public Diagonal output() {
    return transposed ? right : left;
  }

  /** The leading corner of T∘H alone, of the given length in each parity. */
  public ToeplitzHankelMatrix corner(int length) {
    return new ToeplitzHankelMatrix(
        Math.min(size, stride() * length),
        Diagonal.IDENTITY,
        core,
        Diagonal.IDENTITY,
        transposed,
        log2Weight);
  }
}
