package io.polybasis.transforms;

import io.polybasis.transforms.internal.approximate.Approximation;
import io.polybasis.transforms.internal.calculus.Calculus;
import io.polybasis.transforms.internal.evaluate.Conditioning;
import io.polybasis.transforms.internal.evaluate.Evaluation;
import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.fit.Fit;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.product.LongDivision;
import io.polybasis.transforms.internal.product.Product;
import io.polybasis.transforms.internal.project.PiecewiseProjection;
import io.polybasis.transforms.internal.roots.ComplexRoots;
import io.polybasis.transforms.internal.roots.Extrema;
import io.polybasis.transforms.internal.roots.RealRoots;
import io.polybasis.transforms.internal.run.Arguments;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.numbers.core.Norm;
import org.ejml.data.Complex_F64;

/**
 * A polynomial Σ cₖ pₖ(t) in any basis, as a function of x. Immutable, and safe to share between
 * threads.
 *
 * <p>By default t is x, on the basis's own domain. {@link #on} puts it on an interval [a, b]
 * instead, where t = (2x − a − b)/(b − a) runs over [−1, 1] whatever the basis. Only a basis {@link
 * Basis#ofSamples} belongs to your own x, so {@link #approximate}, {@link #fit} and {@link #to}
 * give a polynomial with t = x in it.
 *
 * <p>Bad input gets an {@link IllegalArgumentException}, and a result that overflows, or underflows
 * as a whole, an {@link ArithmeticException}. So does calculus on an interval too short for a
 * double to hold half its length. An exception from your function passes through.
 */
public final class Polynomial implements DoubleUnaryOperator {
  private static final double FULL_PRECISION = 1e-15;

  /** How many coefficients {@link #toString} shows. */
  private static final int SHOWN = 6;

  /**
   * The largest or the least value of a polynomial.
   *
   * @param x a point where it is taken
   * @param value the value there
   */
  public record Extremum(double x, double value) {}

  /**
   * The result of {@link #divide}: p = quotient·q + remainder.
   *
   * @param quotient of the degree of p less that of q, or zero
   * @param remainder of lower degree than q, or zero
   */
  public record Division(Polynomial quotient, Polynomial remainder) {}

  private final Basis basis;

  /** Of at least one term. */
  private final Expansion series;

  /** Maps t to x. */
  private final Interval interval;

  /** Whether the domain is that interval even in a basis whose own is unbounded. */
  private final boolean mapped;

  /** Whether the coefficients were found in another basis, and so have its rounding errors. */
  private final boolean converted;

  /** Made on first use. Racing threads may each make one; it is safe to share. */
  private volatile Evaluation evaluation;

  private Polynomial(
      Basis basis, Expansion series, Interval interval, boolean mapped, boolean converted) {
    this.basis = basis;
    this.series = series.withoutNegativeZeros();
    this.interval = interval;
    this.mapped = mapped;
    this.converted = converted;
  }

  private Polynomial with(Expansion result) {
    return new Polynomial(basis, result, interval, mapped, converted);
  }

  /** For the result of an operation with another polynomial. */
  private Polynomial with(Expansion result, Polynomial other) {
    return new Polynomial(
        basis,
        result,
        interval,
        mapped,
        converted || other.converted || !basis.equals(other.basis));
  }

  /**
   * Makes a polynomial on the basis's own domain.
   *
   * @param basis any basis
   * @param coefficients finite values from degree 0 up, which are copied; none means zero
   * @return Σ cₖ pₖ(x)
   */
  public static Polynomial of(Basis basis, double... coefficients) {
    Objects.requireNonNull(basis, "basis");
    Arguments.requireFinite("coefficients", coefficients);
    Arguments.requireSize(coefficients.length);
    double[] copy = Arrays.copyOf(coefficients, Math.max(1, coefficients.length));
    return new Polynomial(
        basis, new Expansion(basis.polynomials, copy), Interval.UNIT, false, false);
  }

  /**
   * Approximates a function to full precision, as {@link #approximate(Basis, DoubleUnaryOperator,
   * double, double, double)} does with a tolerance of 1e-15.
   *
   * @param basis any basis
   * @param f the function, which is evaluated only inside (a, b)
   * @param a the lower end
   * @param b the upper end
   * @return a polynomial on [a, b]
   */
  public static Polynomial approximate(Basis basis, DoubleUnaryOperator f, double a, double b) {
    return approximate(basis, f, a, b, FULL_PRECISION);
  }

