package io.polybasis.accuracy;

import static io.polybasis.accuracy.Heights.BITS;

import java.util.function.Function;

/**
 * How far from zero rounding alone can move a series, in ulp of its terms S(x) = Σ|cₖ pₖ(x)|. A
 * point where |p| is below that is a root of a series that doubles cannot tell from this one.
 */
final class ZeroLevel {
  private ZeroLevel() {}

  /** A term takes some ten roundings, and the n of the recurrence add up like a random walk. */
  static double ofSum(int degree) {
    return Math.max(10, Math.sqrt(degree));
  }

  /** That of the sum, plus what it does to take each term so many ulp of 1 away from t. */
  static double at(BigFamily family, double[] c, double t, int ulpsOfX) {
    return ofSum(c.length - 1) + (ulpsOfX == 0 ? 0 : ulpsOfX * slopes(family, c, t));
  }

  /** Σ|cₖ pₖ′(t)|/S(t). */
  private static double slopes(BigFamily family, double[] c, double t) {
    Function<BigFloat, BigFloat[]> polynomials = family.polynomials(c.length, BITS);
    BigFloat x = BigFloat.of(t, BITS);
    BigFloat[] here = polynomials.apply(x);
    BigFloat[] beside = polynomials.apply(x.plus(0x1p-100));
    BigFloat slopes = x.times(0);
    for (int k = 0; k < c.length; k++) {
      slopes = slopes.plus(beside[k].minus(here[k]).times(c[k]).abs());
    }
    return slopes.scalb(100).over(new Heights(family, c).sum(t).terms()).toDouble();
  }
}
