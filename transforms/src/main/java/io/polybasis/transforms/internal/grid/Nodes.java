package io.polybasis.transforms.internal.grid;

import io.polybasis.transforms.internal.work.Team;
import org.apache.commons.numbers.core.DD;

/** A set of n points cos θ, ascending in [−1, 1] and exactly symmetric. Immutable. */
public interface Nodes {
  int size();

  double point(int j);

  double angle(int j);

  /** A point with the digits that the angle has near an end. */
  default DD precisePoint(int j) {
    double x = point(j);
    if (Math.abs(x) < 0.5) {
      return DD.of(x);
    }
    double sine = Math.sin(angle(Math.max(j, size() - 1 - j)) / 2);
    return DD.ofSum(1, -2 * sine * sine).multiply(Math.signum(x));
  }

  /** A new array of the interpolatory weights for ∫ dx. */
  double[] weights();

  /** Plans the way between Chebyshev coefficients and values here, for n ≥ 1. */
  Sampler sampler();

  /** The planned transforms. Input and output may be the same array. */
  interface Sampler {
    /** The values of Σ cₖ Tₖ. */
    void toValues(double[] c, double[] values, Team team);

    /**
     * The Chebyshev coefficients of the interpolant; or, from nodes whose rule {@link #isGaussian},
     * its integrals against each Tₖ.
     */
    void analyse(double[] values, double[] c, Team team);

    /** The analysis is c(k) = coefficientWeight(k) · Σ valueWeight(j) · values(j) · Tₖ(xⱼ). */
    double coefficientWeight(int k);

    double valueWeight(int j);
  }

  default boolean isGaussian() {
    return false;
  }
}
