package io.polybasis.transforms.internal.harmonics;

import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The coefficients that fit values best, with each point weighted by its area, by conjugate
 * gradients on the normal equations. Those are near the identity on a grid that suits the degree.
 */
final class IteratedFit {
  private static final int MAX_ITERATIONS = 100;
  private static final double TOLERANCE = 2e-15;

  /** Well under the share that a random vector has in any one direction. */
  private static final double PROBE_TOLERANCE = 1e-6;

  private final Synthesis synthesis;
  private final Rings rings;
  private final int maxDegree;

  /** Whether the fit is known to be unique. Racing threads may each find that out. */
  private volatile boolean unique;

  IteratedFit(Synthesis synthesis, Rings rings, int maxDegree) {
    this.synthesis = synthesis;
    this.rings = rings;
    this.maxDegree = maxDegree;
  }

  double[][] fit(double[][] values, Team team) {
    // Real values would converge to one of many fits, but a random right side converges to none.
    if (!unique) {
      solve(probe(values.length), PROBE_TOLERANCE, team);
      unique = true;
    }
    double[][] b = synthesis.integrate(values, team);
    double largest =
        Arrays.stream(b).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    // So that the squares stay in range.
    double unit = Math.scalb(1.0, Math.getExponent(Math.max(largest, Double.MIN_NORMAL)));
    combine(1 / unit, b, 0, b);
    double[][] x = solve(b, TOLERANCE, team);
    combine(unit, x, 0, x);
    return x;
  }

  /** Random real fields with no mean, which vorticity and divergence cannot have. */
  private double[][] probe(int count) {
    SplittableRandom random = new SplittableRandom(0);
    double[][] probe = new double[count][Packing.length(maxDegree)];
    for (double[] field : probe) {
      Arrays.setAll(
          field,
          k -> k == 0 || (k < 2 * (maxDegree + 1) && k % 2 == 1) ? 0 : random.nextDouble(-1, 1));
    }
    return probe;
  }

  /** The right side becomes the residual. */
  private double[][] solve(double[][] residual, double tolerance, Team team) {
    double[][] x = new double[residual.length][residual[0].length];
    double[][] direction = Arrays.stream(residual).map(double[]::clone).toArray(double[][]::new);
    double square = dot(residual, residual);
    double goal = tolerance * tolerance * square;
    for (int iteration = 0; !(square <= goal); iteration++) {
      if (iteration == MAX_ITERATIONS) {
        throw new ArithmeticException(
            "the least-squares fit of degree "
                + maxDegree
                + " did not converge in "
                + MAX_ITERATIONS
                + " iterations; choose a lower degree, as this grid holds up to about "
                + rings.maxDegree());
      }
      double[][] image = synthesis.integrate(synthesis.toValues(direction, team), team);
      double step = square / dot(direction, image);
      combine(1, x, step, direction);
      combine(1, residual, -step, image);
      double previous = square;
      square = dot(residual, residual);
      combine(square / previous, direction, 1, residual);
    }
    return x;
  }

  private double dot(double[][] a, double[][] b) {
    double sum = 0;
    for (int f = 0; f < a.length; f++) {
      sum += Packing.dot(a[f], b[f], maxDegree);
    }
    return sum;
  }

  /** y ← ay + bx. */
  private static void combine(double a, double[][] y, double b, double[][] x) {
    for (int f = 0; f < y.length; f++) {
      for (int k = 0; k < y[f].length; k++) {
        y[f][k] = a * y[f][k] + b * x[f][k];
      }
    }
  }
}
