package io.polybasis.transforms;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.Tabulation;
import io.polybasis.transforms.internal.nodal.GaussProduct;
import io.polybasis.transforms.internal.polynomial.ChebyshevProduct;
import io.polybasis.transforms.internal.polynomial.ProductCheck;
import io.polybasis.transforms.internal.polynomial.ProductCheck.Result;
import io.polybasis.transforms.internal.recurrence.DirectProduct;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.work.Team;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Norm;

/**
 * The product of two long Jacobi series, through a grid where one keeps its digits.
 *
 * <p>A Chebyshev grid's errors are even over the values, which suits smooth factors. Those of Gauss
 * nodes are even over the orthonormal coefficients, which suits factors that are huge at an end.
 * Either may swamp a coefficient or the value at an end, so {@link ProductCheck} measures them.
 */
final class JacobiProduct {
  /**
   * Up to this length of the shorter factor, the direct way is faster than finding a Gauss rule.
   */
  private static final int MAX_DIRECT = 32;

  /** Beyond this, the conversions are slow, and magnify rounding too much to be worth a try. */
  private static final double MAX_CHEBYSHEV_PARAMETER = 8;

  /** From this parameter up to 0, one run on a Chebyshev grid has an error that can be foreseen. */
  private static final double MIN_EVEN_PARAMETER = -0.75;

  /** A Chebyshev grid with a larger error has to compete with the slower Gauss nodes. */
  private static final double AIM = 4e-15;

  /** Up to this product of the lengths the direct way takes milliseconds, and so sets that aim. */
  private static final long SMALL_WORK = 1 << 18;

  /** A Chebyshev grid's error, in its factors' norms. */
  private static final double GRID_ERROR = 8 * Math.ulp(1.0);

  /** Where the direct way would take too long, a larger measured error is refused. */
  private static final double MAX_ERROR = 1e-9;

  private final Basis basis;
  private final Jacobi family;
  private final double[] shorter;
  private final double[] longer;
  private final long work;
  private final ExtendedVector norms;

  JacobiProduct(Basis basis, Jacobi family, double[] shorter, double[] longer) {
    this.basis = basis;
    this.family = family;
    this.shorter = shorter;
    this.longer = longer;
    work = (long) shorter.length * longer.length;
    int size = shorter.length + longer.length - 1;
    norms =
        new Tabulation(family.squaredNorms().sqrt().times(basis.polynomials.scale()), size)
            .extended(size);
  }

  double[] coefficients() {
    double goal = work <= SMALL_WORK ? AIM : norms.size * Math.ulp(1.0);
    Result best = throughGrid(goal);
    boolean canBeDirect = shorter.length <= MAX_DIRECT || work <= DirectProduct.MAX_WORK;
    if (best.error() > goal && canBeDirect) {
      return DirectProduct.of(basis.polynomials, shorter, basis.polynomials, longer);
    }
    if (best.error() > Math.max(goal, MAX_ERROR)) {
      throw new ArithmeticException(
          "the polynomials of %s differ so much in size that a product this long would be off by %.0e or more; try Chebyshev's basis%s"
              .formatted(
                  basis, best.error(), basis.isOrthonormal() ? "" : ", or the orthonormal form"));
    }
    return best.product().toFiniteDoubles();
  }

  private Result throughGrid(double goal) {
    double parameter = Math.max(family.alpha().hi(), family.beta().hi());
    if (parameter <= 0 && Math.min(family.alpha().hi(), family.beta().hi()) >= MIN_EVEN_PARAMETER) {
      Result once = throughChebyshev(ExtendedVector.of(shorter), ExtendedVector.of(longer));
      if (once.error() <= goal) {
        return once;
      }
    }
    ProductCheck check =
        new ProductCheck(basis.polynomials, norms, shorter, longer, work > SMALL_WORK);
    Result best = parameter <= MAX_CHEBYSHEV_PARAMETER ? measureChebyshev(check) : Result.NONE;
    if (best.error() > AIM && shorter.length > MAX_DIRECT) {
      Result other = check.measure(new GaussProduct(basis.polynomials, norms));
      return other.error() < best.error() ? other : best;
    }
    return best;
  }

  private Result measureChebyshev(ProductCheck check) {
    try {
      return check.measure((f, g) -> throughChebyshev(f, g).product());
    } catch (ArithmeticException conversionCancels) {
      return Result.NONE;
    }
  }

  /** The error is only an estimate. */
  private Result throughChebyshev(ExtendedVector f, ExtendedVector g) {
    convert(f, basis, Basis.chebyshev());
    convert(g, basis, Basis.chebyshev());
    int exponent = f.toDoubles() + g.toDoubles();
    ExtendedVector product = new ExtendedVector(norms.size);
    product.load(ChebyshevProduct.of(f.values, g.values), exponent);
    convert(product, Basis.chebyshev(), basis);
    // The grid's error reaches every orthonormal coefficient. All sizes are binary exponents.
    int values =
        exponent + Math.getExponent(Norm.EUCLIDEAN.of(f.values) * Norm.EUCLIDEAN.of(g.values));
    int orthonormal = values + family.weight().orElseThrow().mass().exponent() / 2;
    int leastNorm = IntStream.range(0, norms.size).map(norms::exponent).min().orElseThrow();
    return new Result(
        product, Math.scalb(GRID_ERROR, orthonormal - leastNorm - product.largestExponent()));
  }

  private static void convert(ExtendedVector c, Basis from, Basis to) {
    Transforms.pipeline(from, to, c.size).apply(c, Team.ALONE);
  }
}
