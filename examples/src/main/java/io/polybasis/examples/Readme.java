package io.polybasis.examples;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;
import io.polybasis.transforms.Series;
import io.polybasis.transforms.Transforms;

/** The README's five lines, which a test keeps in step with it. */
public final class Readme {
  private Readme() {}

  public static void main(String[] args) {
    double[] cheb = Series.approximate(Basis.chebyshev(), Math::exp, 1e-15);
    double[] leg = Transforms.chebyshevToLegendre(cheb);
    Basis jacobi = Basis.jacobi(0.1, 0.3);
    ConversionPlan plan = ConversionPlan.of(Basis.legendre(), jacobi, leg.length);
    double e = Series.evaluate(jacobi, plan.apply(leg), 1.0); // 2.718281828...

    System.out.printf("e = %s, error %.1e%n", e, Math.abs(e - Math.E));
  }
}
