package io.polybasis.accuracy;

import static io.polybasis.accuracy.Heights.BITS;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Transforms;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** What the guide lets count as zero when a series' roots are sought. */
final class ZeroLevel {
  /** With a parameter near −1, nearer to an end the terms count as large as they are here. */
  private static final double INNERMOST = 1 - 4e-12;

  private final BigFamily family;
  private final double[] c;
  private final Heights heights;
  private final double[] jacobiParameters;

  /**
   * It stands for the terms where the parameters are from −0.9 to 0. Only a unit, so the library
   * may convert.
   */
  private final OptionalDouble chebyshevSum;

  ZeroLevel(BigFamily family, double[] c) {
    this.family = family;
    this.c = c;
    heights = new Heights(family, c);
    jacobiParameters =
        switch (family.kind()) {
          case JACOBI, CHEBYSHEV -> new double[] {family.first(), family.second()};
          case ULTRASPHERICAL -> new double[] {family.first() - 0.5};
          default -> new double[0];
        };
    chebyshevSum =
        isJacobi() && DoubleStream.of(jacobiParameters).allMatch(p -> p >= -0.9 && p <= 0)
            ? OptionalDouble.of(
                Arrays.stream(Transforms.convert(c, family.basis(), Basis.chebyshev()))
                    .map(Math::abs)
                    .sum())
            : OptionalDouble.empty();
  }

  /** In ulp of the terms, with no allowance. */
  static double plain(int degree) {
    return Math.max(10, Math.sqrt(degree));
  }

  private boolean isJacobi() {
    return jacobiParameters.length > 0;
  }

  /** The series' value in ulp of the terms, with its sign. */
  double height(double t) {
    Heights.Sum sum = heights.sum(t);
    return sum.value().over(terms(t, sum)).toDouble() / Math.ulp(1.0);
  }

  private BigFloat terms(double t, Heights.Sum sum) {
    if (chebyshevSum.isPresent()) {
      return BigFloat.of(chebyshevSum.getAsDouble(), BITS);
    }
    if (Math.abs(t) > INNERMOST && DoubleStream.of(jacobiParameters).anyMatch(p -> p < -0.9)) {
      return heights.sum(Math.copySign(INNERMOST, t)).terms();
    }
    return sum.terms().isZero() ? BigFloat.of(1, BITS) : sum.terms();
  }

  /** In ulp of the terms. A Jacobi series that has decayed adds what two ulp of x do to them. */
  double at(double t) {
    BigFloat terms = terms(t, heights.sum(t));
    int degree = c.length - 1;
    double last = lastChebyshevTerm().over(terms).toDouble();
    if (!isJacobi() || last >= 1e-6) {
      return plain(degree);
    }
    double limit = Math.min(1e-8, 10 * Math.sqrt(degree) * last) / Math.ulp(1.0);
    return plain(degree) + Math.min(limit, 2 * slopes(t).over(terms).toDouble());
  }

  private BigFloat lastChebyshevTerm() {
    int degree = c.length - 1;
    List<BigFamily.Terms> steps = family.terms(degree, BITS);
    BigFloat last = family.scales(c.length, BITS)[degree].times(c[degree]).scalb(1 - degree);
    return steps.stream().map(BigFamily.Terms::a).reduce(last, BigFloat::times).abs();
  }

  /** Σ|cₖ pₖ′|. */
  private BigFloat slopes(double t) {
    BigFloat x = BigFloat.of(t, BITS);
    BigFloat[] here = family.values(c.length, x);
    BigFloat[] beside = family.values(c.length, x.plus(0x1p-100));
    BigFloat sum = x.times(0);
    for (int k = 0; k < c.length; k++) {
      sum = sum.plus(beside[k].minus(here[k]).times(c[k]).abs());
    }
    return sum.scalb(100);
  }
}
