package io.polybasis.transforms;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.Tabulation;
import io.polybasis.transforms.internal.nodal.RulePlanner;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.polynomial.ChebyshevProduct;
import io.polybasis.transforms.internal.recurrence.DirectProduct;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.work.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The product of two long Jacobi series, through a grid where one keeps its digits.
 *
 * <p>A Chebyshev grid's errors are even over the values, which suits smooth factors. Those of Gauss
 * nodes are even over the orthonormal coefficients, which suits factors that are huge at an end.
 * Either may swamp a coefficient whose polynomial has a small norm, or the value at an end. So each
 * result comes with an estimate of both.
 */
final class JacobiProduct {
  /**
   * Up to this length of the shorter factor, the direct way is faster than finding a Gauss rule.
   */
  private static final int MAX_DIRECT = 32;

  /** Beyond this, the conversions are slow, and magnify rounding too much to be worth a try. */
  private static final double MAX_CHEBYSHEV_PARAMETER = 32;

  /** A typical error of a grid. */
  private static final double GRID_ERROR = 8 * Math.ulp(1.0);

  /** Where the direct way would take too long, a larger error is refused. */
  private static final double MAX_ERROR = 1e-8;

  private final Basis basis;
  private final Jacobi family;
  private final double[] shorter;
  private final double[] longer;
  private final int size;
  private final ExtendedVector norms;

  /** The polynomials' values at each end where they outgrow Legendre's. */
  private final List<ExtendedVector> ends = new ArrayList<>();

  /** The error is a share of the largest coefficient, or of the size at an end if that is more. */
  private record Attempt(ExtendedVector product, double error) {}

  JacobiProduct(Basis basis, Jacobi family, double[] shorter, double[] longer) {
    this.basis = basis;
    this.family = family;
    this.shorter = shorter;
    this.longer = longer;
    size = shorter.length + longer.length - 1;
    norms = table(family.squaredNorms().sqrt());
    for (int end : new int[] {-1, 1}) {
      if ((end > 0 ? family.alpha() : family.beta()).hi() > 0) {
        ends.add(table(family.recurrenceFrom(end).atEnd()));
      }
    }
  }

  private ExtendedVector table(GammaSequence unscaled) {
    return new Tabulation(unscaled.times(basis.polynomials.scale()), size).extended(size);
  }

  double[] coefficients() {
    double goal = size * Math.ulp(1.0);
    Attempt best = new Attempt(new ExtendedVector(0), Double.POSITIVE_INFINITY);
    if (Math.max(family.alpha().hi(), family.beta().hi()) <= MAX_CHEBYSHEV_PARAMETER) {
      best = throughChebyshev();
    }
    if (best.error > goal && shorter.length > MAX_DIRECT) {
      Attempt other = onGaussNodes();
      best = other.error < best.error ? other : best;
    }
    boolean canBeDirect =
        shorter.length <= MAX_DIRECT
            || (long) shorter.length * longer.length <= DirectProduct.MAX_WORK;
    if (best.error > goal && canBeDirect) {
      return DirectProduct.of(basis.polynomials, shorter, basis.polynomials, longer);
    }
    if (best.error > Math.max(goal, MAX_ERROR)) {
      throw new ArithmeticException(
          "the polynomials of %s differ so much in size that a product this long would lose over half its digits; try its orthonormal form, or Chebyshev's basis"
              .formatted(basis));
    }
    return best.product.toFiniteDoubles();
  }

  private Attempt throughChebyshev() {
    ExtendedVector f = converted(ExtendedVector.of(shorter), basis, Basis.chebyshev());
    ExtendedVector g = converted(ExtendedVector.of(longer), basis, Basis.chebyshev());
    int exponent = f.toDoubles() + g.toDoubles();
    ExtendedVector product = new ExtendedVector(size);
    product.load(ChebyshevProduct.of(f.values, g.values), exponent);
    converted(product, Basis.chebyshev(), basis);
    int values = exponent + Math.getExponent(norm(f.values) * norm(g.values));
    int orthonormal = values + family.weight().orElseThrow().mass().exponent() / 2;
    int loss = coefficientLoss(product, orthonormal);
    for (ExtendedVector end : ends) {
      // The grid's noise cancels there, but the rounding of its terms does not.
      int noise = orthonormal + Math.getExponent(GRID_ERROR) + noiseGain(end);
      loss = Math.max(loss, Math.min(noise, terms(product, end)) - values);
    }
    return new Attempt(product, Math.scalb(GRID_ERROR, loss));
  }

  private static ExtendedVector converted(ExtendedVector c, Basis from, Basis to) {
    Transforms.pipeline(from, to, c.size).apply(c, Team.ALONE);
    return c;
  }

  private static double norm(double[] x) {
    return Math.sqrt(Arrays.stream(x).map(value -> value * value).sum());
  }

  private Attempt onGaussNodes() {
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
    int orthonormal = largest(k -> product.exponent(k) + norms.exponent(k));
    int loss = coefficientLoss(product, orthonormal);
    for (ExtendedVector end : ends) {
      loss = Math.max(loss, orthonormal + noiseGain(end) - terms(product, end));
    }
    return new Attempt(product, Math.scalb(GRID_ERROR, loss));
  }

  /** The binary orders lost, if each orthonormal coefficient has the rounding of 2^exponent. */
  private int coefficientLoss(ExtendedVector product, int exponent) {
    return exponent + largest(k -> -norms.exponent(k)) - product.largestExponent();
  }

  /** Σ|cₖ pₖ| at an end. */
  private int terms(ExtendedVector product, ExtendedVector end) {
    IntUnaryOperator term = k -> product.exponent(k) + end.exponent(k);
    int top = largest(term);
    return top
        + Math.getExponent(
            IntStream.range(0, size)
                .mapToDouble(k -> ExtendedVector.powerOfTwo(term.applyAsInt(k) - top))
                .sum());
  }

  /**
   * The value at an end from an error of 1 in each orthonormal coefficient. They may share a sign.
   */
  private int noiseGain(ExtendedVector end) {
    return largest(k -> end.exponent(k) - norms.exponent(k)) + Math.getExponent((double) size);
  }

  /** All sizes here are binary exponents. */
  private int largest(IntUnaryOperator exponents) {
    return IntStream.range(0, size).map(exponents).max().orElseThrow();
  }
}
