package io.polybasis.bench.timing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * The median of several forks, and their spread: the distance to the farther quartile, over the
 * median. Of three forks the quartiles are the extremes, so the spread covers them all; of five or
 * seven, it leaves out the lowest and the highest.
 */
public record Figure(double value, double spread) {
  static Figure of(double... forks) {
    double[] sorted = forks.clone();
    Arrays.sort(sorted);
    double median = median(sorted);
    int quartile = (sorted.length - 1) / 4;
    double below = median - sorted[quartile];
    double above = sorted[sorted.length - 1 - quartile] - median;
    return new Figure(median, Math.max(below, above) / median);
  }

  static double median(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** The same figure in another unit. */
  public Figure times(double factor) {
    return new Figure(value * factor, spread);
  }

  /** As in "2.31 ±3%". */
  @Override
  public String toString() {
    String digits = new BigDecimal(value).round(new MathContext(3)).toPlainString();
    return digits + " ±" + Math.round(100 * spread) + "%";
  }
}
