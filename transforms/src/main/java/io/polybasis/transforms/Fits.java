package io.polybasis.transforms;

import io.polybasis.transforms.internal.polynomial.LeastSquares;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.series.TermSizes;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Polynomials from a function or from data. Both are found in Chebyshev's basis, and converted. */
final class Fits {
  /** A conversion may always cost a polynomial this share of its size. */
  private static final double MAX_LOSS = 1e-8;

  /**
   * Interpolation between neighbouring doubles is off by about this times their distance to the
   * fourth.
   */
  private static final double CURVATURE = 100;

  private Fits() {}

  static Polynomial approximate(
      Basis basis, DoubleUnaryOperator f, Interval interval, double tolerance) {
    Objects.requireNonNull(basis, "basis");
    double reachable = Math.min(0.5, CURVATURE * Math.pow(interval.resolution(), 4));
    DoubleUnaryOperator pulledBack = interval.pulledBack(Objects.requireNonNull(f, "f"));
    // A tolerance that is out of range must stay so, to be refused.
    double aim = tolerance >= Series.MIN_TOLERANCE ? Math.max(tolerance, reachable) : tolerance;
    return converted(
        on(interval, Series.approximate(Basis.chebyshev(), pulledBack, aim)), basis, tolerance);
  }

  /** The weights may be null. */
  static Polynomial fit(Basis basis, double[] x, double[] y, double[] weights, int degree) {
    Objects.requireNonNull(basis, "basis");
    Pipeline.requireFinite("x", x);
    Pipeline.requireLength("y", y, x.length);
    Pipeline.requireFinite("y", y);
    if (weights != null) {
      requireWeights(weights, x.length);
    }
    if (degree < 0 || degree > LeastSquares.MAX_DEGREE) {
      throw new IllegalArgumentException(
          "degree must be in [0, " + LeastSquares.MAX_DEGREE + "], but is " + degree);
    }
    Interval interval = x.length == 0 ? Interval.UNIT : span(x);
    Set<Double> distinct = new HashSet<>();
    for (int j = 0; j < x.length && distinct.size() <= degree; j++) {
      if (weights == null || weights[j] > 0) {
        distinct.add(interval.toUnit(x[j]) + 0.0);
      }
    }
    if (distinct.size() <= degree) {
      throw new IllegalArgumentException(
          "degree %s needs %s distinct points%s, but x has %s that differ by an ulp of their range"
              .formatted(
                  degree,
                  degree + 1,
                  weights == null ? "" : " of positive weight",
                  distinct.size()));
    }
    Polynomial fit = on(interval, LeastSquares.fit(j -> interval.toUnit(x[j]), y, weights, degree));
    return converted(
        fit, basis, basis.equals(Basis.chebyshev()) ? 0 : typicalResidual(fit, x, y) / 10);
  }

  /** The median over some of the points, as a share of the polynomial's size. */
  private static double typicalResidual(Polynomial fit, double[] x, double[] y) {
    int count = Math.min(x.length, 101);
    double[] residuals =
        IntStream.range(0, count)
            .map(k -> (int) ((long) k * x.length / count))
            .mapToDouble(j -> Math.abs(fit.applyAsDouble(x[j]) - y[j]))
            .sorted()
            .toArray();
    return residuals[count / 2] / size(fit);
  }

  private static void requireWeights(double[] weights, int count) {
    Pipeline.requireLength("weights", weights, count);
    Pipeline.requireFinite("weights", weights);
    for (int j = 0; j < count; j++) {
      if (weights[j] < 0) {
        throw new IllegalArgumentException(
            "weights[" + j + "] must not be negative, but is " + weights[j]);
      }
    }
  }

  /** Points that are all one get an interval around them. */
  private static Interval span(double[] x) {
    double lowest = Arrays.stream(x).min().orElseThrow();
    double highest = Arrays.stream(x).max().orElseThrow();
    double margin = lowest == highest ? Math.max(1, Math.ulp(lowest)) : 0;
    return Interval.of(lowest - margin, highest + margin);
  }

  private static Polynomial on(Interval interval, double[] chebyshev) {
    return Polynomial.of(Basis.chebyshev(), chebyshev).on(interval.lower(), interval.upper());
  }

  private static double size(Polynomial chebyshev) {
    return Arrays.stream(chebyshev.coefficients()).map(Math::abs).sum();
  }

  /** Refuses a basis in which rounding would cost more than a harmless share of the size. */
  private static Polynomial converted(Polynomial chebyshev, Basis basis, double harmless) {
    Polynomial result = chebyshev.to(basis);
    double size = size(chebyshev);
    if (size > 0 && !basis.equals(Basis.chebyshev())) {
      TermSizes terms = new TermSizes(basis.polynomials, result.coefficients());
      double largest = Math.max(terms.at(0), Math.max(terms.at(-1), terms.at(1)));
      double loss = Math.ulp(1.0) * Math.pow(2, largest - Math.log(size) / Math.log(2));
      if (loss > Math.max(MAX_LOSS, harmless)) {
        throw new ArithmeticException(
            "%s is too ill-conditioned for this polynomial of degree %s: rounding would cost %.1e of its size"
                .formatted(basis, chebyshev.degree(), loss));
      }
    }
    return result;
  }
}
