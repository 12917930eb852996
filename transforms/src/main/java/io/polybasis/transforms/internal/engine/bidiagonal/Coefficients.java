package io.polybasis.transforms.internal.engine.bidiagonal;

import io.polybasis.transforms.internal.math.LinearRatios;
import io.polybasis.transforms.internal.precision.Rounding;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * A rational function's values on a chunk of indices, in double-double. Each operation is a loop of
 * its own, since C2 vectorises only short bodies.
 */
final class Coefficients {
  final double[] high;
  final double[] low;
  private final double[][] work;

  Coefficients(Scratch scratch) {
    work = scratch.rows(6);
    high = work[4];
    low = work[5];
  }

  /** The values at indices[c] + shift, for c < count. */
  void evaluate(LinearRatios function, double[] indices, int shift, int count) {
    Arrays.fill(high, 0, count, function.constant());
    Arrays.fill(low, 0, count, 0);
    for (LinearRatios.Ratio ratio : function.ratios()) {
      add(indices, ratio.above().add(shift), work[0], work[1], count);
      add(indices, ratio.below().add(shift), work[2], work[3], count);
      multiply(high, low, work[0], work[1], count);
      divide(high, low, work[2], work[3], count);
    }
  }

  private static void add(double[] indices, DD constant, double[] high, double[] low, int count) {
    add(indices, constant.hi(), constant.lo(), high, low, count);
    // Beside a pole the sum cancels, and the low part is no longer small.
    normalise(high, low, count);
  }

  private static void add(
      double[] indices, double a, double aLow, double[] high, double[] low, int count) {
    for (int c = 0; c < count; c++) {
      double sum = indices[c] + a;
      low[c] = Rounding.ofSum(indices[c], a, sum) + aLow;
      high[c] = sum;
    }
  }

  private static void normalise(double[] high, double[] low, int count) {
    for (int c = 0; c < count; c++) {
      double sum = high[c] + low[c];
      low[c] -= sum - high[c];
      high[c] = sum;
    }
  }

  private static void multiply(
      double[] high, double[] low, double[] by, double[] byLow, int count) {
    for (int c = 0; c < count; c++) {
      double a = high[c];
      double product = a * by[c];
      low[c] = Rounding.ofProduct(a, by[c], product) + (a * byLow[c] + low[c] * by[c]);
      high[c] = product;
    }
  }

  private static void divide(double[] high, double[] low, double[] by, double[] byLow, int count) {
    for (int c = 0; c < count; c++) {
      double a = high[c];
      double quotient = a / by[c];
      low[c] = (low[c] - Rounding.ofProduct(quotient, by[c], a) - quotient * byLow[c]) / by[c];
      high[c] = quotient;
    }
  }
}
