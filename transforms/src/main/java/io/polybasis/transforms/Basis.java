package io.polybasis.transforms;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;
import static io.polybasis.transforms.internal.math.GammaSequence.ratio;

import io.polybasis.transforms.internal.family.Density;
import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.Hermite;
import io.polybasis.transforms.internal.family.Jacobi;
import io.polybasis.transforms.internal.family.JacobiMatrix;
import io.polybasis.transforms.internal.family.Laguerre;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.family.Tabulated;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.measure.Measures;
import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import io.polybasis.transforms.internal.run.Arguments;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;

/**
 * A basis of orthogonal polynomials, or the monomials. Immutable. The classical ones are normalised
 * as in DLMF table 18.3.1. Two bases are equal if the same calls made them.
 *
 * <p>A basis for a weight of your own has n orthonormal polynomials. Whatever would need a higher
 * degree in it throws an {@link IllegalArgumentException}.
 */
public final class Basis {
  /** Planning takes time in proportion to the parameters. */
  private static final double MAX_PARAMETER = 10_000;

  private static final DD HALF = DD.of(0.5);
  private static final DD MINUS_HALF = DD.of(-0.5);

  /** k!/(½)ₖ. */
  private static final GammaSequence MIXED_SCALE = ratio(DD.ONE, HALF).starting(DD.ONE, DD.of(2));

  private static final Basis LEGENDRE = new Basis("legendre", new Jacobi(DD.ZERO, DD.ZERO), ONE);
  private static final Basis T = new Basis(ScaledFamily.CHEBYSHEV);
  private static final Basis U = gegenbauer("chebyshevU", 1);
  private static final Basis V = new Basis("chebyshevV", new Jacobi(MINUS_HALF, HALF), MIXED_SCALE);
  private static final Basis W = new Basis("chebyshevW", new Jacobi(HALF, MINUS_HALF), MIXED_SCALE);

  final ScaledFamily polynomials;

  private Basis(ScaledFamily polynomials) {
    this.polynomials = polynomials;
  }

  private Basis(String factory, Family family, GammaSequence scale, double... parameters) {
    this(new ScaledFamily(factory, family, scale, parameters));
  }

  /** {@return the Chebyshev polynomials of the first kind, Tₖ(cos θ) = cos kθ} */
  public static Basis chebyshev() {
    return T;
  }

  /** {@return the Chebyshev polynomials of the second kind, Uₖ(cos θ) = sin (k + 1)θ / sin θ} */
  public static Basis chebyshevU() {
    return U;
  }

  /** {@return the Chebyshev polynomials of the third kind, Vₖ(cos θ) = cos (k + ½)θ / cos ½θ} */
  public static Basis chebyshevV() {
    return V;
  }

  /** {@return the Chebyshev polynomials of the fourth kind, Wₖ(cos θ) = sin (k + ½)θ / sin ½θ} */
  public static Basis chebyshevW() {
    return W;
  }

  /** {@return the Legendre polynomials, with Pₖ(1) = 1} */
  public static Basis legendre() {
    return LEGENDRE;
  }

  /**
   * The ultraspherical or Gegenbauer polynomials, with weight (1 − x²)^(λ − ½) and Cₖ(1) =
   * (2λ)ₖ/k!.
   *
   * @param lambda λ, in (−½, 10,000] and not 0
   * @return the basis
   * @throws IllegalArgumentException if λ is out of range
   */
  public static Basis ultraspherical(double lambda) {
    if (lambda == 0) {
      throw new IllegalArgumentException(
          "lambda must not be 0, where the polynomials vanish; their limit is Basis.chebyshev()");
    }
    return gegenbauer("ultraspherical", lambda, checked("lambda", lambda, -0.5));
  }

  private static Basis gegenbauer(String factory, double lambda, double... parameters) {
    DD alpha = DD.ofSum(lambda, -0.5);
    return new Basis(
        factory,
        new Jacobi(alpha, alpha),
        ONE.starting(DD.ONE, DD.of(2 * lambda)).over(Jacobi.overGegenbauer(alpha)),
        parameters);
  }

  /**
   * The Jacobi polynomials, with weight (1 − x)^α (1 + x)^β and Pₖ(1) = (α + 1)ₖ/k!.
   *
   * @param alpha α, in (−1, 10,000]
   * @param beta β, in (−1, 10,000]
   * @return the basis
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Basis jacobi(double alpha, double beta) {
    double[] parameters = {checked("alpha", alpha, -1), checked("beta", beta, -1)};
    return new Basis("jacobi", new Jacobi(DD.of(alpha), DD.of(beta)), ONE, parameters);
  }

  /**
   * The Laguerre polynomials, with weight x^α e^(−x) on [0, ∞) and Lₖ(0) = (α + 1)ₖ/k!.
   *
   * @param alpha α, in (−1, 10,000]
   * @return the basis
   * @throws IllegalArgumentException if α is out of range
   */
  public static Basis laguerre(double alpha) {
    return new Basis("laguerre", new Laguerre(DD.of(alpha)), ONE, checked("alpha", alpha, -1));
  }

