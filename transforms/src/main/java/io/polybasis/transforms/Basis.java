package io.polybasis.transforms;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;
import static io.polybasis.transforms.internal.math.GammaSequence.linear;
import static io.polybasis.transforms.internal.math.GammaSequence.ratio;
import static io.polybasis.transforms.internal.route.Ultraspherical.jacobiOverG;

import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.plan.Planner;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.route.Family;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.route.Laguerre;
import io.polybasis.transforms.internal.route.Order;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.run.Pipeline;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.commons.numbers.core.DD;

/**
 * A basis of orthogonal polynomials, normalised as in DLMF table 18.3.1. Immutable. Two bases are
 * equal if the same calls made them.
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
      new Basis(
          "chebyshev",
          new Jacobi(MINUS_HALF, MINUS_HALF),
          linear(DD.ZERO).over(jacobiOverG(MINUS_HALF)));
  private static final Basis U = gegenbauer("chebyshevU", 1);
  private static final Basis V = new Basis("chebyshevV", new Jacobi(MINUS_HALF, HALF), MIXED_SCALE);
  private static final Basis W = new Basis("chebyshevW", new Jacobi(HALF, MINUS_HALF), MIXED_SCALE);

  /** The method that made this basis, and the numbers that it was given. */
  private final String factory;

  private final double[] parameters;
  private final boolean orthonormal;

  final Family family;

  /** This basis's polynomials over the family's. */
  final GammaSequence scale;

  private Basis(String factory, Family family, GammaSequence scale, double... parameters) {
    this.factory = factory;
    this.parameters = parameters;
    orthonormal = false;
    this.family = family;
    this.scale = scale;
  }

  /** The orthonormal form of a basis. */
  private Basis(Basis standard) {
    factory = standard.factory;
    parameters = standard.parameters;
    orthonormal = true;
    family = standard.family;
    scale = standard.scale.signs().over(family.squaredNorms().sqrt());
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

  /** Returns the value, with −0 as 0. */
  private static double checked(String name, double value, double above) {
    if (!(value > above && value <= MAX_PARAMETER)) {
      throw new IllegalArgumentException(
          name + " must be above " + above + " and at most " + MAX_PARAMETER + ", but is " + value);
    }
    return value + 0.0;
  }

  /** {@return these polynomials scaled to unit norm under their weight, with the same signs} */
  public Basis orthonormal() {
    return orthonormal ? this : new Basis(this);
  }

  /** {@return whether this basis came from {@link #orthonormal}} */
  public boolean isOrthonormal() {
    return orthonormal;
  }

  /**
   * {@return a new array of the numbers that this basis was made from} They are α and β for Jacobi,
   * λ for ultraspherical, α for Laguerre, and none for Chebyshev and Legendre.
   */
  public double[] parameters() {
    return parameters.clone();
  }

  /** Refuses a conversion that does not exist, or that is beyond the limit. */
  void requireRouteTo(Basis to) {
    if (!Route.exists(family, to.family)) {
      throw new IllegalArgumentException(
          "cannot convert "
              + this
              + " to "
              + to
              + ": a Laguerre basis converts only to another Laguerre basis");
    }
    if (Route.gap(family, to.family) > Route.MAX_GAP) {
      throw new IllegalArgumentException(
          "cannot convert %s to %s: a parameter may change by at most %s, but the gap is %s"
              .formatted(this, to, Route.MAX_GAP, Route.gap(family, to.family)));
    }
  }

  /** Plans the conversion, or its transpose. */
  Pipeline planTo(Basis to, int n, boolean transposed, Settings settings) {
    Order order = new Order(transposed, settings.maxLead(n));
    Route route =
        equals(to) ? Route.COPY : Route.between(family, scale, to.family, to.scale, order);
    return Planner.plan(route, n, settings);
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
