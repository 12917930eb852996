package io.polybasis.examples;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Grid;
import io.polybasis.transforms.GridPlan;
import io.polybasis.transforms.Polynomial;
import java.util.Arrays;

/**
 * Solves Burgers' equation uₜ + u uₓ = ν uₓₓ on [−1, 1] with u(±1) = 0, by Galerkin's method in
 * Legendre polynomials. The product u uₓ is formed on 3m/2 nodes, where none of it aliases onto the
 * m terms.
 */
public final class Burgers {
  private static final double VISCOSITY = 0.1;
  private static final int TERMS = 48;
  private static final double END = 0.25;
  private static final int STEPS = 10_000;

  private static final Basis LEGENDRE = Basis.legendre();
  private static final GridPlan PLAN =
      GridPlan.builder(LEGENDRE, Grid.gaussLegendre(3 * TERMS / 2)).terms(TERMS).build();

  private Burgers() {}

  /** From the Cole–Hopf transformation. */
  private static double exact(double t, double x) {
    double decay = Math.exp(-VISCOSITY * Math.PI * Math.PI * t);
    return 2
        * VISCOSITY
        * Math.PI
        * decay
        * Math.sin(Math.PI * x)
        / (2 + decay * Math.cos(Math.PI * x));
  }

  private static double[] derivative(double[] c) {
    return Arrays.copyOf(Polynomial.of(LEGENDRE, c).derivative().coefficients(), TERMS);
  }

  /** The coefficients of uₜ. */
  private static double[] rate(double[] c) {
    double[] slope = derivative(c);
    double[] product = PLAN.toValues(c);
    double[] slopes = PLAN.toValues(slope);
    Arrays.setAll(product, j -> -product[j] * slopes[j]);
    return withZeroEnds(plus(PLAN.toCoefficients(product), VISCOSITY, derivative(slope)));
  }

  /** The nearest series that is 0 at ±1: its even and its odd coefficients each sum to 0. */
  private static double[] withZeroEnds(double[] c) {
    double[] sums = new double[2];
    double[] norms = new double[2];
    for (int k = 0; k < TERMS; k++) {
      sums[k % 2] += c[k];
      norms[k % 2] += 2 * k + 1;
    }
    Arrays.setAll(c, k -> c[k] - (2 * k + 1) * sums[k % 2] / norms[k % 2]);
    return c;
  }

  private static double[] plus(double[] x, double factor, double[] y) {
    double[] sum = new double[TERMS];
    Arrays.setAll(sum, k -> x[k] + factor * y[k]);
    return sum;
  }

  public static void main(String[] args) {
    double[] x = PLAN.points();
    double[] c = PLAN.toCoefficients(Arrays.stream(x).map(point -> exact(0, point)).toArray());
    double dt = END / STEPS;
    for (int step = 0; step < STEPS; step++) {
      // The midpoint rule, in steps short enough for the viscous term.
      c = plus(c, dt, rate(plus(c, dt / 2, rate(c))));
    }

    double[] u = PLAN.toValues(c);
    double error = 0;
    for (int j = 0; j < x.length; j++) {
      error = Math.max(error, Math.abs(u[j] - exact(END, x[j])));
    }
    System.out.printf("%d terms on %d nodes, error %.1e%n", TERMS, x.length, error);
  }
}