  /**
   * Approximates a function as {@link Series#approximate(Basis, DoubleUnaryOperator, double)} does,
   * on an interval. It also looks for a narrow bump at the middle. A basis other than Chebyshev's
   * adds about an ulp of Σ|cₖ pₖ|. On an interval of few doubles, f is interpolated between them,
   * and the tolerance is at least the error of that.
   *
   * @param basis any basis
   * @param f the function, which is evaluated only inside (a, b)
   * @param a the lower end
   * @param b the upper end
   * @param tolerance in [1e-15, 1)
   * @return a polynomial on [a, b]
   * @throws IllegalArgumentException if fewer than two doubles lie inside (a, b)
   * @throws ArithmeticException if no series is close enough; or if the basis or that interpolation
   *     adds more than both the tolerance and 1e-8, as the monomials do for most long series
   */
  public static Polynomial approximate(
      Basis basis, DoubleUnaryOperator f, double a, double b, double tolerance) {
    return approximate(basis, f, a, b, tolerance, 0);
  }

  /**
   * Does as {@link #approximate(Basis, DoubleUnaryOperator, double, double, double)}, with the
   * larger of tolerance·max|f| and an absolute tolerance.
   *
   * @param basis any basis
   * @param f the function, which is evaluated only inside (a, b)
   * @param a the lower end
   * @param b the upper end
   * @param tolerance in [1e-15, 1)
   * @param absoluteTolerance finite and at least 0
   * @return a polynomial on [a, b]
   */
  public static Polynomial approximate(
      Basis basis,
      DoubleUnaryOperator f,
      double a,
      double b,
      double tolerance,
      double absoluteTolerance) {
    Interval interval = Interval.of(a, b);
    Objects.requireNonNull(basis, "basis");
    Series.requireTolerances(tolerance, absoluteTolerance);
    Expansion series =
        Approximation.of(
            basis.polynomials, Arguments.finite(f), interval, tolerance, absoluteTolerance);
    return found(basis, series, interval);
  }

  /** For a series that was found on an interval. A basis of samples keeps t = x. */
  private static Polynomial found(Basis basis, Expansion series, Interval interval) {
    boolean mapped = !basis.isOfSamples();
    return new Polynomial(basis, series, mapped ? interval : Interval.UNIT, mapped, true);
  }

  /**
   * Finds the best approximation under the basis's weight of a function with kinks or jumps, such
   * as |x|, a step or an interpolated table. Coefficient k is ∫ f pₖ w over ∫ pₖ² w, whatever the
   * degree.
   *
   * <p>Each is within 1e-13 of the largest, or of the mean of |f| if that is more, unless f's own
   * noise is larger. A kink that is no breakpoint is usually found, at the cost of more values of
   * f.
   *
   * @param basis a Jacobi basis, which includes Chebyshev's and Legendre's, or what {@link
   *     Basis#withWeight} makes of one
   * @param f a function that is smooth between the breakpoints, and is not evaluated at them
   * @param degree from 0 to 16,383
   * @param breakpoints from 2 to 200,000 strictly ascending values of x, with both ends; not
   *     modified
   * @return a polynomial on [first, last]
   * @throws ArithmeticException if f is unbounded or noisy enough to cost over 1e-8
   */
  public static Polynomial project(
      Basis basis, DoubleUnaryOperator f, int degree, double... breakpoints) {
    if (Objects.requireNonNull(basis, "basis").requireDensity("project").classical().domain()
        != Domain.INTERVAL) {
      throw new IllegalArgumentException(
          "project needs a weight on a finite interval, but %s lives on %s"
              .formatted(basis, basis.domain()));
    }
    requireDegree(degree, PiecewiseProjection.MAX_DEGREE);
    basis.polynomials.requireTerms(degree + 1);
    Interval interval = PiecewiseProjection.span(breakpoints);
    Expansion series =
        PiecewiseProjection.of(basis.polynomials, Arguments.finite(f), degree, breakpoints);
    return new Polynomial(basis, series, interval, true, false);
  }

