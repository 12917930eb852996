package io.polybasis.transforms;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.Tabulation;
import io.polybasis.transforms.internal.nodal.RulePlanner;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.polynomial.ChebyshevProduct;
import io.polybasis.transforms.internal.recurrence.DirectProduct;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The product of two long Jacobi series, through a grid where that keeps its digits.
 *
 * <p>A grid's errors are even over the orthonormal coefficients. So they swamp the coefficient of a
 * polynomial whose norm is far below that of the leading terms.
 */
final class JacobiProduct {
  /**
   * Up to this length of the shorter factor, the direct way is faster than finding a Gauss rule.
   */
  private static final int MAX_DIRECT = 32;

  /** From this parameter up to 0, the polynomials are even enough in size for a Chebyshev grid. */
  private static final double MIN_EVEN_PARAMETER = -0.75;

  /** And norms within so many binary orders keep the Chebyshev coefficients in range. */
  private static final int MAX_NORM_ORDERS = 30;

  /** A typical error of a grid, over the largest orthonormal coefficient. */
  private static final double GRID_ERROR = 8 * Math.ulp(1.0);

  /** Where the direct way would take too long, a larger error is refused. */
  private static final double MAX_ERROR = 1e-8;

  private final Basis basis;
  private final Jacobi family;
  private final double[] shorter;
  private final double[] longer;
  private final int size;
  private final ExtendedVector norms;

  JacobiProduct(Basis basis, Jacobi family, double[] shorter, double[] longer) {
    this.basis = basis;
    this.family = family;
    this.shorter = shorter;
    this.longer = longer;
    size = shorter.length + longer.length - 1;
    norms =
        new Tabulation(basis.polynomials.scale().times(family.squaredNorms().sqrt()), size)
            .extended(size);
  }

  double[] coefficients() {
    IntSummaryStatistics orders = IntStream.range(0, size).map(norms::exponent).summaryStatistics();
    boolean isEven =
        Math.min(family.alpha().hi(), family.beta().hi()) >= MIN_EVEN_PARAMETER
            && Math.max(family.alpha().hi(), family.beta().hi()) <= 0
            && orders.getMax() - orders.getMin() <= MAX_NORM_ORDERS;
    if (isEven || shorter.length > MAX_DIRECT) {
      ExtendedVector product = isEven ? throughChebyshev() : onGaussNodes();
      double error = error(product, orders.getMin());
      boolean canBeDirect = (long) shorter.length * longer.length <= DirectProduct.MAX_WORK;
      if (error <= (canBeDirect ? size * Math.ulp(1.0) : MAX_ERROR)) {
        return product.toFiniteDoubles();
      }
      if (!canBeDirect) {
        throw new ArithmeticException(
            "the norms of %s differ so much that a product this long would lose over half its digits; use its orthonormal form"
                .formatted(basis));
      }
    }
    return DirectProduct.of(basis.polynomials, shorter, basis.polynomials, longer);
  }

  /** An estimate, as a share of the largest coefficient. */
  private double error(ExtendedVector product, int leastNorm) {
    int largestTerm =
        IntStream.range(0, size)
            .map(k -> product.exponent(k) + norms.exponent(k))
            .max()
            .orElseThrow();
    return Math.scalb(GRID_ERROR, largestTerm - leastNorm - product.largestExponent());
  }

  private ExtendedVector throughChebyshev() {
    Basis chebyshev = Basis.chebyshev();
    double[] product =
        ChebyshevProduct.of(
            Transforms.convert(shorter, basis, chebyshev),
            Transforms.convert(longer, basis, chebyshev));
    return ExtendedVector.of(Transforms.convert(product, chebyshev, basis));
  }

  private ExtendedVector onGaussNodes() {
    RulePlanner planner =
        new RulePlanner(
            basis.polynomials,
            basis.orthonormal().polynomials,
            QuadratureRule.gauss(basis, size).rule,
            false,
            Settings.DEFAULT);
    Pipeline synthesis = planner.pointwiseSynthesis(false);
    ExtendedVector product = ExtendedVector.of(Arrays.copyOf(shorter, size));
    ExtendedVector other = ExtendedVector.of(Arrays.copyOf(longer, size));
    synthesis.apply(product, Team.ALONE);
    synthesis.apply(other, Team.ALONE);
    product.multiply(other);
    planner.analysis(false).apply(product, Team.ALONE);
    return product;
  }
}
