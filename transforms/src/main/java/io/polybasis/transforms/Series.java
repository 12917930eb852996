package io.polybasis.transforms;

import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.series.Evaluation;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * From a function on [−1, 1] to its coefficients, and from coefficients to values at any points. An
 * exception from your function passes through unchanged.
 */
public final class Series {
  private static final int FIRST_SIZE = 32;
  private static final int MAX_SIZE = 1 << 20;
  private static final double MIN_TOLERANCE = 1e-15;

  /** On no grid, so that a frequency that aliases there shows here. */
  private static final double[] CHECK_POINTS = {-0.8137, 0.2941, 0.6619};

  private Series() {}

  /**
   * Interpolates at n first-kind Chebyshev points, in O(n log n) time.
   *
   * @param basis any basis that a {@link GridPlan} takes
   * @param f the function, which is not evaluated at ±1
   * @param n the number of coefficients, from 0 to 2^28
   * @return the interpolant's coefficients
   * @throws IllegalArgumentException if the basis or n is refused, or a value of f is not finite
   */
  public static double[] interpolate(Basis basis, DoubleUnaryOperator f, int n) {
    Grid grid = Grid.chebyshevFirstKind(n);
    return GridPlan.of(basis, grid).toCoefficients(grid.sample(f));
  }

  /**
   * Finds as many coefficients as a tolerance needs. It doubles the grid until the last quarter of
   * the Chebyshev coefficients is under tolerance·max|f|, and drops the tail that is. For a smooth
   * f the error is then a small multiple of that. Like any sampling, it can miss a narrow spike.
   *
   * @param basis any basis that a {@link GridPlan} takes
   * @param f the function, which is not evaluated at ±1
   * @param tolerance in [1e-15, 1)
   * @return at least one coefficient
   * @throws IllegalArgumentException if an argument is refused, or a value of f is not finite
   * @throws ArithmeticException if the coefficients have not converged on 2^20 points
   */
  public static double[] approximate(Basis basis, DoubleUnaryOperator f, double tolerance) {
    Objects.requireNonNull(basis, "basis").requireRouteTo(Basis.chebyshev());
    if (!(tolerance >= MIN_TOLERANCE && tolerance < 1)) {
      throw new IllegalArgumentException("tolerance must be in [1e-15, 1), but is " + tolerance);
    }
    for (int n = FIRST_SIZE; n <= MAX_SIZE; n *= 2) {
      Grid grid = Grid.chebyshevFirstKind(n);
      double[] values = grid.sample(f);
      double scale = Arrays.stream(values).map(Math::abs).max().orElseThrow();
      double[] all = GridPlan.of(Basis.chebyshev(), grid).toCoefficients(values);
      int length = n;
      while (length > 1 && Math.abs(all[length - 1]) <= tolerance * scale) {
        length--;
      }
      if (length <= n - n / 4 && agrees(all, f, Math.sqrt(tolerance) * scale)) {
        return Transforms.convert(Arrays.copyOf(all, length), Basis.chebyshev(), basis);
      }
    }
    throw new ArithmeticException(
        "the coefficients did not fall to the tolerance "
            + tolerance
            + " on "
            + MAX_SIZE
            + " points; f may be rough or noisy");
  }

  private static boolean agrees(double[] chebyshev, DoubleUnaryOperator f, double allowed) {
    double[] values = evaluate(Basis.chebyshev(), chebyshev, CHECK_POINTS);
    for (int j = 0; j < values.length; j++) {
      if (Math.abs(values[j] - Grid.finiteValue(f, CHECK_POINTS[j])) > allowed) {
        return false;
      }
    }
    return true;
  }

  /**
   * Does as {@link #evaluate(Basis, double[], double[])} at one point.
   *
   * @param basis any basis
   * @param coefficients finite values; not modified
   * @param x any finite number
   * @return Σ cₖ pₖ(x)
   */
  public static double evaluate(Basis basis, double[] coefficients, double x) {
    return evaluate(basis, coefficients, new double[] {x})[0];
  }

  /**
   * Sums a series by Clenshaw's recurrence, in a form that stays accurate at the interval's ends.
   * It takes O(n) time for each point, and a few times that once.
   *
   * @param basis any basis
   * @param coefficients finite values; not modified
   * @param x finite points, inside the interval or not; not modified
   * @return Σ cₖ pₖ at each point
   * @throws IllegalArgumentException if a coefficient or a point is not finite
   * @throws ArithmeticException if a sum overflows; its terms may be of any size
   */
  public static double[] evaluate(Basis basis, double[] coefficients, double[] x) {
    Objects.requireNonNull(basis, "basis");
    Pipeline.requireFinite("coefficients", coefficients);
    Pipeline.requireFinite("x", x);
    double[] values = Evaluation.of(basis.family, basis.scale, coefficients, x);
    for (int j = 0; j < x.length; j++) {
      if (!Double.isFinite(values[j])) {
        throw new ArithmeticException(
            "the series overflows at x = " + x[j] + ": doubles cannot hold its value");
      }
    }
    return values;
  }
}
