package io.polybasis.transforms;

import io.polybasis.transforms.internal.polynomial.ChebyshevProduct;
import io.polybasis.transforms.internal.recurrence.DirectProduct;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.run.Pipeline;

/** Chooses how to multiply two series. Neither is empty. */
final class Products {
  /**
   * Up to this product of the lengths, the direct way in double-double takes under a millisecond.
   */
  private static final long SMALL_WORK = 1 << 14;

  /** Up to this length of the shorter factor, it is faster than a grid at any size. */
  private static final int SHORT = 8;

  /** Up to this length of the shorter, monomials keep the relative accuracy of each coefficient. */
  private static final int SHORT_MONOMIALS = 512;

  private Products() {}

  /** The coefficients of f·g, in the basis of f. */
  static double[] of(Basis basis, double[] f, Basis basisOfG, double[] g) {
    Pipeline.requireSize(f.length + g.length - 1);
    long work = (long) f.length * g.length;
    boolean chebyshev = basis.equals(Basis.chebyshev());
    if (!(chebyshev && basisOfG.equals(basis))
        && (work <= SMALL_WORK || (g.length <= SHORT && !chebyshev))) {
      return DirectProduct.of(basisOfG.polynomials, g, basis.polynomials, f);
    }
    double[] same = Transforms.convert(g, basisOfG, basis);
    return f.length < g.length ? inOneBasis(basis, f, same) : inOneBasis(basis, same, f);
  }

  private static double[] inOneBasis(Basis basis, double[] shorter, double[] longer) {
    long work = (long) shorter.length * longer.length;
    if (basis.equals(Basis.chebyshev())) {
      return ChebyshevProduct.of(shorter, longer);
    }
    if (shorter.length > SHORT && basis.polynomials.family() instanceof Jacobi jacobi) {
      return new JacobiProduct(basis, jacobi, shorter, longer).coefficients();
    }
    if (basis.equals(Basis.monomial())
        && (shorter.length > SHORT_MONOMIALS || work > DirectProduct.MAX_WORK)) {
      return ChebyshevProduct.convolution(shorter, longer);
    }
    if (shorter.length > SHORT && work > DirectProduct.MAX_WORK) {
      throw new IllegalArgumentException(
          "a product in %s takes O(nm) time, so nm must be at most %s, but is %s"
              .formatted(basis, DirectProduct.MAX_WORK, work));
    }
    return DirectProduct.of(basis.polynomials, shorter, basis.polynomials, longer);
  }
}
