package io.polybasis.transforms;

import io.polybasis.transforms.internal.plan.Conversions;
import java.util.Objects;

/**
 * Conversions in one call. They cost and fail as a {@link ConversionPlan} with the default options
 * does. Recent plans are kept for the next call, up to 128 MB or an eighth of the heap, whichever
 * is less. Safe to call from any thread.
 */
public final class Transforms {

  private Transforms() {}

  /**
   * Finds y with Σ yₖ Pₖ = Σ xₖ Tₖ.
   *
   * @param x Chebyshev coefficients; not modified
   * @return as many Legendre coefficients
   * @throws IllegalArgumentException if a coefficient is not finite
   */
  public static double[] chebyshevToLegendre(double[] x) {
    return convert(x, Basis.chebyshev(), Basis.legendre());
  }

  /**
   * Finds y with Σ yₖ Tₖ = Σ xₖ Pₖ.
   *
   * @param x Legendre coefficients; not modified
   * @return as many Chebyshev coefficients
   * @throws IllegalArgumentException if a coefficient is not finite
   */
  public static double[] legendreToChebyshev(double[] x) {
    return convert(x, Basis.legendre(), Basis.chebyshev());
  }

  /**
   * Expands a polynomial in another basis.
   *
   * @param x its coefficients; not modified
   * @param from their basis
   * @param to the basis wanted
   * @return as many coefficients in that basis
   * @throws IllegalArgumentException if a coefficient is not finite, or {@link
   *     ConversionPlan#builder} refuses the bases
   * @throws ArithmeticException if the result overflows, underflows as a whole, or cancels too far
   *     to be computed
   */
  public static double[] convert(double[] x, Basis from, Basis to) {
    return Conversions.convert(
        Objects.requireNonNull(x, "x"),
        Objects.requireNonNull(from, "from").polynomials,
        Objects.requireNonNull(to, "to").polynomials);
  }
}
