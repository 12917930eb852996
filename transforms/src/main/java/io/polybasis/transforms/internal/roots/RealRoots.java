package io.polybasis.transforms.internal.roots;

import io.polybasis.transforms.internal.evaluate.Evaluation;
import io.polybasis.transforms.internal.evaluate.TermSizes;
import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.EndGrowth;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.OutOfRange;
import io.polybasis.transforms.internal.recurrence.RecurrenceConversion;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.DD;

/** Chooses the basis and the range in which to look for a series' roots. */
public final class RealRoots {
  private RealRoots() {}

  /**
   * The roots of a series on an interval, ascending.
   *
   * @param domain where to look, in the basis's variable
   * @param converted whether monomial coefficients have the rounding errors of another basis's,
   *     which are as large at t = 0 as elsewhere
   */
  public static double[] of(Expansion series, Interval interval, Domain domain, boolean converted) {
    requireNonZero(series);
    double[] roots =
        series.length() == 1
            ? new double[0]
            : find(series.trimmed(), domain, interval.resolution(), converted);
    return inX(roots, interval);
  }

  /** Those on the whole line. */
  public static double[] onLine(Expansion series, Interval interval, boolean converted) {
    requireNonZero(series);
    if (series.length() == 1) {
      return new double[0];
    }
    double[] roots = find(series.trimmed(), Domain.LINE, interval.resolution(), converted);
    return inX(converted ? roots : CrowdedRoots.separated(series.trimmed(), roots), interval);
  }

  private static double[] inX(double[] roots, Interval interval) {
    return Arrays.stream(roots)
        .map(t -> OutOfRange.finite(interval.isUnit() ? t : interval.fromUnit(DD.of(t))) + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  static void requireNonZero(Expansion series) {
    if (series.isZero()) {
      throw new ArithmeticException("every point is a root of the zero polynomial");
    }
  }

  /**
   * The roots in the basis's variable, for two or more coefficients whose last is not zero.
   *
   * @param gap between the caller's doubles, in that variable
   */
  private static double[] find(Expansion series, Domain domain, double gap, boolean converted) {
    int degree = series.size() - 1;
    boolean monomial = series.basis.equals(ScaledFamily.MONOMIALS);
    EndGrowth growth = series.family().endGrowth();
    boolean evenErrors =
        growth.isEven() || (monomial && converted && degree < RecurrenceConversion.MAX_SIZE);
    if (monomial && !evenErrors && series.c[0] == 0) {
      return withRootAtZero(series, domain, gap);
    }
    if (growth.isEven() && domain == Domain.INTERVAL) {
      return ofChebyshev(series, gap);
    }
    TermSizes sizes = new TermSizes(series);
    double least =
        evenErrors
            ? series.extendedIn(ScaledFamily.CHEBYSHEV).log2Magnitudes()
            : Double.NEGATIVE_INFINITY;
    // Where the polynomials grow faster than any power, even an exact series ends in a tiny term.
    double log2LastTerm =
        evenErrors || growth.isBounded() ? lastChebyshevTerm(series) : Double.POSITIVE_INFINITY;
    // The sizes take O(n) a point as well, so the fast way would only cost digits.
    RootFinder finder =
        new RootFinder(
            new Evaluation(series)::extendedByRecurrence,
            new NoiseLevels(degree, x -> Math.max(least, sizes.at(x)), log2LastTerm, gap));
    if (domain == Domain.INTERVAL) {
      return finder.onInterval(monomial && !evenErrors);
    }
    Dominance terms = new Dominance(series, sizes);
    double core =
        series.family().domain() == Domain.INTERVAL ? 1 : Math.max(1, terms.radiusOfZeros());
    double lower = domain == Domain.LINE ? terms.reach(-2 * core) : 0;
    return finder.within(
        lower, terms.reach(2 * core), core, terms::leader, monomial && !evenErrors);
  }

  /**
   * The terms all vanish there, and give no scale to judge a value by. So the power of x comes out.
   */
  private static double[] withRootAtZero(Expansion series, Domain domain, double gap) {
    double[] rest = Arrays.stream(series.c).dropWhile(value -> value == 0).toArray();
    double[] others =
        rest.length > 1
            ? find(new Expansion(series.basis, rest), domain, gap, false)
            : new double[0];
    return DoubleStream.concat(Arrays.stream(others), DoubleStream.of(0)).toArray();
  }

  private static double[] ofChebyshev(Expansion series, double gap) {
    // The roots do not depend on a common factor, and the sums below might overflow with it.
    ExtendedVector c = series.extendedIn(ScaledFamily.CHEBYSHEV);
    int degree = c.size - 1;
    c.store(-c.largestExponent(), 0, c.values);
    Optional<double[]> simple = SimpleRoots.of(c.values);
    if (simple.isPresent()) {
      return simple.get();
    }
    Expansion chebyshev = Expansion.chebyshev(c.values);
    double log2Size = Elementary.log2(chebyshev.magnitude());
    NoiseLevels levels =
        new NoiseLevels(degree, x -> log2Size, Elementary.log2(Math.abs(c.values[degree])), gap);
    return new RootFinder(new Evaluation(chebyshev)::extendedAt, levels).onInterval(false);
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
