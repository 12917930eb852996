package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.math.GammaSequence;
import org.apache.commons.numbers.core.DD;

/** A basis as the library sees it: the polynomials scale(k)·pₖ. */
public record ScaledFamily(Family family, GammaSequence scale) {
  private static final DD MINUS_HALF = DD.of(-0.5);

  /** The Chebyshev polynomials Tₖ, through which all fast evaluation goes. */
  public static final ScaledFamily CHEBYSHEV =
      new ScaledFamily(
          new Jacobi(MINUS_HALF, MINUS_HALF),
          GammaSequence.linear(DD.ZERO).over(Ultraspherical.jacobiOverG(MINUS_HALF)));

  public ScaledFamily orthonormal() {
    return family.orthonormal(scale);
  }
}
