package io.polybasis.examples;

import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;

/**
 * Converts 2^20 Chebyshev coefficients of f(x) = (1 − 2rx + r²)^(−1/2), whose Legendre coefficients
 * are rᵏ. With r close to 1, nearly all of them matter.
 */
public final class ChebyshevToLegendre {
  private static final int N = 1 << 20;

  /** r^N is about 1e-17, so cutting the series there costs nothing. */
  private static final double R = 1 - 40.0 / N;

  private ChebyshevToLegendre() {}

  public static void main(String[] args) {
    double[] chebyshev = chebyshevCoefficients();
    double[] legendre = new double[N];
    for (Algorithm engine : new Algorithm[] {Algorithm.TOEPLITZ_HANKEL}) {
      long start = System.nanoTime();
      ConversionPlan plan =
          ConversionPlan.builder(Basis.chebyshev(), Basis.legendre(), N).algorithm(engine).build();
      long planned = System.nanoTime();
      long fastest = Long.MAX_VALUE;
      // The first calls run before the JIT has finished.
      do {
        long before = System.nanoTime();
        plan.apply(chebyshev, legendre);
        fastest = Math.min(fastest, System.nanoTime() - before);
      } while (System.nanoTime() - planned < 1_500_000_000);

      double error = 0;
      for (int k = 0; k < N; k++) {
        error = Math.max(error, Math.abs(legendre[k] - Math.pow(R, k)));
      }
      System.out.printf(
          "%s; first plan %.0f ms, apply %.1f ms, error %.1e%n",
          plan, (planned - start) / 1e6, fastest / 1e6, error);
    }
  }

  /**
   * The coefficients of f are 2aₖ, but a₀ for T₀, where (k + ½) aₖ₊₁ = k (r + 1/r) aₖ − (k − ½)
   * aₖ₋₁. They decay, so the recurrence runs backwards from far out, on the differences dₖ = aₖ −
   * aₖ₊₁ to avoid cancelling. Then f(1) = 1/(1 − r) sets the scale.
   */
  private static double[] chebyshevCoefficients() {
    double[] coefficients = new double[N];
    double excess = (1 - R) * (1 - R) / R;
    Sum a = new Sum(1);
    Sum flux = new Sum(0); // (k + ½) dₖ
    Sum total = new Sum(0);
    for (int k = 2 * N; k >= 0; k--) {
      double coefficient = (k == 0 ? 1 : 2) * a.value;
      total.add(coefficient);
      if (k < N) {
        coefficients[k] = coefficient;
      }
      flux.add(k * excess * a.value);
      a.add(flux.value / (k - 0.5));
    }
    for (int k = 0; k < N; k++) {
      coefficients[k] /= total.value * (1 - R);
    }
    return coefficients;
  }

  /** Kahan's compensated sum: plain sums of a million terms would drift by hundreds of ulp. */
  private static final class Sum {
    double value;
    private double lost;

    Sum(double start) {
      value = start;
    }

    void add(double term) {
      double corrected = term + lost;
      double next = value + corrected;
      lost = corrected - (next - value);
      value = next;
    }
  }
}
