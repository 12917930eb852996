package io.polybasis.transforms.internal.roots;

import io.polybasis.transforms.internal.evaluate.Evaluation;
import io.polybasis.transforms.internal.evaluate.TermSizes;
import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.EndGrowth;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Chooses the basis and the range in which to look for a series' roots. */
public final class RealRoots {
  private RealRoots() {}

  /**
   * The roots in the basis's variable, for two or more coefficients whose last is not zero.
   *
   * @param gap between the caller's doubles, in that variable
   */
  public static double[] of(Expansion series, Domain domain, double gap) {
    boolean monomial = series.basis.equals(ScaledFamily.MONOMIALS);
    if (monomial && series.c[0] == 0) {
      return withRootAtZero(series, gap);
    }
    EndGrowth growth = series.family().endGrowth();
    if (growth.isEven()) {
      return ofChebyshev(series, gap);
    }
    TermSizes sizes = new TermSizes(series);
    // Where the polynomials grow faster than any power, even an exact series ends in a tiny term.
    double log2LastTerm = growth.isBounded() ? lastChebyshevTerm(series) : Double.POSITIVE_INFINITY;
    // The sizes take O(n) a point as well, so the fast way would only cost digits.
    RootFinder finder =
        new RootFinder(
            new Evaluation(series)::extendedByRecurrence,
            new NoiseLevels(series.size() - 1, sizes::at, log2LastTerm, gap));
    if (domain == Domain.INTERVAL) {
      return monomial ? finder.onGradedInterval() : finder.onInterval();
    }
    Dominance terms = new Dominance(series, sizes);
    double core = Math.max(1, terms.radiusOfZeros());
    double lower = domain == Domain.LINE ? terms.reach(-2 * core) : 0;
    return finder.within(lower, terms.reach(2 * core), core, terms::leader);
  }

  /**
   * The terms all vanish there, and give no scale to judge a value by. So the power of x comes out.
   */
  private static double[] withRootAtZero(Expansion series, double gap) {
    double[] rest = Arrays.stream(series.c).dropWhile(value -> value == 0).toArray();
    double[] others =
        rest.length > 1
            ? of(new Expansion(series.basis, rest), Domain.INTERVAL, gap)
            : new double[0];
    return DoubleStream.concat(Arrays.stream(others), DoubleStream.of(0)).sorted().toArray();
  }

  private static double[] ofChebyshev(Expansion series, double gap) {
    // The roots do not depend on a common factor, and the sums below might overflow with it.
    ExtendedVector c = series.extendedIn(ScaledFamily.CHEBYSHEV);
    int degree = c.size - 1;
    c.store(-c.largestExponent(), 0, c.values);
    Expansion chebyshev = Expansion.chebyshev(c.values);
    double log2Size = Elementary.log2(chebyshev.magnitude());
    NoiseLevels levels =
        new NoiseLevels(degree, x -> log2Size, Elementary.log2(Math.abs(c.values[degree])), gap);
    return new RootFinder(new Evaluation(chebyshev)::extendedAt, levels).onInterval();
  }

  /** log₂ of the size of the last coefficient that the series has in Chebyshev's basis. */
  private static double lastChebyshevTerm(Expansion series) {
    int last = series.size() - 1;
    double log2 =
        1
            + Elementary.log2(Math.abs(series.c[last]))
            + series.basis.scale().log2().applyAsDouble(last);
    for (int k = 0; k < last; k++) {
      log2 += Elementary.log2(Math.abs(series.family().recurrence(k).slope().hi()) / 2);
    }
    return log2;
  }
}
