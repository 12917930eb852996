package io.polybasis.transforms;

import io.polybasis.transforms.internal.polynomial.LeastSquares;
import io.polybasis.transforms.internal.polynomial.Observations;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.series.TermSizes;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** Polynomials from a function or from data. Both are found in Chebyshev's basis, and converted. */
final class Fits {
  /** Rounding may always cost a polynomial this share of its size. */
  private static final double MAX_LOSS = 1e-8;

  /**
   * The pullback's estimate is of its best orders, and a series must not follow its worst noise.
   */
  private static final double PEAK_OVER_ESTIMATE = 16;

  private Fits() {}

  static Polynomial approximate(
      Basis basis, DoubleUnaryOperator f, Interval interval, double tolerance) {
    Objects.requireNonNull(basis, "basis");
    Series.requireTolerance(tolerance);
    Pullback pulledBack = new Pullback(interval, Objects.requireNonNull(f, "f"));
    double error = pulledBack.error();
    if (PEAK_OVER_ESTIMATE * error > Math.max(tolerance, MAX_LOSS)) {
      throw new ArithmeticException(
          "f is too fast or too noisy for the few doubles of %s: its values at them do not fix it to the tolerance, though a larger one may do"
              .formatted(interval));
    }
    double[] c =
        Series.chebyshev(pulledBack, Math.max(tolerance, error), 0, PEAK_OVER_ESTIMATE * error);
    return converted(on(interval, c), basis, size(c), tolerance);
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
    Observations data =
        Observations.of(j -> interval.toUnit(x[j]), y, j -> weights == null ? 1 : weights[j]);
    long distinct = data.count();
    if (distinct <= degree) {
      throw new IllegalArgumentException(
          "degree %s needs %s distinct points%s, but x has %s; those within an ulp of the range count as one"
              .formatted(
                  degree,
                  degree + 1,
                  weights == null
                      ? ""
                      : " of positive weight, over " + Observations.MIN_WEIGHT + " of the largest",
                  distinct));
    }
    double[] c = LeastSquares.fit(data, degree);
    // Between sparse points the fit can be far larger than the data, which its rounding must spare.
    double size = Math.min(size(c), data.largestValue());
    double share = data.typicalResidual(c) / size;
    double harmless = Double.isFinite(share) ? share / 10 : 0;
    Polynomial fit = on(interval, c);
    double loss = loss(fit, size);
    if (loss > Math.max(MAX_LOSS, harmless)) {
      throw new ArithmeticException(
          "the points leave gaps too wide for degree %s: the fit is so large in them that rounding would cost %.1e of the data"
              .formatted(degree, loss));
    }
    return converted(fit, basis, size, harmless);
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

  private static double size(double[] chebyshev) {
    return Math.min(Double.MAX_VALUE, Arrays.stream(chebyshev).map(Math::abs).sum());
  }

  /** Refuses a basis in which rounding would cost more than a harmless share of the size. */
  private static Polynomial converted(
      Polynomial chebyshev, Basis basis, double size, double harmless) {
    if (basis.equals(Basis.chebyshev())) {
      return chebyshev;
    }
    Polynomial result = chebyshev.to(basis);
    double loss = loss(result, size);
    if (loss > Math.max(MAX_LOSS, harmless)) {
      throw new ArithmeticException(
          "%s is too ill-conditioned for this polynomial of degree %s: rounding would cost %.1e of its size"
              .formatted(basis, chebyshev.degree(), loss));
    }
    return result;
  }

  /** What rounding the coefficients costs, as a share of a size. */
  private static double loss(Polynomial p, double size) {
    if (size == 0) {
      return 0;
    }
    // A coefficient that underflowed is off by an ulp of the least normal number.
    double[] bounds =
        Arrays.stream(p.coefficients())
            .map(c -> Math.max(Math.abs(c), Double.MIN_NORMAL))
            .toArray();
    TermSizes terms = new TermSizes(p.basis().polynomials, bounds);
    double largest = Math.max(terms.at(0), Math.max(terms.at(-1), terms.at(1)));
    return Math.ulp(1.0)
        * Math.pow(2, largest - Math.log(Math.max(size, Double.MIN_NORMAL)) / Math.log(2));
  }
}
