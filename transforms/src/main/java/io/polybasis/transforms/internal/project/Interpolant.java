package io.polybasis.transforms.internal.project;

import io.polybasis.transforms.internal.math.Roots;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;

/** A function on a {@link Span} as a short Chebyshev series, with a measure of its error. */
final class Interpolant {
  private static final int TERMS = 24;

  /** It also probes this near to each end, where a jump or a boundary layer could hide. */
  private static final double EDGE = 1 - 0x1p-30;

  /** With fewer doubles in the span, rounding moves the points too far to correct for. */
  private static final double MIN_DOUBLES = 1e4;

  /** Each leaves of the last one's error about TERMS² over the number of doubles. */
  private static final int PASSES = 4;

  /** Row j holds each Tₖ at point j. */
  private static final double[][] COSINES = new double[TERMS][TERMS];

  static {
    for (int j = 0; j < TERMS; j++) {
      for (int k = 0; k < TERMS; k++) {
        COSINES[j][k] = Roots.cos(k * (2 * j + 1) % (4 * TERMS), 4 * TERMS);
      }
    }
  }

  private final double[] c = new double[TERMS];

  /** The mean of |f| over the samples. */
  final double size;

  final double error;

  /** Rounding x would cost |f′| ulp(x), so the series is fitted to the points that f really got. */
  Interpolant(Span span, DoubleUnaryOperator f) {
    DD middle = span.middle();
    double radius = span.radius().hi();
    boolean corrects = span.doubles() >= MIN_DOUBLES;
    double[] points = new double[TERMS + 2];
    double[] values = new double[TERMS + 2];
    double sum = 0;
    for (int j = 0; j < points.length; j++) {
      double wanted = j < TERMS ? COSINES[j][1] : j == TERMS ? -EDGE : EDGE;
      double x = span.inside(middle.hi() + (middle.lo() + radius * wanted));
      points[j] = corrects ? ((x - middle.hi()) - middle.lo()) / radius : wanted;
      values[j] = f.applyAsDouble(x);
      sum += j < TERMS ? Math.abs(values[j]) / TERMS : 0;
    }
    size = sum;
    double[] residuals = values.clone();
    for (int pass = 0; pass < PASSES; pass++) {
      addInterpolant(residuals);
      Arrays.setAll(residuals, j -> values[j] - at(points[j]));
    }
    double tail = Math.abs(c[TERMS - 1]) + Math.abs(c[TERMS - 2]);
    // At the edges the rounding of all the terms adds up.
    error = Math.max(tail, (Math.abs(residuals[TERMS]) + Math.abs(residuals[TERMS + 1])) / 16);
  }

  private void addInterpolant(double[] values) {
    double[] sums = new double[TERMS];
    for (int j = 0; j < TERMS; j++) {
      double share = values[j] / TERMS * 2;
      for (int k = 0; k < TERMS; k++) {
        sums[k] += share * COSINES[j][k];
      }
    }
    sums[0] /= 2;
    Arrays.setAll(c, k -> c[k] + sums[k]);
  }

  /** At a point of [−1, 1], which stands for the span. */
  double at(double s) {
    double current = 0;
    double older = 0;
    for (int k = TERMS - 1; k > 0; k--) {
      double next = (c[k] - older) + 2 * s * current;
      older = current;
      current = next;
    }
    return c[0] + (s * current - older);
  }
}