  /** {@return the Hermite polynomials Hₖ = 2ᵏxᵏ − ⋯, with weight e^(−x²) on the whole line} */
  public static Basis hermite() {
    return new Basis("hermite", new Hermite(1, false), ONE);
  }

  /** {@return the Hermite polynomials Heₖ = xᵏ − ⋯, with weight e^(−x²/2) on the whole line} */
  public static Basis hermiteE() {
    return new Basis("hermiteE", new Hermite(0.5, false), ONE);
  }

  /**
   * {@return the powers xᵏ} Their own interval is [−1, 1]. They are ill-conditioned: coefficients
   * of degree n can hold a polynomial to about 0.38n digits less than Chebyshev ones do.
   */
  public static Basis monomial() {
    return new Basis(ScaledFamily.MONOMIALS);
  }

  /**
   * The orthonormal polynomials of a discrete measure, such as a quadrature rule or a histogram, in
   * O(points · n) time. Their variable is your own x, and their domain the whole line.
   *
   * @param points in any order, with or without repeats, and at most 1e100 in size; not modified
   * @param weights a finite weight ≥ 0 for each, whose sum is the mass; not modified
   * @param n the number of polynomials; n times the number of distinct points is at most 2^32
   * @return a basis of the degrees under n, with positive leading coefficients
   * @throws IllegalArgumentException if an argument is refused, or fewer than n distinct points
   *     have a positive weight
   * @throws ArithmeticException if points are too close or too light to give n polynomials
   */
  public static Basis ofSamples(double[] points, double[] weights, int n) {
    requireBounded("points", points);
    Arguments.requireWeights(weights, points.length);
    return tabulated(
        "ofSamples(%s points, %s)".formatted(points.length, requireCount(n)),
        Measures.ofSamples(points, ExtendedVector.of(weights), n));
  }

  /**
   * Does as {@link #ofSamples(double[], double[], int)} for data, with equal weights that sum to 1.
   *
   * @param points the data; not modified
   * @param n the number of polynomials
   * @return a basis whose p₀ is 1
   */
  public static Basis ofSamples(double[] points, int n) {
    double[] weights = new double[Objects.requireNonNull(points, "points").length];
    Arrays.fill(weights, 1.0 / points.length);
    return ofSamples(points, weights, n);
  }

  /**
   * The orthonormal polynomials with p₀ = 1/√mass and x pₖ = bₖ₋₁ pₖ₋₁ + aₖ pₖ + bₖ pₖ₊₁. Their
   * domain is the whole line.
   *
   * @param a n values, for n from 1 to 2^20, and at most 1e100 in size; not modified
   * @param b n − 1 values in [1e-100, 1e100]: the square roots of Gautschi's β₁, β₂, …; not
   *     modified
   * @param mass the integral of the weight, which is positive
   * @return a basis of the degrees under n
   * @throws IllegalArgumentException if an argument is refused
   */
  public static Basis ofRecurrence(double[] a, double[] b, double mass) {
    requireBounded("a", a);
    requireBounded("b", b);
    if (b.length != requireCount(a.length) - 1) {
      throw new IllegalArgumentException(
          "b must have length %s, one less than a, but has length %s; of a monic recurrence, beta[0] is the mass and b has the square roots of the rest"
              .formatted(a.length - 1, b.length));
    }
    for (int k = 0; k < b.length; k++) {
      if (b[k] < 1 / JacobiMatrix.MAX_ENTRY) {
        throw new IllegalArgumentException(
            "b[%s] must be positive, and at least 1e-100, but is %s".formatted(k, b[k]));
      }
    }
    if (!(mass > 0 && Double.isFinite(mass))) {
      throw new IllegalArgumentException("mass must be positive and finite, but is " + mass);
    }
    JacobiMatrix matrix =
        new JacobiMatrix(
            a.length, k -> DD.of(a[k]), k -> DD.of(b[k]), ScaledDoubleDouble.of(DD.of(mass)));
    return tabulated("ofRecurrence(" + a.length + ")", Tabulated.of(matrix));
  }

