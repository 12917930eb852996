package io.polybasis.transforms;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;
import static io.polybasis.transforms.internal.math.GammaSequence.ratio;

import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.Hermite;
import io.polybasis.transforms.internal.family.Jacobi;
import io.polybasis.transforms.internal.family.Laguerre;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.plan.Conversions;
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

  /** {@return whether this basis came from {@link #orthonormal}} */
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

  /** Refuses a basis that a grid of n points on [−1, 1] cannot serve. */
  void requireOnGrid(int n) {
    if (domain() != Domain.INTERVAL) {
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
