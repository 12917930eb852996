package io.polybasis.transforms;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.polynomial.ChebyshevProduct;
import io.polybasis.transforms.internal.polynomial.Measured;
import io.polybasis.transforms.internal.polynomial.SecondRun;
import io.polybasis.transforms.internal.recurrence.DirectProduct;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.run.Pipeline;
import java.util.Arrays;

/** Chooses how to multiply two series. */
final class Products {
  /** Up to this length of g, the direct way is faster than a grid at any size. */
  private static final int SHORT = 8;

  /** Up to this length of g, monomials keep the relative accuracy of each coefficient. */
  private static final int SHORT_MONOMIALS = 512;

  /** The most that converting a finished product may cost it. */
  private static final double MAX_CONVERSION_ERROR = 1e-14;

  private Products() {}

  static double[] of(Factors factors) {
    Pipeline.requireSize(factors.productSize());
    if (isZero(factors.f()) || isZero(factors.g())) {
      return new double[factors.productSize()];
    }
    ExtendedVector product = multiply(factors);
    product.requireNoTotalUnderflow();
    return product.toFiniteDoubles();
  }

  static boolean isZero(double[] c) {
    return Arrays.stream(c).allMatch(value -> value == 0);
  }

  private static ExtendedVector multiply(Factors factors) {
    Basis basis = factors.basis();
    double[] f = factors.f();
    double[] g = factors.g();
    if (factors.inOneBasis() && basis.equals(Basis.chebyshev())) {
      return ChebyshevProduct.of(ExtendedVector.of(f), ExtendedVector.of(g));
    }
    if (factors.work() <= DirectProduct.SMALL_WORK || g.length <= SHORT) {
      return factors.directProduct();
    }
    if (basis.polynomials.family() instanceof Jacobi jacobi) {
      return new JacobiProduct(factors, jacobi).coefficients();
    }
    if (factors.inOneBasis()
        && basis.equals(Basis.monomial())
        && (g.length > SHORT_MONOMIALS || factors.work() > DirectProduct.MAX_WORK)) {
      return ChebyshevProduct.convolution(ExtendedVector.of(f), ExtendedVector.of(g));
    }
    return byRecurrence(factors);
  }

  /**
   * On an unbounded domain the recurrence over the longer factor cancels by many digits. So a
   * longer g first gets a try in its own basis.
   */
  private static ExtendedVector byRecurrence(Factors factors) {
    Factors swapped = new Factors(factors.basisOfG(), factors.g(), factors.basis(), factors.f());
    boolean canSwap =
        swapped.work() < factors.work()
            && (swapped.work() <= DirectProduct.MAX_WORK || swapped.g().length <= SHORT);
    if (canSwap) {
      Measured converted =
          Measured.orNone(() -> SecondRun.measure(factors::toBasis, swapped.directProduct()));
      if (converted.error() <= MAX_CONVERSION_ERROR) {
        return converted.product();
      }
    }
    if (factors.work() <= DirectProduct.MAX_WORK) {
      return factors.directProduct();
    }
    if (canSwap) {
      throw factors.refusal("lose digits");
    }
    throw new IllegalArgumentException(
        "a product in %s%s takes O(nm) time, so nm must be at most %s, but is %s"
            .formatted(
                factors.basis(),
                factors.inOneBasis() ? "" : " with a factor in another basis",
                DirectProduct.MAX_WORK,
                Math.min(factors.work(), swapped.work())));
  }
}
