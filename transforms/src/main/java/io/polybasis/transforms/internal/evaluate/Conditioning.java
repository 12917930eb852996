package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Norm;

/** What it costs a polynomial that its coefficients are rounded, or dropped. */
public final class Conditioning {
  /** Rounding may always cost a polynomial this share of its size. */
  public static final double HARMLESS = 1e-8;

  private Conditioning() {}

  /** The cost of rounding on [−1, 1], as a share of a size. */
  public static double loss(Expansion series, double size) {
    return loss(series, Interval.UNIT, size);
  }

  private static double loss(Expansion series, Interval where, double size) {
    if (size == 0) {
      return 0;
    }
    // A coefficient that underflowed is off by an ulp of the least normal number.
    double[] bounds =
        Arrays.stream(series.c).map(c -> Math.max(Math.abs(c), Double.MIN_NORMAL)).toArray();
    TermSizes terms = new TermSizes(new Expansion(series.basis, bounds));
    double largest =
        Math.max(
            terms.at(where.fromUnit(DD.ZERO)),
            Math.max(terms.at(where.lower()), terms.at(where.upper())));
    return Math.ulp(1.0)
        * Math.pow(2, largest - Elementary.log2(Math.max(size, Double.MIN_NORMAL)));
  }

  /**
   * Converts a series on an interval, but refuses a basis that would cost both a harmless and the
   * allowed share of a size. In a basis of samples, the result has t = x.
   */
  public static Expansion convert(
      Expansion series, Interval interval, ScaledFamily basis, double size, double allowed) {
    if (basis.equals(series.basis)) {
      return series;
    }
    Interval where = basis.family().samples().isPresent() ? interval : Interval.UNIT;
    Expansion result = series.moved(where, basis, Interval.UNIT);
    double loss = loss(result, where, size);
    if (loss > Math.max(HARMLESS, allowed)) {
      throw new ArithmeticException(
          "%s is too ill-conditioned for this polynomial of degree %s: rounding would cost %.1e of its size"
              .formatted(basis, series.length() - 1, loss));
    }
    return result;
  }

  /** Drops the last terms while each is at most a share of the largest, on the series' domain. */
  public static Expansion chop(Expansion series, Domain domain, double share) {
    ExtendedVector terms =
        domain == Domain.INTERVAL
            ? series.extended().times(largestValues(series))
            : series.extendedIn(series.basis.orthonormal());
    terms.store(-terms.largestExponent(), 0, terms.values);
    double level = share * Norm.MAXIMUM.of(terms.values);
    int length = series.length();
    while (length > 1 && share > 0 && Math.abs(terms.values[length - 1]) <= level) {
      length--;
    }
    return series.resized(Math.max(1, length));
  }

  /** About the largest |pₖ| on [−1, 1]. Those that are small at the ends peak in the middle. */
  private static ExtendedVector largestValues(Expansion series) {
    TermSizes sizes = new TermSizes(series);
    ExtendedVector largest = sizes.polynomials(1);
    for (double x : new double[] {-1, 0, 0.3}) {
      ExtendedVector values = sizes.polynomials(x);
      for (int k = 0; k < values.size; k++) {
        if (values.exponent(k) > largest.exponent(k)) {
          largest.set(k, values.values[k], values.tiers[k]);
        }
      }
    }
    return largest;
  }
}
