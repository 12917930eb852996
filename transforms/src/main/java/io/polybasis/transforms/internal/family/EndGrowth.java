package io.polybasis.transforms.internal.family;

/**
 * How much larger pₙ is at each end of [−1, 1] than in the middle, as a power of n. It is 0 for
 * Chebyshev's polynomials and ½ for Legendre's. A method that works on Chebyshev coefficients loses
 * about that factor where the polynomials are smallest.
 */
public record EndGrowth(double lower, double upper) {
  /** No power of n will do, as on an unbounded domain or for the monomials. */
  public static final EndGrowth UNBOUNDED =
      new EndGrowth(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public boolean isBounded() {
    return greatest() < Double.POSITIVE_INFINITY;
  }

  public double greatest() {
    return Math.max(lower, upper);
  }

  /** Whether Chebyshev coefficients cost no point more than about √n ulp, as for Legendre's. */
  public boolean isEven() {
    return Math.min(lower, upper) >= -0.4 && greatest() <= 0.5;
  }
}
