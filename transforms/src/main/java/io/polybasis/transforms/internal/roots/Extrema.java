package io.polybasis.transforms.internal.roots;

import io.polybasis.transforms.internal.calculus.Calculus;
import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Where a series may be largest or least. */
public final class Extrema {
  private Extrema() {}

  /**
   * The finite ends and the roots of the derivative, ascending, for a series on an interval.
   *
   * @param sign 1 for a maximum, and −1 for a minimum
   * @throws ArithmeticException if the series has none, as it grows without bound
   */
  public static double[] candidates(Expansion series, Interval interval, Domain domain, int sign) {
    int degree = series.length() - 1;
    DoubleStream ends =
        domain == Domain.INTERVAL
            ? DoubleStream.of(interval.lower(), interval.upper())
            : DoubleStream.of(0);
    if (degree < 1) {
      return ends.toArray();
    }
    if (domain != Domain.INTERVAL
        && (leadingSign(series, degree) == sign || (domain == Domain.LINE && degree % 2 == 1))) {
      throw new ArithmeticException(
          "the polynomial has no %s on %s; over(a, b) puts it on an interval"
              .formatted(sign > 0 ? "maximum" : "minimum", domain));
    }
    Expansion slope = Calculus.of(series.basis, 1, 0).derivative(series);
    return DoubleStream.concat(ends, Arrays.stream(RealRoots.of(slope, interval, domain, false)))
        .sorted()
        .toArray();
  }

  /** That of the series far out on the right. */
  private static double leadingSign(Expansion series, int degree) {
    double sign =
        Math.signum(series.c[degree])
            * Math.signum(series.basis.scale().extended(degree + 1).values[degree]);
    for (int k = 0; k < degree; k++) {
      sign *= Math.signum(series.family().recurrence(k).slope().hi());
    }
    return sign;
  }
}
