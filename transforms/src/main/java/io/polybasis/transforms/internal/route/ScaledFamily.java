package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.Tabulation;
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

  /** The norms of so many polynomials, in a Jacobi or Laguerre family. */
  public ExtendedVector norms(int size) {
    GammaSequence norms = scale.times(((RoutedFamily) family).squaredNorms().sqrt());
    return new Tabulation(norms, size).extended(size);
  }
}