  private static void requireDegree(int degree, int most) {
    if (degree < 0 || degree > most) {
      throw new IllegalArgumentException("degree must be in [0, " + most + "], but is " + degree);
    }
  }

  /**
   * Fits points by least squares, in at most O(points · degree²) time and O(points + degree²)
   * memory. It solves in the Chebyshev basis, and then converts. The coefficients are those of t;
   * {@link #powers} gives those of x.
   *
   * @param basis any basis
   * @param x finite points in any order, of which more than {@code degree} are distinct
   * @param y a finite value for each
   * @param degree from 0 to 4,095
   * @return a polynomial on [min x, max x], or on [x − 1, x + 1] if all the points are one
   * @throws ArithmeticException if rounding would cost over 1e-8 of the data's size, and over a
   *     tenth of the typical residual: in an ill-conditioned basis, or where the fit is huge
   *     between the points
   */
  public static Polynomial fit(Basis basis, double[] x, double[] y, int degree) {
    return fitted(basis, x, y, degree, null);
  }

  /**
   * Does as {@link #fit(Basis, double[], double[], int)}, and minimises Σ (wⱼ (p(xⱼ) − yⱼ))².
   *
   * @param basis any basis
   * @param x finite points in any order
   * @param y a finite value for each
   * @param degree from 0 to 4,095
   * @param weights wⱼ ≥ 0, such as 1/σⱼ, and over 1e-250 of the largest at more than {@code degree}
   *     distinct points
   * @return a polynomial on [min x, max x]
   */
  public static Polynomial fit(Basis basis, double[] x, double[] y, int degree, double[] weights) {
    return fitted(basis, x, y, degree, Objects.requireNonNull(weights, "weights"));
  }

  private static Polynomial fitted(
      Basis basis, double[] x, double[] y, int degree, double[] weights) {
    Objects.requireNonNull(basis, "basis");
    Arguments.requireFinite("x", x);
    Arguments.requireLength("y", y, x.length);
    Arguments.requireFinite("y", y);
    if (weights != null) {
      Arguments.requireWeights(weights, x.length);
    }
    requireDegree(degree, Fit.MAX_DEGREE);
    basis.polynomials.requireTerms(degree + 1);
    Fit fit = Fit.of(basis.polynomials, x, y, weights, degree);
    return found(basis, fit.series(), fit.interval());
  }

  /**
   * Puts the same coefficients on an interval, whatever this polynomial's domain. That moves and
   * stretches its graph; {@link #over} keeps it.
   *
   * @param a the lower end
   * @param b the upper end, with a finite b − a > 0
   * @return Σ cₖ pₖ((2x − a − b)/(b − a))
   * @throws IllegalArgumentException for a basis of samples that reach beyond [−1, 1]
   */
  public Polynomial on(double a, double b) {
    if (series
        .family()
        .samples()
        .filter(samples -> Norm.MAXIMUM.of(samples.points()) > 1)
        .isPresent()) {
      throw new IllegalArgumentException(
          "on(a, b) stretches [-1, 1], but %s is in your own x already; over(a, b) gives the same function on an interval"
              .formatted(basis));
    }
    return new Polynomial(basis, series, Interval.of(a, b), true, converted);
  }

  /**
   * Gives the same function of x on another interval. It takes O(n²) time, for n ≤ 16,384. Each
   * coefficient is within 1e-14 of the largest. On a much wider interval that is huge, and the
   * values on the old one lose as many digits.
   *
   * @param a the lower end
   * @param b the upper end, with a finite b − a > 0
   * @return a polynomial on [a, b]: in this basis, or in Chebyshev's if this is one of samples
   */
  public Polynomial over(double a, double b) {
    return movedTo(basis.isOfSamples() ? Basis.chebyshev() : basis, Interval.of(a, b), true);
  }

  /**
   * {@return the same function of x with t = x, on the basis's own domain} It is as {@link #over}.
   */
  public Polynomial unmapped() {
    return movedTo(basis, Interval.UNIT, false);
  }

