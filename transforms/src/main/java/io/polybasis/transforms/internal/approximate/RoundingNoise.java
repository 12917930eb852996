package io.polybasis.transforms.internal.approximate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/**
 * Measures how noisy a function is near a point.
 *
 * <p>On a cluster of points far closer than any grid's, a high divided difference cancels whatever
 * a series could follow, and leaves the noise. A jump or a kink spoils only one cluster, so the
 * median over several does not count it.
 */
final class RoundingNoise {
  /** More steady the median, and cost evaluations. */
  private static final int CLUSTERS = 7;

  /** More cancel faster oscillations, and cost evaluations. */
  private static final int CLUSTER_SIZE = 9;

  /**
   * The step in angle, a thirtieth of the finest interpolant's. More takes ripples for noise; less
   * stays on one tread of a coarsely rounded function, and sees none.
   */
  private static final double ANGLE_STEP = 1e-7;

  /**
   * The longest step near an end, over the distance from it. More takes singularities for noise.
   */
  private static final double MAX_RELATIVE_STEP = 1.0 / 64;

  /** Keeps a cluster's points distinct, as they are at least half a step apart. */
  private static final double MIN_STEP = 2 * Math.ulp(1.0);

  /**
   * From the median, about 0.7 standard deviations, to the worst residual of many, about 6, with
   * room for an unlucky median. More excuses real errors; less wastes grids.
   */
  private static final double PEAK_OVER_MEDIAN = 16;

  private final DoubleUnaryOperator f;
  private final Map<Double, Double> measured = new HashMap<>();

  RoundingNoise(DoubleUnaryOperator f) {
    this.f = f;
  }

  /** The largest residual that the noise near x explains. It samples only towards 0 from x. */
  double near(double x) {
    return measured.computeIfAbsent(x, this::measure);
  }

  private double measure(double x) {
    double step = -Math.copySign(stepAt(x), x);
    // At even steps, rounding errors can drift along a line, which the difference would cancel.
    SplittableRandom jitter = new SplittableRandom(Double.doubleToLongBits(x));
    double[] differences = new double[CLUSTERS];
    for (int cluster = 0; cluster < CLUSTERS; cluster++) {
      double[] points = new double[CLUSTER_SIZE];
      for (int i = 0; i < CLUSTER_SIZE; i++) {
        points[i] = x + step * (cluster * CLUSTER_SIZE + i + jitter.nextDouble() / 2);
      }
      differences[cluster] = Math.abs(normalisedDifference(points, step));
    }
    Arrays.sort(differences);
    return PEAK_OVER_MEDIAN * differences[CLUSTERS / 2];
  }

  private static double stepAt(double x) {
    double distance = 1 - Math.abs(x);
    // At a distance d from an end, a term such as 1 − cos d changes only once in ulp/d.
    double tread = Math.min(Math.ulp(1.0) / distance, MAX_RELATIVE_STEP * distance);
    return Math.max(ANGLE_STEP * Math.sqrt(1 - x * x), Math.max(tread, MIN_STEP));
  }

  /** The highest divided difference, scaled so that independent errors keep their variance. */
  private double normalisedDifference(double[] points, double step) {
    // Taking this off keeps the rounding of the weights out of the result.
    double first = f.applyAsDouble(points[0]);
    double sum = 0;
    double squaredNorm = 0;
    for (int i = 0; i < points.length; i++) {
      double weight = 1;
      for (int j = 0; j < points.length; j++) {
        weight *= j == i ? 1 : step / (points[i] - points[j]);
      }
      sum += i == 0 ? 0 : weight * (f.applyAsDouble(points[i]) - first);
      squaredNorm += weight * weight;
    }
    return sum / Math.sqrt(squaredNorm);
  }
}
