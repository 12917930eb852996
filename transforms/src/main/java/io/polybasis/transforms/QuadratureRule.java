package io.polybasis.transforms;

import io.polybasis.transforms.internal.family.Density;
import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import io.polybasis.transforms.internal.rule.MatrixRule;
import io.polybasis.transforms.internal.rule.Rule;
import io.polybasis.transforms.internal.run.Arguments;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/**
 * Nodes xⱼ and weights wⱼ with Σ wⱼ f(xⱼ) ≈ ∫ f w dx, for the weight w of an orthogonal basis.
 * Immutable.
 *
 * <p>For a classical basis, each factory takes n from 0 to 2^28, and O(n) time for any parameters.
 * A node is within 5e-16: absolutely on [−1, 1], and relatively on an unbounded domain. Each weight
 * is within 1e-14 of itself until it underflows. The nodes ascend, and a rule for a symmetric
 * weight is exactly symmetric.
 *
 * <p>For a weight of your own, n is at most the basis's number of polynomials, and 16,384. The time
 * is O(n²). A node is within 1e-14 of the largest node, and a weight within 1e-12 of the largest
 * weight.
 */
public final class QuadratureRule {
  /** A weight so many binary orders below a sum adds nothing to it, times any double. */
  private static final int NEGLIGIBLE_ORDERS = Double.MAX_EXPONENT + 64;

  /** The exponent of a weight that is so far below every double. */
  private static final int WEIGHTLESS = Double.MIN_EXPONENT - 52 - NEGLIGIBLE_ORDERS;

  /** Which ends are nodes. */
  enum Kind {
    GAUSS("gauss", false, false),
    RADAU_LEFT("radauLeft", true, false),
    RADAU_RIGHT("radauRight", false, true),
    LOBATTO("lobatto", true, true);

    final String factory;
    final boolean lowerEnd;
    final boolean upperEnd;

    Kind(String factory, boolean lowerEnd, boolean upperEnd) {
      this.factory = factory;
      this.lowerEnd = lowerEnd;
      this.upperEnd = upperEnd;
    }
  }

  final Kind kind;
  final Rule rule;
  private final Basis basis;

  /** The image of [−1, 1]. On an unbounded domain it is that interval itself. */
  private final Interval interval;

  private QuadratureRule(Kind kind, Basis basis, Rule rule, Interval interval) {
    this.kind = kind;
    this.basis = basis;

    this.rule = rule;
    this.interval = interval;
  }

  private static QuadratureRule of(Kind kind, Basis basis, int n) {
    Objects.requireNonNull(basis, "basis").requireOrthogonal("a quadrature rule");
    Arguments.requireSize(n);
    if (basis.polynomials.ends()) {
      requireNodes(basis, n);
    }
    Domain domain = basis.domain();
    if ((kind.lowerEnd && Double.isInfinite(domain.lower))
        || (kind.upperEnd && Double.isInfinite(domain.upper))) {
      throw new IllegalArgumentException(
          "%s needs a node at an end that is infinite for %s, which lives on %s"
              .formatted(kind.factory, basis, domain));
    }
    if (kind == Kind.LOBATTO && n == 1) {
      throw new IllegalArgumentException("lobatto has a node at each end, so n must not be 1");
    }
    return new QuadratureRule(
        kind,
        basis,
        Rule.of(basis.polynomials.family(), n, kind.lowerEnd, kind.upperEnd),
        Interval.UNIT);
  }

  private static void requireNodes(Basis basis, int n) {
    int size = basis.polynomials.size();
    if (n > size) {
      throw new IllegalArgumentException(
          "a rule of %s nodes is beyond %s, which has only %s polynomials; make the basis with a larger n"
              .formatted(n, basis, size));
    }
    if (n > MatrixRule.MAX_SIZE) {
      throw new IllegalArgumentException(
          "a rule for %s takes O(n^2) time, so n must be at most %s, but is %s"
              .formatted(basis, MatrixRule.MAX_SIZE, n));
    }
  }