  private Polynomial movedTo(Basis target, Interval other, boolean isMapped) {
    return new Polynomial(
        target,
        series.moved(interval, target.polynomials, other),
        other,
        isMapped,
        converted && other.equals(interval));
  }

  /**
   * {@return a new array of the coefficients of 1, x, x², … in your own x} It takes O(n²) time, for
   * n ≤ 16,384. They are ill-conditioned unless the degree is low and the interval is near 0, so
   * evaluate this polynomial rather than them.
   */
  public double[] powers() {
    return series
        .moved(interval, ScaledFamily.MONOMIALS, Interval.UNIT)
        .withoutNegativeZeros()
        .c
        .clone();
  }

  /** {@return the basis} */
  public Basis basis() {
    return basis;
  }

  /** {@return a new array of the coefficients, with any zeros at its end} */
  public double[] coefficients() {
    return series.c.clone();
  }

  /** {@return the index of the last coefficient that is not zero, or 0 if there is none} */
  public int degree() {
    return Math.max(0, series.length() - 1);
  }

  private Domain domain() {
    return mapped ? Domain.INTERVAL : basis.domain();
  }

  /** {@return the lower end of the domain, which may be infinite} */
  public double lower() {
    return mapped ? interval.lower() : domain().lower;
  }

  /** {@return the upper end of the domain, which may be infinite} */
  public double upper() {
    return mapped ? interval.upper() : domain().upper;
  }

  /**
   * Evaluates in O(n) time. The error is usually under √n ulp of Σ|cₖ pₖ|, or what rounding t would
   * cause. Next to a point such as t = ½, whose angle is a simple fraction of π, it can reach about
   * n/4 ulp.
   *
   * @param x any finite number, inside the domain or not
   * @return p(x)
   */
  @Override
  public double applyAsDouble(double x) {
    Arguments.requireFinite("x", x);
    return Series.requireFinite(evaluation().at(toUnit(x)), x);
  }

  /**
   * Evaluates at many points, several times as fast. With thousands of both terms and points, a
   * Jacobi basis takes O(n log n) time in all for those inside the domain.
   *
   * @param x finite numbers in any order, inside the domain or not; not modified
   * @return p at each
   */
  public double[] values(double[] x) {
    Arguments.requireFinite("x", x);
    double[] t = interval.isUnit() ? x : new double[x.length];
    for (int j = 0; !interval.isUnit() && j < x.length; j++) {
      t[j] = toUnit(x[j]);
    }
    return Series.requireFinite(evaluation().at(t), x);
  }

  private Evaluation evaluation() {
    if (evaluation == null) {
      evaluation = new Evaluation(series);
    }
    return evaluation;
  }

  private double toUnit(double x) {
    double t = interval.toUnit(x);
    if (Double.isInfinite(t)) {
      throw new ArithmeticException(
          "x = " + x + " is too far from " + interval + " for doubles to hold its image");
    }
    return t;
  }

  /**
   * Converts as {@link Transforms#convert} does. An interval from {@link #on} stays. Without one,
   * the result is on its basis's own domain.
   *
   * @param other any basis
   * @return the same function of x
   */
  public Polynomial to(Basis other) {
    if (Objects.requireNonNull(other, "other").isOfSamples() && !other.equals(basis)) {
      return movedTo(other, Interval.UNIT, false);
    }
    return new Polynomial(
        other, series.to(other.polynomials), interval, mapped, converted || !other.equals(basis));
  }

  /** Its series, if it is on the same interval. */
  private Expansion operand(Polynomial other) {
    if (!interval.equals(Objects.requireNonNull(other, "other").interval)) {
      throw new IllegalArgumentException(
          "the polynomials must be on one interval, but are on [%s, %s] and [%s, %s]; over(a, b) gives the same function on another"
              .formatted(lower(), upper(), other.lower(), other.upper()));
    }
    return other.series;
  }

  /**
   * Adds.
   *
   * @param other in any basis, on the same interval; all own domains count as [−1, 1], since t is x
   * @return the sum, with this polynomial's basis and domain
   */
  public Polynomial plus(Polynomial other) {
    return with(series.plus(1, operand(other)), other);
  }

