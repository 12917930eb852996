package io.polybasis.hankel.internal.linalg;

import java.util.Arrays;

/** A centre and a spread that a few bad values cannot move. */
public final class OrderStatistics {
  /** The median magnitude of a standard normal variable. */
  public static final double NORMAL_QUARTILE = 0.6745;

  private OrderStatistics() {}

  public static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** The standard deviation, if most of the values are normal. */
  public static double spread(double[] values) {
    double centre = median(values);
    return median(Arrays.stream(values).map(v -> Math.abs(v - centre)).toArray()) / NORMAL_QUARTILE;
  }

  /** How many spreads away a value is bad. A spread from few values may be far too small. */
  public static double outlierRatio(int degreesOfFreedom) {
    return 5 + 50.0 / degreesOfFreedom;
  }
}
