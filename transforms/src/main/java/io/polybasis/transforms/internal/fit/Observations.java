package io.polybasis.transforms.internal.fit;

import io.polybasis.transforms.internal.evaluate.Evaluation;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The data of a fit that have weight, each point once, with the largest weight scaled to about 1.
 */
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

  /** For finite values, and finite weights that are not negative. */
  static Observations of(IntToDoubleFunction points, double[] values, IntToDoubleFunction weights) {
    int[] kept =
        IntStream.range(0, values.length).filter(j -> weights.applyAsDouble(j) > 0).toArray();
    int exponent = Math.getExponent(Arrays.stream(kept).mapToDouble(weights).max().orElse(1));
    return new Observations(
            gathered(kept, j -> points.applyAsDouble(j) + 0.0),
            gathered(kept, j -> values[j]),
            gathered(
                kept,
                j -> Math.max(Double.MIN_NORMAL, Math.scalb(weights.applyAsDouble(j), -exponent))))
        .merged();
  }

  private static double[] gathered(int[] indices, IntToDoubleFunction entries) {
    return Arrays.stream(indices).mapToDouble(entries).toArray();
  }

  /** Whether the rounding of a heavy row could outweigh a light one. */
  boolean isStiff() {
    return Arrays.stream(weights).max().orElse(0)
        > MILD_RATIO * Arrays.stream(weights).min().orElse(0);
  }

  /** Two rows at one point would cancel only to their rounding, which would then count as data. */
  private Observations merged() {
    double[] sorted = points.clone();
    Arrays.sort(sorted);
    int[] firsts =
        IntStream.range(0, sorted.length)
            .filter(j -> j == 0 || sorted[j] > sorted[j - 1])
            .toArray();
    if (firsts.length == points.length) {
      return this;
    }
    double[] distinct = gathered(firsts, j -> sorted[j]);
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
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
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
