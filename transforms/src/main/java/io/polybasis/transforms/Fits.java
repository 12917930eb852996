package io.polybasis.transforms;

import io.polybasis.transforms.internal.polynomial.LeastSquares;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.series.TermSizes;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Polynomials from a function or from data. Both are found in Chebyshev's basis, and converted. */
final class Fits {
  /** A conversion may cost an approximation this share of its size, if its tolerance is less. */
  private static final double MAX_LOSS = 1e-8;

  private Fits() {}

  static Polynomial approximate(
      Basis basis, DoubleUnaryOperator f, Interval interval, double tolerance) {
    Objects.requireNonNull(basis, "basis");
    double[] chebyshev =
        Series.approximate(
            Basis.chebyshev(), interval.pulledBack(Objects.requireNonNull(f, "f")), tolerance);
    Polynomial result = converted(chebyshev, basis, interval);
    double size = Arrays.stream(chebyshev).map(Math::abs).sum();
    if (size > 0 && !basis.equals(Basis.chebyshev())) {
      TermSizes terms = new TermSizes(basis.polynomials, result.coefficients());
      double largest = Math.max(terms.at(0), Math.max(terms.at(-1), terms.at(1)));
      double loss = Math.ulp(1.0) * Math.pow(2, largest - Math.log(size) / Math.log(2));
      if (loss > Math.max(MAX_LOSS, tolerance)) {
        throw new ArithmeticException(
            "%s is too ill-conditioned for this function's %s terms: rounding them would cost %.1e of its size"
                .formatted(basis, chebyshev.length, loss));
      }
    }
    return result;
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
          "degree %s needs %s distinct points%s, but x has %s"
              .formatted(
                  degree,
                  degree + 1,
                  weights == null ? "" : " of positive weight",
                  distinct.size()));
    }
    return converted(
        LeastSquares.fit(j -> interval.toUnit(x[j]), y, weights, degree), basis, interval);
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

  private static Polynomial converted(double[] chebyshev, Basis basis, Interval interval) {
    return Polynomial.of(Basis.chebyshev(), chebyshev)
        .on(interval.lower(), interval.upper())
        .to(basis);
  }
}
