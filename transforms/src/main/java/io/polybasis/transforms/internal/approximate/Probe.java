package io.polybasis.transforms.internal.approximate;

import io.polybasis.transforms.internal.math.Interval;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A point where peaks are often put, and that no grid has: the middle of the interval, or x = 0.
 *
 * @param t its place in [−1, 1]
 * @param value f there; NaN if f has none, as for sin x/x at 0
 */
record Probe(double t, double value) {
  static List<Probe> of(DoubleUnaryOperator f, Interval interval) {
    return DoubleStream.of(interval.lower() / 2 + interval.upper() / 2, 0)
        .distinct()
        .filter(x -> x > interval.lower() && x < interval.upper())
        .mapToObj(x -> new Probe(interval.toUnit(x), valueOrNaN(f, x)))
        .toList();
  }

  private static double valueOrNaN(DoubleUnaryOperator f, double x) {
    try {
      return f.applyAsDouble(x);
    } catch (RuntimeException undefinedThere) {
      return Double.NaN;
    }
  }
}