  /**
   * The orthonormal polynomials for this basis's weight times g, on the same domain. Leave a
   * singular end or an unbounded domain to this basis, and the smooth rest to g.
   *
   * <p>A smooth, positive g on a Jacobi basis takes O(n) time, and so do conversions between the
   * result and Jacobi bases. Any other g takes O(n²), for n ≤ 4,096. Sampling can miss a bump that
   * is narrower than a thousandth of the interval.
   *
   * @param g a function ≥ 0 of this basis's own variable. The result keeps it, and may call it
   *     again.
   * @param n the number of polynomials, from 1 to 2^20
   * @return a basis of the degrees under n, with positive leading coefficients
   * @throws IllegalArgumentException for the monomials, if n is refused, or if a value of g is
   *     negative or not finite
   * @throws ArithmeticException if g is too rough to resolve, as with a kink or a jump
   */
  public Basis withWeight(DoubleUnaryOperator g, int n) {
    Objects.requireNonNull(g, "g");
    requireOrthogonal("withWeight");
    return tabulated(
        this + ".withWeight(g, " + requireCount(n) + ")", Measures.withWeight(polynomials, g, n));
  }

  /**
   * The recurrence of this basis's orthonormal form, as {@link #ofRecurrence} takes it.
   *
   * @param n the number of polynomials, from 1 to 2^20
   * @return n values of a, n − 1 of b, and the mass
   * @throws IllegalArgumentException for the monomials, or if the basis has fewer polynomials
   */
  public RecurrenceCoefficients recurrence(int n) {
    requireOrthogonal("a symmetric recurrence");
    polynomials.requireTerms(requireCount(n));
    return new RecurrenceCoefficients(JacobiMatrix.of(polynomials.family(), n));
  }

  private static Basis tabulated(String name, Family family) {
    return new Basis(new ScaledFamily(name, family, ONE).orthonormal());
  }

  private static int requireCount(int n) {
    if (n < 1 || n > JacobiMatrix.MAX_SIZE) {
      throw new IllegalArgumentException(
          "the number of polynomials must be in [1, %s], but is %s"
              .formatted(JacobiMatrix.MAX_SIZE, n));
    }
    return n;
  }

  private static void requireBounded(String name, double[] values) {
    Arguments.requireFinite(name, values);
    for (int k = 0; k < values.length; k++) {
      if (Math.abs(values[k]) > JacobiMatrix.MAX_ENTRY) {
        throw new IllegalArgumentException(
            "%s[%s] must be at most 1e100 in size, but is %s".formatted(name, k, values[k]));
      }
    }
  }

  /** Returns the value, with −0 as 0. */
  private static double checked(String name, double value, double above) {
    if (!(value > above && value <= MAX_PARAMETER)) {
      throw new IllegalArgumentException(
          name + " must be above " + above + " and at most " + MAX_PARAMETER + ", but is " + value);
    }
    return value + 0.0;
  }

  /**
   * {@return these polynomials scaled to unit norm under their weight, with the same signs}
   *
   * @throws IllegalArgumentException for the monomials, which have no weight
   */
  public Basis orthonormal() {
    return isOrthonormal() ? this : new Basis(polynomials.orthonormal());
  }

  /** {@return whether this basis came from {@link #orthonormal}, or from a weight of your own} */
  public boolean isOrthonormal() {
    return polynomials.isOrthonormal();
  }

  /**
   * {@return a new array of the numbers that this basis was made from} They are α and β for Jacobi,
   * λ for ultraspherical, α for Laguerre, and none for the others.
   */
  public double[] parameters() {
    return polynomials.parameters();
  }

  Domain domain() {
    return polynomials.family().domain();
  }

  void requireOrthogonal(String purpose) {
    if (polynomials.family().mass().isEmpty()) {
      throw new IllegalArgumentException(
          purpose + " needs a weight, and the monomials are orthogonal under none");
    }
  }

  /** The weight function, for a purpose that needs one. */
  Density requireDensity(String purpose) {
    requireOrthogonal(purpose);
    return polynomials
        .family()
        .density()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    purpose + " needs a weight function, and " + this + " has none"));
  }

  /**
   * Whether the basis is for points of the caller's own x, which no interval should be mapped to.
   */
  boolean isOfSamples() {
    return polynomials.family().samples().isPresent();
  }

  /** Refuses a basis that a grid of n points on [−1, 1] cannot serve. */
  void requireOnGrid(int n) {
    if (domain() != Domain.INTERVAL && polynomials.family().density().isPresent()) {
      throw new IllegalArgumentException(
          "%s lives on %s, not on a grid's interval; use the nodes of a QuadratureRule"
              .formatted(this, domain()));
    }
    Conversions.requireSize(polynomials, ScaledFamily.CHEBYSHEV, n);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Basis basis && polynomials.equals(basis.polynomials);
  }

  @Override
  public int hashCode() {
    return polynomials.hashCode();
  }

  @Override
  public String toString() {
    return polynomials.toString();
  }
}
