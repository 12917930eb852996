package io.polybasis.examples;

/**
 * f(x) = Re (1 − r² − 2irx)^(−1/2), whose n coefficients are known in two bases. By the generating
 * function of the Legendre polynomials, its Legendre coefficients are Re (ir)ᵏ. With r close to 1,
 * f has a sharp peak at 0 and nearly all of them matter.
 */
final class PeakedFunction {
  /** r^n is e^−40, so cutting the series at n costs nothing. */
  private static final double DECAY = 40;

  private final int n;
  private final double r;

  PeakedFunction(int n) {
    this.n = n;
    r = 1 - DECAY / n;
  }

  /** The largest error in these Legendre coefficients. The largest exact one is 1. */
  double error(double[] legendre) {
    double error = 0;
    for (int k = 0; k < n; k++) {
      error = Math.max(error, Math.abs(legendre[k] - realPartOfPowerOfI(k) * Math.pow(r, k)));
    }
    return error;
  }

  private static int realPartOfPowerOfI(int k) {
    return k % 2 == 0 ? 1 - k % 4 : 0;
  }

  /**
   * The coefficients are 2 Re iᵏ bₖ, halved for T₀, where (k − ½) bₖ₋₁ = (k + ½) bₖ₊₁ + k (1/r − r)
   * bₖ. They decay, so the recurrence runs backwards from far out. f(0) then sets the scale.
   */
  double[] chebyshevCoefficients() {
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
