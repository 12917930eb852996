package io.polybasis.transforms;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;

/** A finite interval, and the affine map between it and [−1, 1]. */
record Interval(double lower, double upper) {
  static final Interval UNIT = new Interval(-1, 1);

  /** An interval that is more radii than this from 0 has noticeably fewer doubles than [−1, 1]. */
  private static final double SPARSE_RATIO = 8;

  /** Up to this gap between doubles, a straight line between two is exact to rounding. */
  private static final double LINEAR_RESOLUTION = 1e-10;

  /** Checks a caller's ends. */
  static Interval of(double a, double b) {
    if (!(a < b && Double.isFinite(b - a))) {
      throw new IllegalArgumentException(
          "the interval needs a < b and a finite length, but is [" + a + ", " + b + "]");
    }
    return new Interval(a + 0.0, b + 0.0);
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

  /** The point of [−1, 1] that x is the image of, or one beyond. The ends are hit exactly. */
  double toUnit(double x) {
    double t = isUnit() ? x : ((x - lower) - (upper - x)) / (upper - lower);
    return Double.isFinite(t) ? t : (x / 2 - (lower / 4 + upper / 4)) / (radius() / 2);
  }

  /**
   * f as a function on [−1, 1], which evaluates it only inside this interval.
   *
   * <p>Far from 0 the doubles are sparse, and rounding x would be noise of up to f′·ulp(x). There
   * the value is interpolated between neighbouring doubles.
   */
  DoubleUnaryOperator pulledBack(DoubleUnaryOperator f) {
    double first = Math.nextUp(lower);
    double last = Math.nextDown(upper);
    if (!(first < last)) {
      throw new IllegalArgumentException(
          "the interval " + this + " holds too few doubles to sample in");
    }
    boolean sparse = Math.max(-lower, upper) > SPARSE_RATIO * radius();
    int order = !sparse ? 1 : resolution() < LINEAR_RESOLUTION ? 2 : 4;
    return t -> {
      double x = Math.max(first, Math.min(last, isUnit() ? t : fromUnit(DD.of(t))));
      return order == 1
          ? Grid.finiteValue(f, x)
          : interpolated(f, x, (t - toUnit(x)) * radius(), order);
    };
  }

  /**
   * f(x + offset), by Neville's scheme on up to so many neighbouring doubles inside the interval.
   */
  private double interpolated(DoubleUnaryOperator f, double x, double offset, int order) {
    double[] offsets = new double[order];
    double[] values = new double[order];
    double below = x;
    double above = x;
    for (int k = 0; k < order; k++) {
      boolean canRise = Math.nextUp(above) < upper;
      boolean canFall = Math.nextDown(below) > lower;
      double next = x;
      if (k > 0 && canRise && (!canFall || above - x - offset < offset - (below - x))) {
        above = Math.nextUp(above);
        next = above;
      } else if (k > 0 && canFall) {
        below = Math.nextDown(below);
        next = below;
      } else if (k > 0) {
        break;
      }
      offsets[k] = next - x;
      values[k] = Grid.finiteValue(f, next);
      for (int j = k - 1; j >= 0; j--) {
        values[j] +=
            (values[j + 1] - values[j]) * ((offset - offsets[j]) / (offsets[k] - offsets[j]));
      }
    }
    return values[0];
  }

  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }
}
