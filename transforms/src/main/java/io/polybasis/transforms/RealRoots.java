package io.polybasis.transforms;

import io.polybasis.transforms.internal.polynomial.NoiseLevels;
import io.polybasis.transforms.internal.polynomial.RootFinder;
import io.polybasis.transforms.internal.route.Domain;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.series.TermSizes;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Chooses the basis and the range in which to look for a series' roots. */
final class RealRoots {
  /**
   * Between these parameters, no point of [−1, 1] has terms far smaller than Chebyshev's would be.
   */
  private static final double MIN_EVEN_PARAMETER = -0.9;

  private static final double MAX_EVEN_PARAMETER = 0;

  private static final double MAX_REACH = 1e150;

  private RealRoots() {}

  /**
   * The roots in the basis's variable, for two or more coefficients whose last is not zero.
   *
   * @param gap between the caller's doubles, in that variable
   */
  static double[] of(Basis basis, double[] c, Domain domain, double gap) {
    boolean monomial = basis.equals(Basis.monomial());
    if (monomial && c[0] == 0) {
      return withRootAtZero(c, gap);
    }
    boolean even =
        basis.polynomials.family() instanceof Jacobi jacobi
            && Math.min(jacobi.alpha().hi(), jacobi.beta().hi()) >= MIN_EVEN_PARAMETER
            && Math.max(jacobi.alpha().hi(), jacobi.beta().hi()) <= MAX_EVEN_PARAMETER;
    if (even) {
      return ofChebyshev(basis, c, gap);
    }
    TermSizes sizes = new TermSizes(basis.polynomials, c);
    // Outside the Jacobi bases, even an exact series ends in a tiny Chebyshev term.
    double log2LastTerm =
        basis.polynomials.family() instanceof Jacobi
            ? sizes.lastChebyshevTerm()
            : Double.POSITIVE_INFINITY;
    // The sizes take O(n) a point as well, so the fast way would only cost digits.
    RootFinder finder =
        new RootFinder(
            Series.evaluation(basis, c)::extendedByRecurrence,
            new NoiseLevels(c.length - 1, sizes::at, log2LastTerm, gap));
    if (domain == Domain.INTERVAL) {
      return monomial ? finder.onGradedInterval() : finder.onInterval();
    }
    double core = Math.max(1, sizes.radiusOfZeros());
    double lower = domain == Domain.LINE ? reach(sizes, -2 * core) : 0;
    return finder.within(lower, reach(sizes, 2 * core), core, sizes::leader);
  }

  /**
   * The terms all vanish there, and give no scale to judge a value by. So the power of x comes out.
   */
  private static double[] withRootAtZero(double[] c, double gap) {
    double[] rest = Arrays.stream(c).dropWhile(value -> value == 0).toArray();
    double[] others =
        rest.length > 1 ? of(Basis.monomial(), rest, Domain.INTERVAL, gap) : new double[0];
    return DoubleStream.concat(Arrays.stream(others), DoubleStream.of(0)).sorted().toArray();
  }

  private static double[] ofChebyshev(Basis basis, double[] c, double gap) {
    // The roots do not depend on a common factor, and the sums below might overflow with it.
    int exponent = Math.getExponent(Arrays.stream(c).map(Math::abs).max().orElseThrow());
    double[] scaled = Arrays.stream(c).map(value -> Math.scalb(value, -exponent)).toArray();
    double[] chebyshev = Transforms.convert(scaled, basis, Basis.chebyshev());
    double log2Size = log2(Arrays.stream(chebyshev).map(Math::abs).sum());
    NoiseLevels levels =
        new NoiseLevels(c.length - 1, x -> log2Size, log2(Math.abs(chebyshev[c.length - 1])), gap);
    return new RootFinder(Series.evaluation(Basis.chebyshev(), chebyshev)::extendedAt, levels)
        .onInterval();
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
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
