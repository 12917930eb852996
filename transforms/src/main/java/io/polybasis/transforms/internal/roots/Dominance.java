package io.polybasis.transforms.internal.roots;

import io.polybasis.transforms.internal.evaluate.TermSizes;
import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Norm;

/** Which terms of a series outweigh the others, far out on an unbounded domain. */
final class Dominance {
  private static final double MAX_REACH = 1e150;

  private final Expansion series;
  private final TermSizes sizes;

  /** For a series whose last coefficient is not zero. */
  Dominance(Expansion series, TermSizes sizes) {
    this.series = series;
    this.sizes = sizes;
  }

  /** A bound on the zeros of all the polynomials, by Gershgorin's theorem on the Jacobi matrix. */
  double radiusOfZeros() {
    Family family = series.family();
    double radius = 0;
    for (int k = 0; k < series.size(); k++) {
      double coupling = k == 0 ? 0 : family.coupling(k - 1);
      radius = Math.max(radius, Math.abs(family.recurrence(k).level().hi()) + 2 * coupling);
    }
    return radius;
  }

  /**
   * The degree of the term that is over four times all the others together, or −1. Beyond all
   * zeros, higher terms gain on lower ones. So no root lies between two points with one leader.
   */
  int leader(double x) {
    return leader(x, 4);
  }

  private int leader(double x, double ratio) {
    ExtendedVector terms = sizes.polynomials(x).times(series.extended());
    terms.toDoubles();
    double least = Norm.MANHATTAN.of(terms.values) * ratio / (1 + ratio);
    return IntStream.range(0, terms.size)
        .filter(k -> Math.abs(terms.values[k]) > least)
        .findAny()
        .orElse(-1);
  }

  /** A point with no root beyond it, from one beyond the basis's zeros. */
  double reach(double start) {
    double x = start;
    while (leader(x, 2) != series.size() - 1) {
      x *= 2;
      if (Math.abs(x) > MAX_REACH) {
        throw new ArithmeticException(
            "the last coefficient is so small that a root may lie beyond 1e150");
      }
    }
    return x;
  }
}
