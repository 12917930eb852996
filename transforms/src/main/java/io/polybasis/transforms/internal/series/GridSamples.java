package io.polybasis.transforms.internal.series;

import io.polybasis.transforms.internal.grid.FirstKindNodes;
import io.polybasis.transforms.internal.grid.Nodes;
import io.polybasis.transforms.internal.run.Magnitudes;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A function's values on a first-kind grid. Methods that take a {@code scaling}, a power of two,
 * work on scaling·f, so that no sum overflows or underflows.
 */
final class GridSamples {
  private final double[] points;
  private final double[] values;
  private final Nodes.Sampler sampler;

  GridSamples(DoubleUnaryOperator f, int size) {
    Nodes nodes = new FirstKindNodes(size);
    points = new double[size];
    Arrays.setAll(points, nodes::point);
    values = Arrays.stream(points).map(f).toArray();
    sampler = nodes.sampler();
  }

  int size() {
    return points.length;
  }

  double point(int j) {
    return points[j];
  }

  double nearestPoint(double x) {
    return points[Math.min(size() - 1, (int) (Math.acos(-x) / Math.PI * size()))];
  }

  double largestMagnitude() {
    return Magnitudes.exact(values, size()).largest();
  }

  /** The Chebyshev coefficients of the interpolant. */
  double[] coefficients(double scaling) {
    double[] coefficients = Arrays.stream(values).map(value -> scaling * value).toArray();
    sampler.analyse(coefficients, coefficients, Team.ALONE);
    return coefficients;
  }

  /** The distance at each point from a Chebyshev series of any length. */
  double[] residuals(double[] series, double scaling) {
    double[] residuals = aliased(series);
    sampler.toValues(residuals, residuals, Team.ALONE);
    Arrays.setAll(residuals, j -> Math.abs(residuals[j] - scaling * values[j]));
    return residuals;
  }

  /** The n coefficients with the same values here, where T₂ₙ₊ₖ = T₂ₙ₋ₖ = −Tₖ and Tₙ = 0. */
  private double[] aliased(double[] series) {
    int n = size();
    double[] folded = new double[n];
    // From the small end, so that the large terms do not absorb the small ones.
    for (int k = series.length - 1; k >= 0; k--) {
      int periods = (k + n) / (2 * n);
      int alias = Math.abs(k - 2 * n * periods);
      if (alias < n) {
        folded[alias] += periods % 2 == 0 ? series[k] : -series[k];
      }
    }
    return folded;
  }

  /** The most that moving a point by one ulp changes its value: max |f′(x)|·ulp(x). */
  double largestChangePerUlp(double scaling) {
    double largest = 0;
    for (int j = 1; j < size(); j++) {
      double slope = (scaling * values[j] - scaling * values[j - 1]) / (points[j] - points[j - 1]);
      largest = Math.max(largest, Math.abs(slope) * Math.ulp(points[j]));
    }
    return largest;
  }
}
