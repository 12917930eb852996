package io.polybasis.transforms;

import io.polybasis.transforms.internal.polynomial.RootFinder;
import io.polybasis.transforms.internal.route.Domain;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.series.TermSizes;
import java.util.Arrays;

/** Chooses the basis and the range in which to look for a series' roots. */
final class RealRoots {
  /** Up to this parameter, no point of [−1, 1] has terms far smaller than Chebyshev's would be. */
  private static final double MAX_EVEN_PARAMETER = 0;

  private static final double MAX_REACH = 1e150;

  private RealRoots() {}

  /**
   * The roots in the basis's variable, for two or more coefficients whose last is not zero.
   *
   * @param slack how far beyond an end a root is still on it
   */
  static double[] of(Basis basis, double[] c, Domain domain, double slack) {
    boolean even =
        basis.equals(Basis.monomial())
            || (basis.polynomials.family() instanceof Jacobi jacobi
                && Math.max(jacobi.alpha().hi(), jacobi.beta().hi()) <= MAX_EVEN_PARAMETER);
    if (even) {
      return ofChebyshev(basis, c, slack);
    }
    TermSizes sizes = new TermSizes(basis.polynomials, c);
    RootFinder finder = new RootFinder(Series.evaluation(basis, c), sizes::at, c.length - 1);
    if (domain == Domain.INTERVAL) {
      return finder.within(-1, 1, 1, slack);
    }
    double core = Math.max(1, sizes.radiusOfZeros());
    double lower = domain == Domain.LINE ? reach(sizes, -2 * core) : 0;
    return finder.within(lower, reach(sizes, 2 * core), core, slack);
  }

  private static double[] ofChebyshev(Basis basis, double[] c, double slack) {
    // The roots do not depend on a common factor, and the sums below might overflow with it.
    int exponent = Math.getExponent(Arrays.stream(c).map(Math::abs).max().orElseThrow());
    double[] scaled = Arrays.stream(c).map(value -> Math.scalb(value, -exponent)).toArray();
    double[] chebyshev = Transforms.convert(scaled, basis, Basis.chebyshev());
    double size =
        Arrays.stream(basis.equals(Basis.monomial()) ? scaled : chebyshev).map(Math::abs).sum();
    double log2Size = Math.log(size) / Math.log(2);
    return new RootFinder(
            Series.evaluation(Basis.chebyshev(), chebyshev), x -> log2Size, c.length - 1)
        .within(-1, 1, 1, slack);
  }

  /** A point with no root beyond it, from one beyond the basis's zeros. */
  private static double reach(TermSizes sizes, double start) {
    double x = start;
    while (!sizes.isLedByLast(x)) {
      x *= 2;
      if (Math.abs(x) > MAX_REACH) {
        throw new ArithmeticException(
            "the last coefficient is so small that a root may lie beyond 1e150");
      }
    }
    return x;
  }
}