  /**
   * The zeros of the basis's pₙ. The rule is exact to degree 2n − 1.
   *
   * @param basis any but the monomials
   * @param n the number of nodes
   * @return the rule
   * @throws IllegalArgumentException if an argument is refused
   */
  public static QuadratureRule gauss(Basis basis, int n) {
    return of(Kind.GAUSS, basis, n);
  }

  /**
   * The rule with a node at the lower end that is exact to degree 2n − 2.
   *
   * @param basis an orthogonal basis on [−1, 1], or a Laguerre basis
   * @param n the number of nodes
   * @return the rule
   * @throws IllegalArgumentException if an argument is refused
   */
  public static QuadratureRule radauLeft(Basis basis, int n) {
    return of(Kind.RADAU_LEFT, basis, n);
  }

  /**
   * The rule with a node at the upper end that is exact to degree 2n − 2.
   *
   * @param basis an orthogonal basis on [−1, 1]
   * @param n the number of nodes
   * @return the rule
   * @throws IllegalArgumentException if an argument is refused
   */
  public static QuadratureRule radauRight(Basis basis, int n) {
    return of(Kind.RADAU_RIGHT, basis, n);
  }

  /**
   * The rule with a node at each end that is exact to degree 2n − 3.
   *
   * @param basis an orthogonal basis on [−1, 1]
   * @param n the number of nodes, which cannot be 1
   * @return the rule
   * @throws IllegalArgumentException if an argument is refused
   */
  public static QuadratureRule lobatto(Basis basis, int n) {
    return of(Kind.LOBATTO, basis, n);
  }

  /**
   * Maps a rule on a finite interval to another. Its weight there is w((2x − a − b)/(b − a)).
   *
   * @param a the lower end
   * @param b the upper end
   * @return the rule on [a, b], whatever this one's interval
   * @throws IllegalArgumentException if the domain is unbounded, or unless a &lt; b and b − a is
   *     finite
   */
  public QuadratureRule on(double a, double b) {
    if (basis.domain() != Domain.INTERVAL) {
      throw new IllegalArgumentException(
          "on(a, b) needs a rule on [-1, 1], but that of %s is on an unbounded domain; %s"
              .formatted(
                  basis,
                  basis.isOfSamples()
                      ? "its nodes are in your own x already"
                      : "shift or scale x in the integrand instead"));
    }
    return new QuadratureRule(kind, basis, rule, Interval.of(a, b));
  }

  /** {@return n} */
  public int size() {
    return rule.size();
  }

  /** {@return the basis whose weight this rule integrates against} */
  public Basis basis() {
    return basis;
  }

  /** {@return the lower end of the domain, which may be infinite} */
  public double lower() {
    return basis.domain() == Domain.INTERVAL ? interval.lower() : basis.domain().lower;
  }

  /** {@return the upper end of the domain, which may be infinite} */
  public double upper() {
    return basis.domain() == Domain.INTERVAL ? interval.upper() : basis.domain().upper;
  }

  /** {@return a new array of the nodes} An end of the domain is hit exactly, and never passed. */
  public double[] points() {
    return IntStream.range(0, size()).mapToDouble(this::point).toArray();
  }

  private double point(int j) {
    return interval.isUnit() ? rule.point(j) : interval.fromUnit(rule.precisePoint(j));
  }

  /**
   * {@return a new array of the weights wⱼ, which sum to ∫ w dx} Those below the range of doubles
   * are 0.
   *
   * @throws ArithmeticException if that integral overflows; {@link #unitWeights} never does
   */
  public double[] weights() {
    ScaledDoubleDouble mass = mass();
    if (Double.isInfinite(mass.scalb(0))) {
      throw new ArithmeticException(
          "the weights of "
              + this
              + " overflow: use unitWeights(), which are those over their sum");
    }
    return IntStream.range(0, size())
        .mapToDouble(j -> rule.unitWeight(j).times(mass).scalb(0))
        .toArray();
  }

