package io.polybasis.transforms;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.polynomial.ChebyshevProduct;
import io.polybasis.transforms.internal.recurrence.DirectProduct;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.run.Pipeline;

/** Chooses how to multiply two series. */
final class Products {
  /** Up to this work, the direct way in double-double takes under a millisecond. */
  private static final long SMALL_WORK = 1 << 14;

  /** Up to this length of g, it is faster than a grid at any size. */
  private static final int SHORT = 8;

  /** Up to this length of the shorter, monomials keep the relative accuracy of each coefficient. */
  private static final int SHORT_MONOMIALS = 512;

  private Products() {}

  static double[] of(Factors factors) {
    Pipeline.requireSize(factors.productSize());
    ExtendedVector product = multiply(factors);
    product.requireNoTotalUnderflow();
    return product.toFiniteDoubles();
  }

  private static ExtendedVector multiply(Factors factors) {
    Basis basis = factors.basis();
    long work = factors.work();
    if (basis.equals(Basis.chebyshev())
        && (basis.equals(factors.basisOfG()) || work > SMALL_WORK)) {
      return ChebyshevProduct.of(ExtendedVector.of(factors.f()), factors.convertedG());
    }
    if (work <= SMALL_WORK || factors.g().length <= SHORT) {
      return factors.directProduct();
    }
    if (basis.polynomials.family() instanceof Jacobi jacobi) {
      return new JacobiProduct(factors, jacobi).coefficients();
    }
    if (basis.equals(Basis.monomial())
        && (Math.min(factors.f().length, factors.g().length) > SHORT_MONOMIALS
            || work > DirectProduct.MAX_WORK)) {
      return ChebyshevProduct.convolution(ExtendedVector.of(factors.f()), factors.convertedG());
    }
    if (work > DirectProduct.MAX_WORK) {
      throw new IllegalArgumentException(
          "a product in %s takes O(nm) time, so nm must be at most %s, but is %s%s"
              .formatted(
                  basis,
                  DirectProduct.MAX_WORK,
                  work,
                  factors.g().length > factors.f().length
                      ? "; the longer factor's length counts twice until it is in this basis"
                      : ""));
    }
    return factors.directProduct();
  }
}
