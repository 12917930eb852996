package io.polybasis.transforms.internal.engine.multipole;

import io.polybasis.transforms.internal.math.Roots;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Interpolation at first-kind Chebyshev points. */
final class Chebyshev {
  static final int MAX_POINTS = 16;

  private static final Chebyshev[] BY_COUNT =
      IntStream.rangeClosed(0, MAX_POINTS).mapToObj(Chebyshev::new).toArray(Chebyshev[]::new);

  final double[] points;

  /** Row k turns the values at the points into the coefficient of Tₖ. */
  final double[][] analysis;

  private Chebyshev(int count) {
    points = new double[count];
    Arrays.setAll(points, i -> Roots.cos(2 * i + 1, 4L * count));
    analysis = new double[count][count];
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < count; i++) {
        analysis[k][i] = (k == 0 ? 1 : 2) * Roots.cos(k * (2L * i + 1), 4L * count) / count;
      }
    }
  }

  static Chebyshev of(int count) {
    return BY_COUNT[count];
  }

  /** The coefficient of Tₖ. Working from the first value keeps a nearly constant function exact. */
  double coefficient(int k, double[] values) {
    double sum = 0;
    for (int i = 1; i < points.length; i++) {
      sum += analysis[k][i] * (values[i] - values[0]);
    }
    return k == 0 ? sum + values[0] : sum;
  }

  /** Tₘ(x). */
  static double polynomial(int m, double x) {
    double previous = x;
    double current = 1;
    for (int k = 0; k < m; k++) {
      double next = 2 * x * current - previous;
      previous = current;
      current = next;
    }
    return current;
  }
}