  private ScaledDoubleDouble mass() {
    return basis
        .polynomials
        .family()
        .mass()
        .orElseThrow()
        .times(ScaledDoubleDouble.of(DD.of(interval.upper() - interval.lower())))
        .times(DD.of(0.5));
  }

  /** {@return a new array of the weights over ∫ w dx, which sum to 1} */
  public double[] unitWeights() {
    return IntStream.range(0, size()).mapToDouble(j -> rule.unitWeight(j).scalb(0)).toArray();
  }

  /**
   * {@return a new array of the wⱼ/w(xⱼ), which integrate against dx} They are about as large as
   * the gaps between the nodes, and so do not underflow. At an end where w is infinite, the entry
   * is 0.
   *
   * @throws IllegalArgumentException for a basis of samples or of a recurrence, which has no w
   * @throws ArithmeticException if w is 0 at a node, or an entry overflows
   */
  public double[] scaledWeights() {
    ScaledDoubleDouble mass = mass();
    Density weight = basis.requireDensity("scaledWeights()");
    return IntStream.range(0, size()).mapToDouble(j -> scaledWeight(j, weight, mass)).toArray();
  }

  private double scaledWeight(int j, Density weight, ScaledDoubleDouble mass) {
    DD x = rule.precisePoint(j);
    double power = weight.powerAt(x);
    if (power > 0) {
      throw new ArithmeticException(
          "the weight function is 0 at the node "
              + point(j)
              + ", so its scaled weight is infinite");
    }
    return power < 0
        ? 0
        : requireFinite(
            rule.unitWeight(j).times(mass).times(Elementary.exp(weight.log(x).negate())),
            "a scaled weight");
  }

  /**
   * Computes Σ wⱼ f(xⱼ) with a compensated sum, in which no weight underflows. Far out on an
   * unbounded domain, f may overflow where even the largest double would add nothing.
   *
   * @param f the integrand, without the weight; an exception from it passes through
   * @return about ∫ f w dx
   * @throws IllegalArgumentException if any other value of f is not finite
   * @throws ArithmeticException if the result overflows
   */
  public double integrate(DoubleUnaryOperator f) {
    Objects.requireNonNull(f, "f");
    ScaledDoubleDouble mass = mass();
    ExtendedVector terms = ExtendedVector.zeros(size());
    IllegalArgumentException notFinite = null;
    int heaviestNotFinite = Integer.MIN_VALUE;
    for (int j = 0; j < size(); j++) {
      ScaledDoubleDouble share = rule.unitWeight(j).times(mass);
      double value = share.exponent() < WEIGHTLESS ? 0 : f.applyAsDouble(point(j));
      if (Double.isFinite(value) && value != 0) {
        terms.set(j, share.times(ScaledDoubleDouble.of(DD.of(value))));
      } else if (value != 0 && share.exponent() > heaviestNotFinite) {
        heaviestNotFinite = share.exponent();
        notFinite = Arguments.notFinite("f(" + point(j) + ")", value);
      }
    }
    if (notFinite != null
        && heaviestNotFinite > Math.min(0, terms.largestExponent()) - NEGLIGIBLE_ORDERS) {
      throw notFinite;
    }
    int exponent = terms.toDoubles();
    return requireFinite(
        new ScaledDoubleDouble(DD.of(Sum.of(terms.values).getAsDouble()), exponent),
        "the integral");
  }

  private static double requireFinite(ScaledDoubleDouble value, String name) {
    double rounded = value.scalb(0);
    if (Double.isInfinite(rounded)) {
      throw new ArithmeticException(name + " overflows: doubles cannot hold it");
    }
    return rounded;
  }

  /** Two rules are equal if the same calls made them. */
  @Override
  public boolean equals(Object other) {
    return other instanceof QuadratureRule that
        && kind == that.kind
        && basis.equals(that.basis)
        && size() == that.size()
        && interval.equals(that.interval);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.factory, basis, size(), interval);
  }

  @Override
  public String toString() {
    return kind.factory
        + "("
        + basis
        + ", "
        + size()
        + ")"
        + (interval.isUnit() ? "" : " on " + interval);
  }
}