  /**
   * Adds a constant.
   *
   * @param constant a finite number
   * @return p + constant
   */
  public Polynomial plus(double constant) {
    Arguments.requireFinite("constant", constant);
    return with(series.plus(1, new Expansion(ScaledFamily.MONOMIALS, new double[] {constant})));
  }

  /**
   * Subtracts.
   *
   * @param other as for {@link #plus(Polynomial)}
   * @return the difference, with this polynomial's basis and domain
   */
  public Polynomial minus(Polynomial other) {
    return with(series.plus(-1, operand(other)), other);
  }

  /**
   * Scales.
   *
   * @param factor a finite number
   * @return factor·p
   */
  public Polynomial times(double factor) {
    Arguments.requireFinite("factor", factor);
    return with(series.times(factor));
  }

  /**
   * Multiplies: through a grid in O(n log n) time, or directly if a factor is short. In a Laguerre
   * or Hermite basis it is always direct, and so is that of monomials by another basis.
   *
   * <p>The error is under 1e-14 of the largest coefficient, or of the factors' sizes if they
   * cancel. For long factors in a Jacobi basis, unless both are in Chebyshev's, that is typical,
   * and the bound is 10n ulp. Where a grid would lose more, in the coefficients or at an end, the
   * product is direct; beyond 2^27 it may instead be off by up to 1e-8, or is refused.
   *
   * @param other as for {@link #plus(Polynomial)}
   * @return the product, with this polynomial's basis and domain
   * @throws IllegalArgumentException if it has to be direct, both factors have over 8 terms, and
   *     the product of their lengths is over 2^27
   * @throws ArithmeticException if it overflows, underflows as a whole, or would lose more
   */
  public Polynomial times(Polynomial other) {
    return with(Product.of(series, operand(other)), other);
  }

  /**
   * Divides with a remainder, in O(nm) time for nm ≤ 2^27. If the divisor has roots outside the
   * interval, the quotient of a long series is huge, and magnifies the rounding of its
   * coefficients.
   *
   * @param divisor as for {@link #plus(Polynomial)}
   * @return the quotient and the remainder, with this polynomial's basis and domain
   * @throws ArithmeticException if the divisor is zero, or the result cancels too far to compute
   */
  public Division divide(Polynomial divisor) {
    LongDivision division =
        LongDivision.of(series, operand(Objects.requireNonNull(divisor, "divisor")));
    return new Division(with(division.quotient(), divisor), with(division.remainder(), divisor));
  }

  /**
   * Drops the terms above a degree. In an orthogonal basis, that is the best approximation under
   * its weight.
   *
   * @param degree at least 0
   * @return a polynomial of at most that degree
   */
  public Polynomial truncated(int degree) {
    if (degree < 0) {
      throw new IllegalArgumentException("degree must be at least 0, but is " + degree);
    }
    return degree < series.size() ? with(series.resized(degree + 1)) : this;
  }

