package io.polybasis.examples;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Polynomial;
import java.util.Arrays;

/**
 * Solves Bratu's problem u″ + eᵘ = 0 with u(0) = u(1) = 0. Each of Picard's steps integrates −eᵘ
 * twice, and takes off the straight line that meets the boundary conditions.
 */
public final class BoundaryValueProblem {
  private BoundaryValueProblem() {}

  public static void main(String[] args) {
    Basis basis = Basis.chebyshev();
    Polynomial x = Polynomial.approximate(basis, t -> t, 0, 1);
    Polynomial u = x.times(0);
    for (int step = 0; step < 20; step++) {
      Polynomial curvature = Polynomial.approximate(basis, u.andThen(v -> -Math.exp(v)), 0, 1);
      Polynomial twice = curvature.antiderivative().antiderivative();
      u = twice.minus(x.times(twice.applyAsDouble(1)));
    }

    // The peak is 2 ln cosh(θ/4), where θ = √2 cosh(θ/4).
    double theta = 0;
    for (int step = 0; step < 40; step++) {
      theta = Math.sqrt(2) * Math.cosh(theta / 4);
    }
    double[] peak = u.derivative().roots();
    double height = u.applyAsDouble(peak[0]);
    System.out.printf(
        "%s; peak %s at %s, error %.1e%n",
        u, height, Arrays.toString(peak), Math.abs(height - 2 * Math.log(Math.cosh(theta / 4))));
  }
}
