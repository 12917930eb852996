package io.polybasis.transforms.internal.roots;

import io.polybasis.transforms.internal.calculus.Calculus;
import io.polybasis.transforms.internal.evaluate.Clenshaw;
import io.polybasis.transforms.internal.evaluate.Recurrences;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The roots of a short Chebyshev series in [−1, 1], if all are simple and well apart.
 *
 * <p>With x = −cos θ the series is a sum of cosines, whose derivatives have known bounds. Those
 * show of each cell of θ that it has no root, or that the series is monotonic there. Any other cell
 * is halved.
 */
final class SimpleRoots {
  /** Beyond this, the eigenvalues of pieces are as fast. */
  private static final int MAX_SIZE = 512;

  /**
   * Of Σ|cₖ|. A value or a slope under this may be noise, which only {@link RootFinder} can judge.
   */
  private static final double CLEAR = 1e-7;

  private static final int CELLS_PER_DEGREE = 2;
  private static final int MAX_HALVINGS = 12;

  /** For each degree. More means a wide stretch where the series is far smaller than elsewhere. */
  private static final int MAX_SAMPLES = 24;

  private record Sample(double angle, double x, double value, double slope) {}

  private final Recurrences chebyshev;
  private final double[] c;
  private final double[] derivative;

  /** Σ kᵐ|cₖ|, which bounds the m-th derivative in θ. */
  private final double[] bounds = new double[4];

  private final DoubleStream.Builder roots = DoubleStream.builder();
  private int samplesLeft;

  private SimpleRoots(double[] c) {
    this.c = c;
    chebyshev = Recurrences.of(ScaledFamily.CHEBYSHEV, c.length);
    derivative = Calculus.of(ScaledFamily.CHEBYSHEV, 1, 0).derivative(Expansion.chebyshev(c)).c;
    for (int k = 0; k < c.length; k++) {
      double term = Math.abs(c[k]);
      for (int m = 0; m < bounds.length; m++, term *= k) {
        bounds[m] += term;
      }
    }
    samplesLeft = MAX_SAMPLES * c.length;
  }

  /** For two or more coefficients of about 1 at most. Empty if any root is in doubt. */
  static Optional<double[]> of(double[] c) {
    if (c.length > MAX_SIZE) {
      return Optional.empty();
    }
    SimpleRoots search = new SimpleRoots(c);
    int cells = CELLS_PER_DEGREE * c.length;
    Sample lower = search.sample(0);
    for (int cell = 1; cell <= cells; cell++) {
      Sample upper = search.sample(Math.PI * cell / cells);
      if (!search.settles(lower, upper, MAX_HALVINGS)) {
        return Optional.empty();
      }
      lower = upper;
    }
    return Optional.of(search.roots.build().toArray());
  }

  private Sample sample(double angle) {
    samplesLeft--;
    double x = -Math.cos(angle);
    return new Sample(
        angle,
        x,
        Clenshaw.sum(chebyshev, c, x),
        Math.sqrt((1 - x) * (1 + x)) * Clenshaw.sum(chebyshev, derivative, x));
  }

  /** Adds the cell's roots, and tells whether it is sure of them. */
  private boolean settles(Sample lower, Sample upper, int halvings) {
    double width = upper.angle - lower.angle;
    // A function is within this times its second derivative of its chord.
    double sag = width * width / 8;
    if (keepsSign(lower.value, upper.value, sag * bounds[2] + CLEAR * bounds[0])) {
      return true;
    }
    if (keepsSign(lower.slope, upper.slope, sag * bounds[3] + CLEAR * bounds[1])) {
      if ((lower.value < 0) != (upper.value < 0)) {
        roots.add(between(lower, upper));
      }
      return true;
    }
    if (halvings == 0 || samplesLeft < 0) {
      return false;
    }
    Sample middle = sample(lower.angle + width / 2);
    return settles(lower, middle, halvings - 1) && settles(middle, upper, halvings - 1);
  }

  private static boolean keepsSign(double first, double second, double margin) {
    return (first > margin && second > margin) || (first < -margin && second < -margin);
  }

  /** Newton's method, which falls back on halving the bracket. */
  private double between(Sample lower, Sample upper) {
    double left = lower.x;
    double right = upper.x;
    double x = left + (right - left) * (lower.value / (lower.value - upper.value));
    // The step after one this short would be under an ulp.
    double enough = 1e-10 * (right - left);
    while (right - left > Math.ulp(1.0)) {
      double value = Clenshaw.sum(chebyshev, c, x);
      double step = value / Clenshaw.sum(chebyshev, derivative, x);
      if (Math.abs(step) <= enough + Math.ulp(x)) {
        return x - step;
      }
      if ((value < 0) == (lower.value < 0)) {
        left = x;
      } else {
        right = x;
      }
      x = x - step > left && x - step < right ? x - step : (left + right) / 2;
    }
    return x;
  }
}
