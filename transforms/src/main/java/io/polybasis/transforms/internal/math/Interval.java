package io.polybasis.transforms.internal.math;

import org.apache.commons.numbers.core.DD;

/** A finite interval, and the affine map between it and [−1, 1]. */
public record Interval(double lower, double upper) {
  public static final Interval UNIT = new Interval(-1, 1);

  /** Up to this size, no sum of four numbers overflows. */
  private static final double MAX_SUMMAND = Double.MAX_VALUE / 4;

  /** Checks a caller's ends. */
  public static Interval of(double a, double b) {
    if (!(a < b && Double.isFinite(b - a))) {
      throw new IllegalArgumentException(
          "the interval needs a < b and a finite length, but is [" + a + ", " + b + "]");
    }
    return new Interval(a + 0.0, b + 0.0);
  }

  public boolean isUnit() {
    return lower == -1 && upper == 1;
  }

  public double radius() {
    return (upper - lower) / 2;
  }

  /** For calculus, whose results have it as a factor. */
  public double exactRadius() {
    if (2 * radius() != upper - lower) {
      throw new ArithmeticException(
          "the interval " + this + " is too short for doubles to hold half its length");
    }
    return radius();
  }

  /** The widest gap between doubles in this interval, as a distance in [−1, 1]. */
  public double resolution() {
    return 2 * (Math.ulp(Math.max(-lower, upper)) / (upper - lower));
  }

  /**
   * The image of t in [−1, 1], from the nearer end, so that it keeps its distance from there. The
   * middle keeps a small x on an interval around 0; elsewhere its rounding would cost too much.
   */
  public double fromUnit(DD t) {
    if (Math.abs(t.hi()) < 0.5 && resolution() <= 2 * Math.ulp(1.0)) {
      return (lower / 2 + upper / 2) + radius() * t.hi();
    }
    double offset = t.abs().negate().add(1).hi() / 2 * (upper - lower);
    return t.hi() < 0 ? lower + offset : upper - offset;
  }

  /**
   * The point of [−1, 1] that x is the image of, or one beyond. It is measured from the middle or
   * the nearer end, so that it has only its own rounding next to each.
   */
  public double toUnit(double x) {
    if (isUnit()) {
      return x;
    }
    if (Math.abs(x) > MAX_SUMMAND || -lower > MAX_SUMMAND || upper > MAX_SUMMAND) {
      return new Interval(lower / 4, upper / 4).toUnit(x / 4);
    }
    double length = upper - lower;
    DD ends = DD.ofSum(lower, upper);
    double centred = (2 * x - ends.hi()) - ends.lo();
    if (2 * Math.abs(centred) < length) {
      return centred / length;
    }
    return centred < 0 ? 2 * (x - lower) / length - 1 : 1 - 2 * (upper - x) / length;
  }

  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }
}
