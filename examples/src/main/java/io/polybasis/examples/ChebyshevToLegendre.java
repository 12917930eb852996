package io.polybasis.examples;

import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;

/**
 * Converts 2^20 Chebyshev coefficients of f(x) = Re (1 − r² − 2irx)^(−1/2). By the generating
 * function of the Legendre polynomials, its Legendre coefficients are Re (ir)ᵏ. With r close to 1,
 * f has a sharp peak at 0 and nearly all of them matter.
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
        error = Math.max(error, Math.abs(legendre[k] - realPartOfPowerOfI(k) * Math.pow(R, k)));
      }
      System.out.printf(
          "%s; first plan %.0f ms, apply %.1f ms, error %.1e%n",
          plan, (planned - start) / 1e6, fastest / 1e6, error);
    }
  }

  private static int realPartOfPowerOfI(int k) {
    return k % 2 == 0 ? 1 - k % 4 : 0;
  }

  /**
   * The coefficients are 2 Re iᵏ bₖ, halved for T₀, where (k − ½) bₖ₋₁ = (k + ½) bₖ₊₁ + k (1/r − r)
   * bₖ. They decay, so the recurrence runs backwards from far out. f(0) then sets the scale.
   */
  private static double[] chebyshevCoefficients() {
    double[] coefficients = new double[N];
    double gap = (1 - R) * (1 + R);
    Sum[] b = {new Sum(1), new Sum(1)}; // the latest of each parity
    Sum atZero = new Sum(0);
    for (int k = 2 * N; k >= 0; k--) {
      Sum here = b[k % 2];
      Sum neighbour = b[1 - k % 2];
      double coefficient = (k == 0 ? 1 : 2) * realPartOfPowerOfI(k) * here.value;
      atZero.add(Math.abs(coefficient));
      if (k < N) {
        coefficients[k] = coefficient;
      }
      neighbour.add((neighbour.value + k * gap / R * here.value) / (k - 0.5));
    }
    for (int k = 0; k < N; k++) {
      coefficients[k] /= atZero.value * Math.sqrt(gap);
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
