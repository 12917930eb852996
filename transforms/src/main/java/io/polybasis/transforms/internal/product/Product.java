package io.polybasis.transforms.internal.product;

import io.polybasis.transforms.internal.evaluate.JacobiSums;
import io.polybasis.transforms.internal.family.EndGrowth;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.run.Arguments;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The product of two series that are not empty, in the basis of the first. There are three ways to
 * it, and this class chooses among them.
 *
 * <ul>
 *   <li>{@link DirectProduct} runs one factor's recurrence on the other. It keeps all digits, in
 *       O(nm) time.
 *   <li>{@link ChebyshevProduct} works on Chebyshev coefficients, in O(n log n) time.
 *   <li>{@link GaussProduct} works at the basis's own Gauss nodes, in O(n log n) time.
 * </ul>
 */
public final class Product {
  /** Up to this length of g, the direct way is faster than a grid at any size. */
  private static final int SHORT = 8;

  /** With small parameters, so many direct steps are faster than finding a Gauss rule. */
  private static final int STEPS_PER_RULE = 32;

  /** Up to this length of g, monomials keep the relative accuracy of each coefficient. */
  private static final int SHORT_MONOMIALS = 512;

  /** The most that converting a finished product may cost it. */
  private static final double MAX_CONVERSION_ERROR = 1e-14;

  /** A way with a larger error has to compete with the slower ones. */
  private static final double AIM = 4e-15;

  /** Up to this work the direct way takes milliseconds, and so sets that aim. */
  private static final long QUICK_WORK = 1 << 18;

  /**
   * Beyond that work, in ulp for each term. The stated bound is 10, and a measure may be a little
   * low.
   */
  private static final double LONG_AIM = 4;

  /** Where the direct way would take too long, a larger measured error is refused. */
  private static final double MAX_ERROR = 1e-9;

  /** With more growth at an end, Chebyshev coefficients are slow to find, and lose too much. */
  private static final double MAX_CHEBYSHEV_GROWTH = 8.5;

  /** A Chebyshev grid's error, in its factors' norms. */
  private static final double GRID_ERROR = 8 * Math.ulp(1.0);

  private static final String OTHER_ORDER = "; the other order may lose less";

  private final Expansion f;
  private final Expansion g;
  private final ScaledFamily basis;
  private final boolean inOneBasis;
  private final int size;

  /** The direct way takes a step for each term of g, so that is the shorter where both can be. */
  private Product(Expansion first, Expansion second) {
    basis = first.basis;
    inOneBasis = basis.equals(second.basis);
    boolean swap = inOneBasis && first.size() < second.size();
    f = swap ? second : first;
    g = swap ? first : second;
    size = f.size() + g.size() - 1;
  }

  public static Expansion of(Expansion f, Expansion g) {
    Product product = new Product(f.trimmed(), g.trimmed());
    Arguments.requireSize(product.size);
    f.basis.requireTerms(f.isZero() || g.isZero() ? 0 : product.size);
    return f.isZero() || g.isZero()
        ? new Expansion(f.basis, new double[product.size])
        : Expansion.rounded(f.basis, product.coefficients());
  }

  /** What the time of the recurrence over the second factor is proportional to. */
  private static long work(Expansion first, Expansion second) {
    return (long) second.size() * Math.max(first.size(), second.size());
  }

  private ExtendedVector coefficients() {
    if (inOneBasis && basis.equals(ScaledFamily.CHEBYSHEV)) {
      return ChebyshevProduct.of(f.extended(), g.extended());
    }
    Optional<ExtendedVector> quick =
        g.size() > SHORT && work(f, g) <= QUICK_WORK ? PlainProduct.of(f, g) : Optional.empty();
    if (quick.isPresent()) {
      return quick.get();
    }
    if (work(f, g) <= DirectProduct.SMALL_WORK || g.size() <= SHORT) {
      return direct();
    }
    if (inOneBasis
        && basis.equals(ScaledFamily.MONOMIALS)
        && (g.size() > SHORT_MONOMIALS || work(f, g) > DirectProduct.MAX_WORK)) {
      return ChebyshevProduct.convolution(f.extended(), g.extended());
    }
    return f.family().endGrowth().isBounded() ? onInterval() : overShorterFactor();
  }

  /** It does not convert g first, whose rounding f could magnify beyond any bound. */
  private ExtendedVector direct() {
    try {
      return DirectProduct.of(g.basis, g.extended(), basis, f.extended());
    } catch (ArithmeticException cancellation) {
      throw inOneBasis
          ? cancellation
          : new ArithmeticException(cancellation.getMessage() + OTHER_ORDER);
    }
  }

