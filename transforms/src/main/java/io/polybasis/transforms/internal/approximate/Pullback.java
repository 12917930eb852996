package io.polybasis.transforms.internal.approximate;

import io.polybasis.transforms.internal.math.Interval;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;

/**
 * A function on an interval as one on [−1, 1], which evaluates it only inside the interval.
 *
 * <p>Far from 0 the doubles are sparse, and rounding x would be noise of up to f′·ulp(x). There the
 * value is interpolated between neighbouring doubles.
 */
final class Pullback implements DoubleUnaryOperator {
  /** Up to this gap between doubles, rounding x is about as harmless as on [−1, 1] itself. */
  private static final double DENSE_RESOLUTION = 4 * Math.ulp(1.0);

  /** Up to this gap, a straight line between two is exact to rounding. */
  private static final double LINEAR_RESOLUTION = 1e-10;

  /** Next to an end each neighbour doubles f's rounding, so more would gain nothing. */
  private static final int MAX_NEIGHBOURS = 16;

  private static final int PROBES = 64;

  private final Interval interval;
  private final DoubleUnaryOperator f;
  private final double first;
  private final double last;
  private final int neighbours;

  record Estimate(double value, double error) {}

  Pullback(Interval interval, DoubleUnaryOperator f) {
    this.interval = interval;
    this.f = f;
    first = Math.nextUp(interval.lower());
    last = Math.nextDown(interval.upper());
    if (!(first < last)) {
      throw new IllegalArgumentException(
          "the interval " + interval + " holds too few doubles to sample in");
    }
    double resolution = interval.resolution();
    neighbours =
        resolution <= DENSE_RESOLUTION ? 1 : resolution < LINEAR_RESOLUTION ? 2 : MAX_NEIGHBOURS;
  }

  @Override
  public double applyAsDouble(double t) {
    return neighbours == 1 ? f.applyAsDouble(nearest(t)) : interpolated(t).value;
  }

  /** About the largest value, and how far the interpolation can be from f; zeros if it is exact. */
  Estimate largest() {
    double error = 0;
    double size = 0;
    for (int j = 0; neighbours == MAX_NEIGHBOURS && j <= PROBES; j++) {
      Estimate estimate = interpolated(Math.cos(Math.PI * j / PROBES));
      error = Math.max(error, estimate.error);
      size = Math.max(size, Math.abs(estimate.value));
    }
    return new Estimate(size, error);
  }

  private double nearest(double t) {
    return Math.max(first, Math.min(last, interval.isUnit() ? t : interval.fromUnit(DD.of(t))));
  }

  /** By Neville's scheme, at the order whose last two corrections are least. */
  private Estimate interpolated(double t) {
    double x = nearest(t);
    double offset = t - interval.toUnit(x);
    double[] points = around(x, offset > 0);
    double length = interval.upper() - interval.lower();
    double[] distances =
        Arrays.stream(points).map(point -> 2 * (point - x) / length - offset).toArray();
    double[] values = new double[points.length];
    values[0] = f.applyAsDouble(x);
    Estimate best = new Estimate(values[0], Double.POSITIVE_INFINITY);
    double correction = 0;
    for (int k = 1; k < points.length && best.error > Math.ulp(best.value); k++) {
      values[k] = f.applyAsDouble(points[k]);
      double previous = values[0];
      for (int j = k - 1; j >= 0; j--) {
        values[j] += (values[j + 1] - values[j]) * (distances[j] / (distances[j] - distances[k]));
      }
      // One correction alone may vanish by symmetry.
      double error =
          k == 1 ? Double.MAX_VALUE : Math.max(correction, Math.abs(values[0] - previous));
      correction = Math.abs(values[0] - previous);
      best = error < best.error ? new Estimate(values[0], error) : best;
    }
    return best;
  }

  /** x and its neighbours inside the interval, on either side by turns. */
  private double[] around(double x, boolean upFirst) {
    double[] points = new double[neighbours];
    double below = x;
    double above = x;
    points[0] = x;
    int count = 1;
    for (boolean up = upFirst; count < neighbours && (below > first || above < last); up = !up) {
      if (up && above < last) {
        above = Math.nextUp(above);
        points[count++] = above;
      } else if (!up && below > first) {
        below = Math.nextDown(below);
        points[count++] = below;
      }
    }
    return Arrays.copyOf(points, count);
  }
}
