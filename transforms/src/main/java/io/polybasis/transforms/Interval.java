package io.polybasis.transforms;

import org.apache.commons.numbers.core.DD;

/** A finite interval, and the affine map between it and [−1, 1]. */
record Interval(double lower, double upper) {
  static final Interval UNIT = new Interval(-1, 1);

  /** Well above the subnormal numbers, among which halving rounds. */
  private static final double MIN_POLYNOMIAL_LENGTH = 1e-300;

  /** Checks a caller's ends. */
  static Interval of(double a, double b) {
    if (!(a < b && Double.isFinite(b - a))) {
      throw new IllegalArgumentException(
          "the interval needs a < b and a finite length, but is [" + a + ", " + b + "]");
    }
    return new Interval(a + 0.0, b + 0.0);
  }

  /** The same for a polynomial, whose values and calculus divide by the radius. */
  static Interval ofPolynomial(double a, double b) {
    Interval interval = of(a, b);
    if (b - a < MIN_POLYNOMIAL_LENGTH) {
      throw new IllegalArgumentException(
          "a polynomial's interval needs a length of at least 1e-300, but is " + interval);
    }
    return interval;
  }

  boolean isUnit() {
    return lower == -1 && upper == 1;
  }

  double radius() {
    return (upper - lower) / 2;
  }

  /** The widest gap between doubles in this interval, as a distance in [−1, 1]. */
  double resolution() {
    return Math.ulp(Math.max(-lower, upper)) / radius();
  }

  /** The image of t in [−1, 1], from the nearer end, so that it keeps its distance from there. */
  double fromUnit(DD t) {
    double offset = t.abs().negate().add(1).hi() * radius();
    double middle = lower / 2 + upper / 2;
    return Math.abs(t.hi()) < 0.5
        ? middle + radius() * t.hi()
        : t.hi() < 0 ? lower + offset : upper - offset;
  }

  /**
   * The point of [−1, 1] that x is the image of, or one beyond. It is measured from the middle or
   * the nearer end, so that it has only its own rounding next to each.
   */
  double toUnit(double x) {
    if (isUnit()) {
      return x;
    }
    double radius = radius();
    DD middle = DD.ofSum(lower / 2, upper / 2);
    double centred = (x - middle.hi()) - middle.lo();
    double t =
        2 * Math.abs(centred) < radius
            ? centred / radius
            : centred < 0 ? (x - lower) / radius - 1 : 1 - (upper - x) / radius;
    return Double.isFinite(t) ? t : (x / 2 - (lower / 4 + upper / 4)) / (radius / 2);
  }

  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }
}
