package io.polybasis.transforms;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;
import static io.polybasis.transforms.internal.math.GammaSequence.ratio;
import static io.polybasis.transforms.internal.route.Ultraspherical.jacobiOverG;

import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.route.Domain;
import io.polybasis.transforms.internal.route.Family;
import io.polybasis.transforms.internal.route.Hermite;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.route.Laguerre;
import io.polybasis.transforms.internal.route.Monomials;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.route.ScaledFamily;
import io.polybasis.transforms.internal.route.Weight;
import io.polybasis.transforms.internal.run.Pipeline;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.commons.numbers.core.DD;

/**
 * A basis of orthogonal polynomials, normalised as in DLMF table 18.3.1, or the monomials.
 * Immutable. Two bases are equal if the same calls made them.
 */
public final class Basis {
  /** Planning takes time in proportion to the parameters. */
  private static final double MAX_PARAMETER = 10_000;

  private static final DD HALF = DD.of(0.5);
  private static final DD MINUS_HALF = DD.of(-0.5);

  /** k!/(½)ₖ. */
  private static final GammaSequence MIXED_SCALE = ratio(DD.ONE, HALF).starting(DD.ONE, DD.of(2));

  private static final Basis LEGENDRE = new Basis("legendre", new Jacobi(DD.ZERO, DD.ZERO), ONE);
  private static final Basis T =
      new Basis("chebyshev", new double[0], false, ScaledFamily.CHEBYSHEV);
  private static final Basis U = gegenbauer("chebyshevU", 1);
  private static final Basis V = new Basis("chebyshevV", new Jacobi(MINUS_HALF, HALF), MIXED_SCALE);
  private static final Basis W = new Basis("chebyshevW", new Jacobi(HALF, MINUS_HALF), MIXED_SCALE);

  /** The method that made this basis, and the numbers that it was given. */
  private final String factory;

  private final double[] parameters;
  private final boolean orthonormal;

  final ScaledFamily polynomials;

  private Basis(
      String factory, double[] parameters, boolean orthonormal, ScaledFamily polynomials) {
    this.factory = factory;
    this.parameters = parameters;
    this.orthonormal = orthonormal;
    this.polynomials = polynomials;
  }

  private Basis(String factory, Family family, GammaSequence scale, double... parameters) {
    this(factory, parameters, false, new ScaledFamily(family, scale));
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
        ONE.starting(DD.ONE, DD.of(2 * lambda)).over(jacobiOverG(alpha)),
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
    return new Basis("monomial", new Monomials(), ONE);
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
    return orthonormal ? this : new Basis(factory, parameters, true, polynomials.orthonormal());
  }

  /** {@return whether this basis came from {@link #orthonormal}} */
  public boolean isOrthonormal() {
    return orthonormal;
  }

  /**
   * {@return a new array of the numbers that this basis was made from} They are α and β for Jacobi,
   * λ for ultraspherical, α for Laguerre, and none for the others.
   */
  public double[] parameters() {
    return parameters.clone();
  }

  Domain domain() {
    return polynomials.family().domain();
  }

  /** The weight, for a purpose that needs one. */
  Weight requireWeight(String purpose) {
    return polynomials
        .family()
        .weight()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    purpose + " needs a weight, and the monomials are orthogonal under none"));
  }

  /** Refuses a conversion of more coefficients than its method takes. */
  void requireRouteTo(Basis to, int n) {
    int limit = Conversions.maxSize(polynomials, to.polynomials);
    if (n > limit) {
      throw new IllegalArgumentException(
          ("%s converts to %s in O(n^2) time, so n must be at most %s, but is %s; the fast routes are"
                  + " among Jacobi and among Laguerre bases whose parameters differ by at most %s")
              .formatted(this, to, limit, n, Route.MAX_GAP));
    }
  }

  /** Refuses a basis that a grid of n points on [−1, 1] cannot serve. */
  void requireOnGrid(int n) {
    if (domain() != Domain.INTERVAL) {
      throw new IllegalArgumentException(
          "%s lives on %s, not on a grid's interval; use the nodes of a QuadratureRule"
              .formatted(this, domain()));
    }
    requireRouteTo(T, n);
  }

  /** Plans the conversion, or its transpose. */
  Pipeline planTo(Basis to, int n, boolean transposed, Settings settings) {
    return Conversions.plan(
        polynomials, equals(to) ? polynomials : to.polynomials, n, transposed, settings);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Basis basis
        && factory.equals(basis.factory)
        && Arrays.equals(parameters, basis.parameters)
        && orthonormal == basis.orthonormal;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * factory.hashCode() + Arrays.hashCode(parameters))
        + Boolean.hashCode(orthonormal);
  }

  @Override
  public String toString() {
    String arguments =
        Arrays.stream(parameters)
            .mapToObj(Double::toString)
            .collect(Collectors.joining(", ", "(", ")"));
    return factory
        + (parameters.length == 0 ? "" : arguments)
        + (orthonormal ? ".orthonormal" : "");
  }
}