  /**
   * On an unbounded domain the recurrence over the longer factor cancels by many digits. So a
   * longer g first gets a try in its own basis.
   */
  private ExtendedVector overShorterFactor() {
    boolean canSwap =
        size <= g.basis.size()
            && work(g, f) < work(f, g)
            && (work(g, f) <= DirectProduct.MAX_WORK || f.size() <= SHORT);
    if (canSwap) {
      Measured converted =
          Measured.orNone(
              () ->
                  SecondRun.measure(
                      c -> Conversions.convert(c, g.basis, basis), new Product(g, f).direct()));
      if (converted.error() <= MAX_CONVERSION_ERROR) {
        return converted.product();
      }
    }
    if (work(f, g) <= DirectProduct.MAX_WORK) {
      return direct();
    }
    if (canSwap) {
      throw refusal("lose digits");
    }
    throw new IllegalArgumentException(
        "a product in %s%s takes O(nm) time, so nm must be at most %s, but is %s"
            .formatted(
                basis,
                inOneBasis ? "" : " with a factor in another basis",
                DirectProduct.MAX_WORK,
                Math.min(work(f, g), work(g, f))));
  }

  /** Through a grid, where one keeps the digits. */
  private ExtendedVector onInterval() {
    boolean canBeDirect = isShort(g) || work(f, g) <= DirectProduct.MAX_WORK;
    if (canBeDirect && !Route.exists(g.family(), f.family())) {
      return direct();
    }
    double goal = work(f, g) <= QUICK_WORK ? AIM : LONG_AIM * size * Math.ulp(1.0);
    Measured best = Measured.orNone(() -> bestOnGrid(goal));
    if (best.error() > goal && canBeDirect) {
      return direct();
    }
    if (best.error() > Math.max(goal, MAX_ERROR)) {
      throw refusal(
          best.error() < 1
              ? "be off by %.0e or more".formatted(best.error())
              : "lose all its digits");
    }
    return best.product();
  }

  private boolean isShort(Expansion factor) {
    return factor.size() <= STEPS_PER_RULE + JacobiSums.sweeps(f.family()) / 2;
  }

  /**
   * A Chebyshev grid's errors are even over the values, which suits smooth factors. Those of Gauss
   * nodes are even over the orthonormal coefficients, which suits factors that are huge at an end.
   * Either may spoil a coefficient or the value at an end, so {@link ProductCheck} measures them.
   */
  private Measured bestOnGrid(double goal) {
    if (!g.family().endGrowth().isBounded()) {
      // Doubles may hold its Chebyshev coefficients only scaled.
      ExtendedVector converted = g.extendedIn(ScaledFamily.CHEBYSHEV);
      int exponent = converted.toDoubles();
      Measured measured = new Product(f, Expansion.chebyshev(converted.values)).bestOnGrid(goal);
      measured.product().scale(exponent);
      return measured;
    }
    EndGrowth growth = f.family().endGrowth();
    ExtendedVector norms = basis.norms().extended(size);
    if (growth.isEven()) {
      Measured once = throughChebyshev(f.extended(), g.extended(), norms);
      if (once.error() <= goal) {
        return once;
      }
    }
    ProductCheck check = new ProductCheck(f, g, norms, work(f, g) > QUICK_WORK);
    Measured best = Measured.NONE;
    if (growth.greatest() <= MAX_CHEBYSHEV_GROWTH) {
      best = better(best, () -> check.measure((p, q) -> throughChebyshev(p, q, norms).product()));
    }
    if (isShort(f) && !isShort(g)) {
      best =
          better(
              best,
              () ->
                  check.measure(
                      (p, q) ->
                          DirectProduct.of(
                              basis, p, basis, Conversions.convert(q, g.basis, basis))));
    }
    return isShort(g)
        ? best
        : better(best, () -> check.measure(new GaussProduct(basis, g.basis, norms)));
  }

  private static Measured better(Measured best, Supplier<Measured> slower) {
    Measured other = best.error() > AIM ? Measured.orNone(slower) : Measured.NONE;
    return other.error() < best.error() ? other : best;
  }

  /** The error is an estimate, which holds where the polynomials are of even size. */
  private Measured throughChebyshev(ExtendedVector p, ExtendedVector q, ExtendedVector norms) {
    Conversions.convert(p, basis, ScaledFamily.CHEBYSHEV);
    Conversions.convert(q, g.basis, ScaledFamily.CHEBYSHEV);
    // The grid's error reaches every orthonormal coefficient. All sizes are binary exponents.
    int orthonormal = (int) Math.floor(p.log2Norm() + q.log2Norm()) + ProductCheck.normOfOne(basis);
    ExtendedVector product =
        Conversions.convert(ChebyshevProduct.of(p, q), ScaledFamily.CHEBYSHEV, basis);
    return new Measured(
        product,
        Math.scalb(GRID_ERROR, orthonormal - norms.leastExponent() - product.largestExponent()));
  }

  /** For a product that is too long to be direct, and would otherwise suffer this loss. */
  private ArithmeticException refusal(String loss) {
    if (!inOneBasis) {
      return new ArithmeticException(
          "a product this long of series in %s and %s would %s in the first basis%s"
              .formatted(basis, g.basis, loss, OTHER_ORDER));
    }
    return new ArithmeticException(
        "the polynomials of %s differ so much in size that a product this long would %s; Chebyshev's basis has no such limit%s"
            .formatted(
                basis,
                loss,
                basis.isOrthonormal() ? "" : ", and the orthonormal form may lose less"));
  }
}
