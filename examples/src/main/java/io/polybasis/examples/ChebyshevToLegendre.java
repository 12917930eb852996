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
  /** r^n is e^−40, so cutting the series at n costs nothing. */
  private static final double DECAY = 40;

  private ChebyshevToLegendre() {}

  public static void main(String[] args) {
    convert(Algorithm.TOEPLITZ_HANKEL, 1 << 20);
    convert(Algorithm.MULTIPOLE, 1 << 20);
    // At 2^20 this one would take a minute or so.
    convert(Algorithm.DIRECT, 1 << 14);
  }

  private static void convert(Algorithm engine, int n) {
    double r = 1 - DECAY / n;
    double[] chebyshev = chebyshevCoefficients(n, r);
    double[] legendre = new double[n];

    long start = System.nanoTime();
    ConversionPlan plan =
        ConversionPlan.builder(Basis.chebyshev(), Basis.legendre(), n).algorithm(engine).build();
    long planned = System.nanoTime();
    long fastest = Long.MAX_VALUE;
    // The first calls run before the JIT has finished.
    do {
      long before = System.nanoTime();
      plan.apply(chebyshev, legendre);
      fastest = Math.min(fastest, System.nanoTime() - before);
    } while (System.nanoTime() - planned < 2_000_000_000);

    double error = 0;
    for (int k = 0; k < n; k++) {
      error = Math.max(error, Math.abs(legendre[k] - realPartOfPowerOfI(k) * Math.pow(r, k)));
    }
    System.out.printf(
        "%s; first plan %.0f ms, apply %.1f ms, error %.1e%n",
        plan, (planned - start) / 1e6, fastest / 1e6, error);
  }

  private static int realPartOfPowerOfI(int k) {
    return k % 2 == 0 ? 1 - k % 4 : 0;
  }

  /**
   * The coefficients are 2 Re iᵏ bₖ, halved for T₀, where (k − ½) bₖ₋₁ = (k + ½) bₖ₊₁ + k (1/r − r)
   * bₖ. They decay, so the recurrence runs backwards from far out. f(0) then sets the scale.
   */
  private static double[] chebyshevCoefficients(int n, double r) {
    double[] coefficients = new double[n];
    double gap = (1 - r) * (1 + r);
    Sum[] b = {new Sum(1), new Sum(1)}; // the latest of each parity
    Sum atZero = new Sum(0);
    for (int k = 2 * n; k >= 0; k--) {
      Sum here = b[k % 2];
      Sum neighbour = b[1 - k % 2];
      double coefficient = (k == 0 ? 1 : 2) * realPartOfPowerOfI(k) * here.value;
      atZero.add(Math.abs(coefficient));
      if (k < n) {
        coefficients[k] = coefficient;
      }
      neighbour.add((neighbour.value + k * gap / r * here.value) / (k - 0.5));
    }
    for (int k = 0; k < n; k++) {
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
