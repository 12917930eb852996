package io.polybasis.transforms.internal.fit;

import io.polybasis.transforms.internal.evaluate.Evaluation;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.run.Magnitudes;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Norm;

/** The data of a fit that have weight, with the largest weight scaled to about 1. */
final class Observations {
  /** A lighter point cannot stand in for a missing one: its row may underflow in a reflection. */
  static final double MIN_WEIGHT = 1e-250;

  /** Weights within this ratio need no care. */
  private static final double MILD_RATIO = 16;

  final double[] points;
  final double[] values;
  final double[] weights;

  private Observations(double[] points, double[] values, double[] weights) {
    this.points = points;
    this.values = values;
    this.weights = weights;
  }

  /** For finite values, and finite weights that are not negative. The weights may be null. */
  static Observations of(double[] x, Interval interval, double[] y, double[] weights) {
    double[] points = new double[x.length];
    double[] values = new double[x.length];
    double[] scaled = new double[x.length];
    int exponent =
        weights == null || x.length == 0 ? 0 : Math.getExponent(Norm.MAXIMUM.of(weights));
    int count = 0;
    for (int j = 0; j < x.length; j++) {
      if (weights == null || weights[j] > 0) {
        points[count] = interval.toUnit(x[j]) + 0.0;
        values[count] = y[j];
        scaled[count++] =
            weights == null ? 1 : Math.max(Double.MIN_NORMAL, Math.scalb(weights[j], -exponent));
      }
    }
    return new Observations(
        Arrays.copyOf(points, count), Arrays.copyOf(values, count), Arrays.copyOf(scaled, count));
  }

  /** Whether the rounding of a heavy row could outweigh a light one. */
  boolean isStiff() {
    double heaviest = Magnitudes.exact(weights, weights.length).largest();
    for (double weight : weights) {
      if (heaviest > MILD_RATIO * weight) {
        return true;
      }
    }
    return false;
  }

  /** Two rows at one point would cancel only to their rounding, which would then count as data. */
  Observations merged() {
    double[] sorted = points.clone();
    Arrays.sort(sorted);
    int[] firsts =
        IntStream.range(0, sorted.length)
            .filter(j -> j == 0 || sorted[j] > sorted[j - 1])
            .toArray();
    if (firsts.length == points.length) {
      return this;
    }
    double[] distinct = Arrays.stream(firsts).mapToDouble(j -> sorted[j]).toArray();
    double[] means = new double[distinct.length];
    double[] norms = new double[distinct.length];
    for (int j = 0; j < points.length; j++) {
      int at = Arrays.binarySearch(distinct, points[j]);
      double norm = Math.hypot(norms[at], weights[j]);
      boolean isHeavier = weights[j] > norms[at];
      double heavy = isHeavier ? values[j] : means[at];
      double light = isHeavier ? means[at] : values[j];
      double share = Math.pow(Math.min(norms[at], weights[j]) / norm, 2);
      means[at] = heavy + (share * light - share * heavy);
      norms[at] = norm;
    }
    return new Observations(distinct, means, norms);
  }

  /** How many points are heavy enough to count. */
  long count() {
    return Arrays.stream(weights).filter(weight -> weight >= MIN_WEIGHT).count();
  }

  double largestValue() {
    return Magnitudes.exact(values, values.length).largest();
  }

  /** The values over the power of two of the largest, since their own squares might overflow. */
  double[] scaledValues() {
    double unit = Math.scalb(1.0, -Math.getExponent(largestValue()));
    double[] scaled = new double[values.length];
    for (int j = 0; j < scaled.length; j++) {
      scaled[j] = values[j] * unit;
    }
    return scaled;
  }

  /** The reverse, for a fit to those. */
  Expansion unscaled(double[] chebyshev) {
    ExtendedVector result = new ExtendedVector(chebyshev.length);
    result.load(chebyshev, Math.getExponent(largestValue()));
    return Expansion.chebyshev(result.toFiniteDoubles());
  }

  /** The median distance from a series, over some of the points. */
  double typicalResidual(Expansion series) {
    Evaluation sums = new Evaluation(series);
    int count = Math.min(points.length, 101);
    return IntStream.range(0, count)
        .map(k -> (int) ((long) k * points.length / count))
        .mapToDouble(j -> Math.abs(sums.at(points[j]) - values[j]))
        .sorted()
        .toArray()[count / 2];
  }
}