  /**
   * Drops the last terms for as long as each is at most the tolerance times the largest term. A
   * term's size is about the largest |cₖ pₖ| on the interval, which is |cₖ| for Chebyshev, Legendre
   * and monomial series. On an unbounded domain it is the norm under the weight.
   *
   * @param tolerance in [0, 1)
   * @return a polynomial with at least one coefficient
   */
  public Polynomial chopped(double tolerance) {
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new IllegalArgumentException("tolerance must be in [0, 1), but is " + tolerance);
    }
    return with(Conditioning.chop(series, domain(), tolerance));
  }

  private Calculus calculus() {
    return Calculus.of(
        basis.polynomials, interval.exactRadius(), domain() == Domain.INTERVAL ? -1 : 0);
  }

  /**
   * {@return dp/dx in the same basis, with one coefficient less} It takes O(n) time in a classical
   * basis.
   */
  public Polynomial derivative() {
    return with(
        degree() == 0
            ? new Expansion(series.basis, new double[Math.max(1, series.size() - 1)])
            : calculus().derivative(series));
  }

  /**
   * {@return the antiderivative in the same basis that is 0 at the lower end} On the whole line it
   * is 0 at x = 0. It takes O(n) time in a classical basis.
   */
  public Polynomial antiderivative() {
    return with(calculus().antiderivative(series));
  }

  /**
   * {@return ∫ p dx over the domain, with no weight} It takes O(n) time.
   *
   * @throws ArithmeticException if the domain is unbounded
   */
  public double integral() {
    if (domain() != Domain.INTERVAL) {
      throw new ArithmeticException(
          "a polynomial has no integral over an unbounded domain, and this one is on "
              + domain()
              + "; use over(a, b), antiderivative(), or a QuadratureRule for the integral with the weight");
    }
    return calculus().integral(series);
  }

  /**
   * Finds the real roots in the domain, ends included; {@link #allRealRoots} has the others too. A
   * simple root is within about 1e-13 of the interval's length, or an ulp of Σ|cₖ pₖ| over |p′| if
   * that is more.
   *
   * <p>Each root appears once. A value within about max(10, √n) ulp of Σ|cₖ pₖ| counts as zero, and
   * a stretch of such values as one root. So a double root appears once, usually with half the
   * digits or more. A Jacobi series that has decayed to the noise of rounding x, as an
   * approximation does, has that noise allowed for too. Monomials that came from {@link #fit},
   * {@link #approximate} or {@link #to} are judged as a Chebyshev series is, since they have its
   * errors.
   *
   * <p>The roots are found in t and rounded to x. Those that round to one double appear once, and
   * one within an ulp of x beyond an end may be given as that end.
   *
   * @return the roots, ascending
   * @throws ArithmeticException for the zero polynomial, of which every point is a root; if a root
   *     may lie beyond 1e150; or if the roots cannot be told apart, as monomials' may below 1e-90
   */
  public double[] roots() {
    return RealRoots.of(series, interval, domain(), converted);
  }

  /**
   * Does as {@link #roots} on the whole line, in O(n²) time. Outside its interval, an approximation
   * or a fit has roots that its function does not, and a last coefficient that is only rounding
   * error adds one far out; {@link #chopped} removes that.
   *
   * @return the real roots, ascending, each once
   * @throws ArithmeticException as {@link #roots} does
   */
  public double[] allRealRoots() {
    return RealRoots.onLine(series, interval, converted);
  }

  /**
   * Finds all the roots, as the eigenvalues of a balanced comrade matrix, in O(n³) time. A root of
   * multiplicity m appears m times, with about 16/m digits, and may then leave the real line.
   *
   * @return as many roots as the degree, ascending by real and then by imaginary part. Those that
   *     are not real come in conjugate pairs.
   * @throws IllegalArgumentException if the degree is over 1,000
   * @throws ArithmeticException for the zero polynomial, or if the roots cannot be found
   */
  public Complex_F64[] complexRoots() {
    return ComplexRoots.of(series, interval);
  }

  /**
   * {@return the largest value in the domain, and where it is} It compares the ends and the roots
   * of the derivative.
   *
   * @throws ArithmeticException if the polynomial has none, on an unbounded domain
   */
  public Extremum max() {
    return extremum(1);
  }

  /**
   * {@return the least value in the domain, and where it is}
   *
   * @throws ArithmeticException if the polynomial has none, on an unbounded domain
   */
  public Extremum min() {
    return extremum(-1);
  }

  private Extremum extremum(int sign) {
    double[] x = Extrema.candidates(series, interval, domain(), sign);
    double[] y = values(x);
    int best = 0;
    for (int j = 1; j < x.length; j++) {
      best = sign * y[j] > sign * y[best] ? j : best;
    }
    return new Extremum(x[best], applyAsDouble(x[best]));
  }

  /** Two polynomials are equal if their bases, domains and coefficients are. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Polynomial that
        && basis.equals(that.basis)
        && interval.equals(that.interval)
        && domain() == that.domain()
        && Arrays.equals(series.c, that.series.c);
  }

  @Override
  public int hashCode() {
    return Objects.hash(basis, interval, Arrays.hashCode(series.c));
  }

  /** {@return the degree, the basis, the domain and the first few coefficients} */
  @Override
  public String toString() {
    String first =
        Arrays.stream(series.c)
            .limit(SHOWN)
            .mapToObj(Double::toString)
            .collect(Collectors.joining(", ", "[", series.size() > SHOWN ? ", ...]" : "]"));
    return "degree %s in %s on [%s, %s]: %s".formatted(degree(), basis, lower(), upper(), first);
  }
}
