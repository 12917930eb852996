package io.polybasis.transforms;

import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.route.Ultraspherical;
import org.apache.commons.numbers.core.DD;

/** A basis of orthogonal polynomials, normalised as in DLMF table 18.3.1. Immutable. */
public final class Basis {
  private static final Basis LEGENDRE = new Basis("legendre", DD.ZERO, GammaSequence.ONE);
  private static final Basis CHEBYSHEV =
      new Basis(
          "chebyshev",
          DD.of(-0.5),
          GammaSequence.linear(DD.ZERO).over(Ultraspherical.jacobiOverG(DD.of(-0.5))));

  private final String name;
  final DD alpha;
  final GammaSequence scale;

  private Basis(String name, DD alpha, GammaSequence scale) {
    this.name = name;
    this.alpha = alpha;
    this.scale = scale;
  }

  /** {@return the Chebyshev polynomials of the first kind, Tₖ(cos θ) = cos kθ} */
  public static Basis chebyshev() {
    return CHEBYSHEV;
  }

  /** {@return the Legendre polynomials, with Pₖ(1) = 1} */
  public static Basis legendre() {
    return LEGENDRE;
  }

  @Override
  public String toString() {
    return name;
  }
}
