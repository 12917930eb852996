package io.polybasis.examples;

import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;

/** Converts a million Chebyshev coefficients, and checks each engine against a closed form. */
public final class ChebyshevToLegendre {
  private ChebyshevToLegendre() {}

  public static void main(String[] args) {
    convert(Algorithm.TOEPLITZ_HANKEL, 1 << 20);
    convert(Algorithm.MULTIPOLE, 1 << 20);
    // At 2^20 this one would take a minute or so.
    convert(Algorithm.DIRECT, 1 << 14);
  }

  private static void convert(Algorithm engine, int n) {
    PeakedFunction f = new PeakedFunction(n);
    ConversionPlan plan =
        ConversionPlan.builder(Basis.chebyshev(), Basis.legendre(), n).algorithm(engine).build();
    double[] legendre = plan.apply(f.chebyshevCoefficients());
    System.out.printf("%s; error %.1e%n", plan, f.error(legendre));
  }
}
