package io.polybasis.transforms;

import io.polybasis.transforms.internal.approximate.Approximation;
import io.polybasis.transforms.internal.evaluate.Evaluation;
import io.polybasis.transforms.internal.run.Arguments;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * From a function on [−1, 1] to its coefficients, and from coefficients to values at any points. An
 * exception from your function passes through unchanged.
 */
public final class Series {
  private static final double MIN_TOLERANCE = 1e-15;

  private Series() {}

  /**
   * Interpolates at n first-kind Chebyshev points, in O(n log n) time.
   *
   * @param basis any basis on [−1, 1]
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
   * Finds as many coefficients as a tolerance needs, up to 3·2^18. As far as sampling can tell, the
   * series is within 10·tolerance·max|f| of f on all of [−1, 1], ends included, or at the level of
   * f's own rounding noise if that is higher. It can miss a bump that is narrower than a fortieth
   * of the interval, unless that covers x = 0. There f may be undefined, as sin x/x is.
   *
   * <p>It doubles a Chebyshev grid until the coefficients to drop sum to less than the tolerance,
   * or level off at rounding noise (Aurentz and Trefethen, "Chopping a Chebyshev series"). It then
   * checks the series against f at fresh points. Noise, which includes the |f′(x)|·ulp(x) from
   * rounding x, is measured and not assumed. It excuses an error of up to 1e-6·max|f|, and more
   * only next to an end, where f may cancel.
   *
   * <p>The promise is for the Chebyshev series, before its conversion to the basis. A basis with
   * large parameters is ill-conditioned at the ends: 1/(1 + 25x²) in Jacobi (50, 0) evaluates to
   * about 1e16 in size at x = 1.
   *
   * @param basis any basis on [−1, 1]
   * @param f the function, which is evaluated only inside (−1, 1)
   * @param tolerance in [1e-15, 1)
   * @return at least one coefficient
   * @throws IllegalArgumentException if an argument is refused, or a value of f is not finite
   * @throws ArithmeticException if no series from up to 2^20 points is close enough, as when f has
   *     a jump or a pole, or is only noise; for the last, see {@link #approximate(Basis,
   *     DoubleUnaryOperator, double, double)}
   */
  public static double[] approximate(Basis basis, DoubleUnaryOperator f, double tolerance) {
    return approximate(basis, f, tolerance, 0);
  }

  /**
   * Does as {@link #approximate(Basis, DoubleUnaryOperator, double)}, with the larger of
   * tolerance·max|f| and an absolute tolerance. Use it when f may be nothing but rounding noise, as
   * sin²x + cos²x − 1 is, so that max|f| is no measure of what matters.
   *
   * @param basis any basis on [−1, 1]
   * @param f the function, which is evaluated only inside (−1, 1)
   * @param tolerance in [1e-15, 1)
   * @param absoluteTolerance finite and at least 0
   * @return at least one coefficient
   * @throws IllegalArgumentException if an argument is refused, or a value of f is not finite
   * @throws ArithmeticException if no series from up to 2^20 points is close enough
   */
  public static double[] approximate(
      Basis basis, DoubleUnaryOperator f, double tolerance, double absoluteTolerance) {
    Objects.requireNonNull(basis, "basis").requireOnGrid(0);
    requireTolerances(tolerance, absoluteTolerance);
    return Approximation.of(Arguments.finite(f), tolerance, absoluteTolerance)
        .to(basis.polynomials)
        .c;
  }

  static void requireTolerances(double tolerance, double absoluteTolerance) {
    if (!(tolerance >= MIN_TOLERANCE && tolerance < 1)) {
      throw new IllegalArgumentException("tolerance must be in [1e-15, 1), but is " + tolerance);
    }
    if (!(absoluteTolerance >= 0 && Double.isFinite(absoluteTolerance))) {
      throw new IllegalArgumentException(
          "absoluteTolerance must be finite and at least 0, but is " + absoluteTolerance);
    }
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
   * That takes O(n) time for each point, once the basis's tables are made; recent ones are kept.
   * Thousands of Jacobi terms at thousands of points in [−1, 1] go through a non-uniform FFT
   * instead.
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
    Arguments.requireFinite("coefficients", coefficients);
    Arguments.requireFinite("x", x);
    return requireFinite(new Evaluation(new Expansion(basis.polynomials, coefficients)).at(x), x);
  }

  static double[] requireFinite(double[] values, double[] x) {
    for (int j = 0; j < x.length; j++) {
      requireFinite(values[j], x[j]);
    }
    return values;
  }

  static double requireFinite(double value, double x) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException(
          "the series overflows at x = " + x + ": doubles cannot hold its value");
    }
    return value;
  }
}
