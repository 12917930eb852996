package io.polybasis.transforms;

import static io.polybasis.transforms.Transforms.convertInPlace;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.nodal.GaussProduct;
import io.polybasis.transforms.internal.nodal.JacobiSums;
import io.polybasis.transforms.internal.polynomial.ChebyshevProduct;
import io.polybasis.transforms.internal.polynomial.Measured;
import io.polybasis.transforms.internal.polynomial.ProductCheck;
import io.polybasis.transforms.internal.recurrence.DirectProduct;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.route.ScaledFamily;
import java.util.function.Supplier;

/**
 * A long product in a Jacobi basis, through a grid where one keeps its digits.
 *
 * <p>A Chebyshev grid's errors are even over the values, which suits smooth factors. Those of Gauss
 * nodes are even over the orthonormal coefficients, which suits factors that are huge at an end.
 * Either may swamp a coefficient or the value at an end, so {@link ProductCheck} measures them.
 */
final class JacobiProduct {
  /** With small parameters, so many direct steps are faster than finding a Gauss rule. */
  private static final int MAX_DIRECT = 32;

  /** Beyond this, the conversions are slow, and magnify rounding too much to be worth a try. */
  private static final double MAX_CHEBYSHEV_PARAMETER = 8;

  /** From this parameter up to 0, one run on a Chebyshev grid has an error that can be foreseen. */
  private static final double MIN_EVEN_PARAMETER = -0.75;

  /** A way with a larger error has to compete with the slower ones. */
  private static final double AIM = 4e-15;

  /** Up to this work the direct way takes milliseconds, and so sets that aim. */
  private static final long SMALL_WORK = 1 << 18;

  /** A Chebyshev grid's error, in its factors' norms. */
  private static final double GRID_ERROR = 8 * Math.ulp(1.0);

  /** Where the direct way would take too long, a larger measured error is refused. */
  private static final double MAX_ERROR = 1e-9;

  private final Factors factors;
  private final Basis basis;
  private final Jacobi family;
  private final ExtendedVector norms;

  /** Up to this length of a factor, the direct way is faster than the Gauss nodes. */
  private final int maxDirect;

  JacobiProduct(Factors factors, Jacobi family) {
    this.factors = factors;
    this.family = family;
    basis = factors.basis();
    norms = basis.polynomials.norms(factors.productSize());
    maxDirect = MAX_DIRECT + JacobiSums.sweeps(family) / 2;
  }

  ExtendedVector coefficients() {
    boolean canBeDirect =
        factors.g().length <= maxDirect || factors.work() <= DirectProduct.MAX_WORK;
    ScaledFamily other = factors.basisOfG().polynomials;
    if (canBeDirect && !Route.exists(other.family(), family)) {
      return factors.directProduct();
    }
    double goal = factors.work() <= SMALL_WORK ? AIM : norms.size * Math.ulp(1.0);
    Measured best =
        Measured.orNone(
            () ->
                other.family() instanceof Jacobi ? fastProduct(goal) : withChebyshevArgument(goal));
    if (best.error() > goal && canBeDirect) {
      return factors.directProduct();
    }
    if (best.error() > Math.max(goal, MAX_ERROR)) {
      throw factors.refusal(
          best.error() < 1
              ? "be off by %.0e or more".formatted(best.error())
              : "lose all its digits");
    }
    return best.product();
  }

  /** For a g from another family, whose Chebyshev coefficients doubles may hold only scaled. */
  private Measured withChebyshevArgument(double goal) {
    ExtendedVector g =
        convertInPlace(ExtendedVector.of(factors.g()), factors.basisOfG(), Basis.chebyshev());
    int exponent = g.toDoubles();
    Factors converted = new Factors(basis, factors.f(), Basis.chebyshev(), g.values);
    Measured measured = new JacobiProduct(converted, family).fastProduct(goal);
    measured.product().scale(exponent);
    return measured;
  }

  private Measured fastProduct(double goal) {
    double parameter = Math.max(family.alpha().hi(), family.beta().hi());
    if (parameter <= 0 && Math.min(family.alpha().hi(), family.beta().hi()) >= MIN_EVEN_PARAMETER) {
      Measured once =
          throughChebyshev(ExtendedVector.of(factors.f()), ExtendedVector.of(factors.g()));
      if (once.error() <= goal) {
        return once;
      }
    }
    ScaledFamily other = factors.basisOfG().polynomials;
    ProductCheck check =
        new ProductCheck(
            basis.polynomials,
            norms,
            factors.f(),
            new ProductCheck.Argument(other, factors.g(), factors::toBasis),
            factors.work() > SMALL_WORK);
    boolean isLong = factors.g().length > maxDirect;
    Measured best = Measured.NONE;
    if (parameter <= MAX_CHEBYSHEV_PARAMETER) {
      best = better(best, () -> check.measure((f, g) -> throughChebyshev(f, g).product()));
    }
    if (isLong && factors.f().length <= maxDirect) {
      best = better(best, () -> check.measure(this::afterConversion));
    }
    if (isLong) {
      best = better(best, () -> check.measure(new GaussProduct(basis.polynomials, other, norms)));
    }
    return best;
  }

  private static Measured better(Measured best, Supplier<Measured> slower) {
    Measured other = best.error() > AIM ? Measured.orNone(slower) : Measured.NONE;
    return other.error() < best.error() ? other : best;
  }

  /** For a short f and a long g in another basis. */
  private ExtendedVector afterConversion(ExtendedVector f, ExtendedVector g) {
    return DirectProduct.of(basis.polynomials, f, basis.polynomials, factors.toBasis(g));
  }

  /** The error is only an estimate. */
  private Measured throughChebyshev(ExtendedVector f, ExtendedVector g) {
    convertInPlace(f, basis, Basis.chebyshev());
    convertInPlace(g, factors.basisOfG(), Basis.chebyshev());
    // The grid's error reaches every orthonormal coefficient. All sizes are binary exponents.
    int values = (int) Math.floor(f.log2Norm() + g.log2Norm());
    int orthonormal = values + ProductCheck.normOfOne(basis.polynomials);
    ExtendedVector product = convertInPlace(ChebyshevProduct.of(f, g), Basis.chebyshev(), basis);
    return new Measured(
        product,
        Math.scalb(GRID_ERROR, orthonormal - norms.leastExponent() - product.largestExponent()));
  }
}
