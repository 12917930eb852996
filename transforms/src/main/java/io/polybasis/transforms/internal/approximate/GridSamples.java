package io.polybasis.transforms.internal.approximate;

import io.polybasis.transforms.internal.fft.Cosines;
import io.polybasis.transforms.internal.fft.MidpointCosines;
import io.polybasis.transforms.internal.rule.ChebyshevGrid;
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
  private final Cosines cosines;

  GridSamples(DoubleUnaryOperator f, int size) {
    points = new double[size];
    Arrays.setAll(points, new ChebyshevGrid(size, false)::point);
    values = Arrays.stream(points).map(f).toArray();
    cosines = MidpointCosines.shared(size);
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
    cosines.transposed(coefficients, coefficients, size(), Team.ALONE);
    Arrays.setAll(coefficients, k -> coefficients[k] * (k == 0 ? 1 : 2) / size());
    return coefficients;
  }

  /** The distance at each point from a Chebyshev series of any length. */
  double[] residuals(double[] series, double scaling) {
    double[] residuals = new double[size()];
    cosines.toValues(series, series.length, residuals, Team.ALONE);
    Arrays.setAll(residuals, j -> Math.abs(residuals[j] - scaling * values[j]));
    return residuals;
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
