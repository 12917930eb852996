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
 * @param smooth whether the diagonals vary smoothly, and t and h are analytic beyond 1
 * @param log2Weight log₂ of about how much an error in each row of T∘H's result matters in the end
 */
public record Product(
    int size,
    int stride,
    Diagonal left,
    Symbol toeplitz,
    Symbol hankel,
    Diagonal right,
    boolean smooth,
    boolean transposed,
    IntToDoubleFunction log2Weight) {

  /** The size of the even problem, which is no less than the odd one's. */
  public int length() {
    return length(0);
  }

  public int length(int parity) {
    return countBelow(size, parity);
  }

  /** How many indices of a parity lie below this one. */
  public int countBelow(int index, int parity) {
    return (index - parity + stride - 1) / stride;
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
  public Product corner(int length) {
    return new Product(
        Math.min(size, stride * length),
        stride,
        Diagonal.IDENTITY,
        toeplitz,
        hankel,
        Diagonal.IDENTITY,
        smooth,
        transposed,
        log2Weight);
  }
}
